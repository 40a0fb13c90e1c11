import { expect, it } from 'vitest';
import { Visibility } from '../base/box-options.js';
import { state } from '../building/state.js';
import { Column } from '../components/basic/row-and-column.js';
import { Stack } from '../components/basic/stack.js';
import { testApp } from '../test-support/test-app.js';

/** A child of 100 vp at `y` in a parent of 200. Each step gives what the callback heard. */
function watch(thresholds, y) {
  const scene = state({ y, visibility: Visibility.Visible, isThere: true });
  const heard = [];
  const app = testApp(() =>
    Column(() => {
      if (!scene.value.isThere) return;
      Stack()
        .size({ width: 100, height: 100 })
        .position({ y: scene.value.y })
        .visibility(scene.value.visibility)
        .onVisibleAreaChange(thresholds, (isExpanding, ratio) => heard.push([isExpanding, ratio]));
    }).size({ width: 200, height: 200 }),
  );
  return (change = {}) => {
    Object.assign(scene.value, change);
    app.runtime.flush();
    return heard.splice(0);
  };
}

it('tells of each threshold crossed, either way, and of nothing between', () => {
  const step = watch([0, 0.5, 1], 300);
  expect(step()).toEqual([]);
  expect(step({ y: 190 })).toEqual([[true, 0.1]]);
  expect(step({ y: 170 })).toEqual([]);
  expect(step({ y: 150 })).toEqual([[true, 0.5]]);
  expect(step({ y: 100.05 })).toEqual([[true, 1]]);
  expect(step({ y: 110 })).toEqual([[false, 0.9]]);
  expect(step({ y: -100 })).toEqual([[false, 0]]);
});

it('counts a hidden or removed component as out of sight', () => {
  const step = watch([0], 0);
  expect(step()).toEqual([[true, 1]]);
  expect(step({ visibility: Visibility.Hidden })).toEqual([[false, 0]]);
  expect(step({ visibility: Visibility.Visible })).toEqual([[true, 1]]);
  expect(step({ isThere: false })).toEqual([[false, 0]]);
});
