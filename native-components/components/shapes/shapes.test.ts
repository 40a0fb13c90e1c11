import { expect, test } from 'vitest';
import { operate } from '../controls/test-support/operate.js';
import { Color, Column, LineCapStyle, state } from '../../../host/index.js';
import { outlineBounds } from '../../paint/shapes/outlines.js';
import { ShapeValue } from '../../paint/shapes/shape-values.js';
import { Circle, Ellipse, Line, Path, Polygon, Polyline, Rect, Shape } from './index.js';

const edges = (outline) => Object.values(outlineBounds(outline)).map((edge) => Math.round(edge) + 0);
const outlineOf = (node) => node.outline(node.contentArea);

test('a shape has the size of its options or attributes, or else of its points, and never a negative one', () => {
  const ui = operate(
    () => {
      Circle({ width: 100, height: 40 }).id('circle');
      Ellipse({ width: 10, height: 40 }).width('50%').id('ellipse');
      Rect({ width: -5, height: 10 }).id('bad');
      Line().startPoint([0, 10]).endPoint([80, 30]).id('line');
      Path({ commands: 'M0 0 L200 100' }).id('path');
    },
    { density: 2 },
  );
  const sizes = ['circle', 'ellipse', 'bad', 'line', 'path'].map((id) => ui.bounds(id).slice(2));
  expect(sizes).toEqual([
    [100, 40],
    [200, 40],
    [0, 10],
    [80, 30],
    [100, 50],
  ]);
  expect(edges(outlineOf(ui.node('circle')))).toEqual([30, 0, 70, 40]);
  expect(ui.codes()).toEqual([]);
});

test('a Polygon is closed, corners shrink to fit, and commands that cannot be read are reported', () => {
  const points = [
    [0, 0],
    [10, 0],
    [10, 10],
  ];
  const ui = operate(() => {
    Polygon().points(points).id('closed');
    Polyline().points(points).id('open');
    Rect({ width: 100, height: 20, radius: 50 }).id('pill');
    Path().commands('M0 0 X').id('bad');
  });
  expect(['closed', 'open', 'bad'].map((id) => outlineOf(ui.node(id)))).toEqual([
    'M0 0L10 0L10 10Z',
    'M0 0L10 0L10 10',
    '',
  ]);
  expect(outlineOf(ui.node('pill'))).toMatch(/^M10 0H90A10 10/);
  expect(ui.codes()).toEqual(['bad-value']);
});

test('bad strokes and opacities get the defaults', () => {
  const ui = operate(() => {
    Rect().id('plain');
    Rect().stroke(Color.Red).strokeWidth(-1).strokeOpacity(7).fillOpacity(-1).strokeMiterLimit(0.5).id('bad');
  });
  expect(ui.node('plain').pen).toMatchObject({ fillStyle: 'rgba(0,0,0,1)', lineWidth: 0, miterLimit: 4 });
  expect(ui.node('bad').pen).toMatchObject({
    fillStyle: 'rgba(0,0,0,0)',
    strokeStyle: 'rgba(255,0,0,1)',
    lineWidth: 1,
    miterLimit: 1,
  });
});

test('a Shape hands down its pen, and its view port scales where children show and are hit', () => {
  const [fill, taps] = [state(Color.Blue), []];
  const ui = operate(() =>
    Shape(() => {
      Rect({ width: 10, height: 10 })
        .offset({ x: 10, y: 0 })
        .stroke(Color.Red)
        .onClick(() => taps.push(1))
        .id('rect');
    })
      .size({ width: 200, height: 100 })
      .viewPort({ x: -5, y: 0, width: 25, height: 25 })
      .fill(fill.value)
      .strokeLineCap(LineCapStyle.Round),
  );
  expect(ui.bounds('rect')).toEqual([110, 0, 40, 40]);
  ui.tap({ x: 145, y: 35 });
  expect(taps).toEqual([1]);
  const { paintVersion } = ui.node('rect');
  fill.value = Color.Green;
  expect(ui.node('rect').pen).toMatchObject({ fillStyle: 'rgba(0,128,0,1)', lineCap: 'round', lineWidth: 1 });
  expect(ui.node('rect').paintVersion).toBeGreaterThan(paintVersion);
});

test('with new, a shape is a value that is measured against a component', () => {
  const ui = operate(() => Column().size({ width: 200, height: 100 }).id('box'));
  const circle = new Circle({ width: '50%', height: '100%' }).offset({ x: 10, y: 0 });
  expect(edges(ShapeValue.outlineOf(circle, ui.node('box')))).toEqual([10, 0, 110, 100]);
  expect(edges(ShapeValue.outlineOf(new Path().commands('M5 5H50V9'), ui.node('box')))).toEqual([
    5, 5, 50, 9,
  ]);
});
