import { expect, test } from 'vitest';
import * as sl from '../../host/index.js';
import { withImages } from './controls/test-support/with-images.js';

const BAD = [-5, 0, NaN, Infinity, 1e9, undefined, null, '', 'nonsense', '50%', []];

/** By component: its options, then its attributes. Each takes every bad value in turn. */
const SETTINGS = {
  Circle: ['width height', 'strokeWidth strokeDashArray fillOpacity strokeMiterLimit'],
  Rect: ['width radius radiusWidth', 'radius'],
  Line: ['height', 'startPoint endPoint'],
  Polygon: ['', 'points'],
  Path: ['commands', 'commands'],
  Shape: ['', 'viewPort'],
  DatePicker: ['start end selected mode', 'textStyle'],
  TimePicker: ['start end selected format', 'dateTimeOptions'],
  TextPicker: ['range selected value columnWidths', 'defaultPickerItemHeight selectedIndex gradientHeight'],
  CalendarPicker: ['start selected hintRadius disabledDateRange', 'textStyle'],
  Rating: ['rating', 'stars stepSize starStyle'],
  PatternLock: ['', 'sideLength'],
  Counter: ['', 'width height'],
  DataPanel: ['values max type', 'strokeWidth'],
  Gauge: ['value min max', 'value startAngle colors'],
  TextClock: ['timeZoneOffset', 'format'],
  TextTimer: ['count', 'format'],
  ImageAnimator: ['', 'images duration iterations state'],
  SaveButton: ['icon text', 'iconSize textIconSpace'],
  Progress: ['value total type', 'value'],
  Slider: ['value min max step', 'trackThickness'],
};

test.each(Object.entries(SETTINGS))(
  '%s neither throws nor gets a bad size from a bad value',
  (name, lists) => {
    const [options, attributes] = lists.map((list) => list.split(' ').filter(Boolean));
    const create = Reflect.get(sl, name);
    const usual = name === 'TextPicker' ? { range: ['a', 'b'] } : {};
    const ui = withImages(() => {
      for (const bad of BAD) {
        for (const option of options) create({ ...usual, [option]: bad });
        for (const attribute of attributes) create(options.length > 0 ? usual : undefined)[attribute](bad);
      }
    });
    ui.wait(100);
    const nodes = ui.nodes();
    expect(nodes.filter(({ typeName }) => typeName === name)).toHaveLength(
      BAD.length * (options.length + attributes.length),
    );
    expect(
      ui.runtime.diagnostics.all.filter(({ kind }) => kind === 'error').map(({ message }) => message),
    ).toEqual([]);
    const sides = nodes.flatMap(({ size }) => [size.width, size.height]);
    expect(sides.filter((side) => !(side >= 0 && side < Infinity))).toEqual([]);
    expect(JSON.stringify(nodes.map(({ semantics }) => semantics))).not.toContain('NaN');
  },
);
