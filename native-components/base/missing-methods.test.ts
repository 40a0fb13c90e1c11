import { expect, it } from 'vitest';
import { BuilderNode, wrapBuilder } from '../nodes/builder-node.js';
import { Scroller } from '../components/containers/scrolling/scroller.js';
import { SwiperController } from '../components/containers/swiper/swiper-controller.js';
import { CanvasRenderingContext2D } from '../components/custom/canvas-context.js';
import { SearchController } from '../components/editing/controllers.js';
import { VideoController } from '../components/media/video-controller.js';
import { XComponentController } from '../components/media/xcomponent.js';
import { nameMissingMethods } from './missing-methods.js';
import { state } from '../building/state.js';
import { testApp } from '../test-support/test-app.js';

class Pager {
  static {
    nameMissingMethods(this, 'Pager', ['onTurn']);
  }
  turn() {}
}

const refusal = (path) =>
  expect.objectContaining({ code: 801, message: `${path} is not supported by same-layer.` });

it('names the class and the method, static or not', () => {
  expect(() => new Pager().shuffle()).toThrow(refusal('Pager.shuffle'));
  expect(() => state(new Pager()).value.shuffle()).toThrow(refusal('Pager.shuffle'));
  expect(() => Pager.preload()).toThrow(refusal('Pager.preload'));
});

it("leaves hooks, probes, `in` and the fields of an app's subclass alone", async () => {
  const pager = new Pager();
  expect([pager.onTurn, 'shuffle' in pager, JSON.stringify(pager)]).toEqual([undefined, false, '{}']);
  expect(await Promise.resolve(pager)).toBe(pager);
  expect(new (class extends Pager {})().unset).toBeUndefined();
});

it('covers UIContext, BuilderNode and FrameNode', () => {
  const { context } = testApp(() => {}).runtime;
  const node = new BuilderNode(context);
  node.build(wrapBuilder(() => {}));
  expect(() => context.getMagnifier()).toThrow(refusal('UIContext.getMagnifier'));
  expect(() => node.postInputEventWithStrategy()).toThrow(refusal('BuilderNode.postInputEventWithStrategy'));
  expect(() => node.getFrameNode().createAnimation()).toThrow(refusal('FrameNode.createAnimation'));
});

it.each([
  'Scroller',
  'SwiperController',
  'VideoController',
  'XComponentController',
  'SearchController',
  'CanvasRenderingContext2D',
])('covers %s', (name) => {
  const controller = new {
    Scroller,
    SwiperController,
    VideoController,
    XComponentController,
    SearchController,
    CanvasRenderingContext2D,
  }[name]();
  expect(() => controller.preload()).toThrow(refusal(`${name}.preload`));
});
