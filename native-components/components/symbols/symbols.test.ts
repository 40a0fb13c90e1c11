import { CircleCheck, House } from 'lucide-static';
import { expect, test } from 'vitest';
import { operate } from '../controls/test-support/operate.js';
import { Color, FontWeight, Span, state, Text } from '../../../host/index.js';
import { outlineBounds } from '../../paint/shapes/outlines.js';
import {
  BounceSymbolEffect,
  PulseSymbolEffect,
  SymbolGlyph,
  SymbolRenderingStrategy,
  SymbolSpan,
} from './index.js';

test('a symbol is as large as its font, and is inked by its weight and strategy', () => {
  const colors = [Color.Red, Color.Blue];
  const ui = operate(() => {
    SymbolGlyph(CircleCheck).fontColor(colors).id('single');
    SymbolGlyph(House)
      .fontSize(40)
      .fontColor(colors)
      .fontWeight(FontWeight.Bold)
      .renderingStrategy(SymbolRenderingStrategy.MULTIPLE_COLOR)
      .id('multiple');
    SymbolGlyph('house.png').id('bad');
  });
  expect(['single', 'multiple', 'bad'].map((id) => ui.bounds(id)[2])).toEqual([16, 40, 0]);
  expect(Math.round(outlineBounds(ui.node('single').art.layers[0]).right)).toBe(22);
  expect(ui.node('single').ink.colors).toEqual(['rgba(255,0,0,1)']);
  expect(ui.node('multiple').ink.colors).toEqual(['rgba(255,0,0,1)', 'rgba(0,0,255,1)']);
  expect(ui.node('multiple').ink.lineWidth).toBeGreaterThan(ui.node('single').ink.lineWidth);
  expect(ui.codes()).toEqual(['bad-value']);
});

test('a SymbolSpan follows the size and color of its Text', () => {
  const size = state(20);
  const ui = operate(() =>
    Text(() => {
      Span('ab');
      SymbolSpan(House).id('symbol');
    })
      .fontSize(size.value)
      .fontColor(Color.Red),
  );
  expect([ui.bounds('symbol')[0], ui.bounds('symbol')[2]]).toEqual([20, 20]);
  size.value = 30;
  expect([ui.bounds('symbol')[0], ui.bounds('symbol')[2]]).toEqual([30, 30]);
  expect(ui.node('symbol').ink.colors).toEqual(['rgba(255,0,0,1)']);
  expect(ui.codes()).toEqual([]);
});

test('an effect plays once for each new trigger, or for as long as it is active', () => {
  const [trigger, active] = [state(-1), state(true)];
  const ui = operate(() => {
    SymbolGlyph(House).symbolEffect(new BounceSymbolEffect(), trigger.value).id('bounce');
    SymbolGlyph(House).symbolEffect(new PulseSymbolEffect(), active.value).id('pulse');
  });
  ui.wait(300);
  expect(ui.node('bounce').pose.scale).toBe(1);
  trigger.value = 0;
  ui.runtime.flush();
  ui.wait(300);
  expect(ui.node('bounce').pose.scale).toBeLessThan(0.9);
  ui.wait(900);
  expect(ui.node('bounce').pose.scale).toBeCloseTo(1);
  expect(ui.node('pulse').pose.alpha).toBeLessThan(0.5);
  active.value = false;
  expect(ui.node('pulse').pose.alpha).toBe(1);
});
