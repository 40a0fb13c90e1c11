import { expect, it } from 'vitest';
import { Visibility } from '../base/box-options.js';
import { component, CustomComponent } from '../building/custom-component.js';
import { state } from '../building/state.js';
import { Flex } from '../components/basic/flex.js';
import { Stack } from '../components/basic/stack.js';
import { testApp } from '../test-support/test-app.js';
import { BuilderNode, NodeRenderType, wrapBuilder } from './builder-node.js';
import { NodeContainer } from './node-container.js';
import { NodeController } from './node-controller.js';

const box = wrapBuilder(({ width }) => Stack().id('box').width(width).height('50%'));

class Controller extends NodeController {
  node;
  isEmpty = false;
  constructor(readonly options = {}) {
    super();
  }
  makeNode(uiContext) {
    if (!this.node) {
      this.node = new BuilderNode(uiContext, this.options);
      this.node.build(box, { width: 30 });
    }
    return this.isEmpty ? null : this.node.getFrameNode();
  }
}

/** An app with one surface, whose content is `surface.scene`. */
function withSurface(build, density = 1) {
  const surface = { scene: undefined, close: undefined };
  const prepare = (runtime) =>
    (surface.close = runtime.surfaces.watch('s', (scene) => (surface.scene = scene)));
  return { surface, app: testApp(build, { prepare, density }) };
}
const TEXTURE = { type: NodeRenderType.RENDER_TYPE_TEXTURE, surfaceId: 's' };

it('shows a display node in its container, updates it in place, and empties on null', () => {
  const controller = new Controller();
  const app = testApp(() => NodeContainer(controller).position({ x: 5, y: 6 }).height(80));
  const before = app.node('box');
  controller.node.update({ width: 70 });
  expect(app.bounds('box')).toEqual([5, 6, 70, 40]);
  expect(app.node('box')).toBe(before);
  controller.isEmpty = true;
  controller.rebuild();
  expect(app.find('box')).toBeUndefined();
});

it('draws a texture node into its surface only, with the container as 100%', () => {
  const controller = new Controller(TEXTURE);
  const { app, surface } = withSurface(() => NodeContainer(controller).id('container').height(80));
  expect(surface.scene.size).toEqual({ width: 30, height: 40 });
  expect(app.node('container').children).toEqual([]);
  controller.node.update({ width: 500 });
  app.runtime.flush();
  expect(surface.scene.size.width).toBe(500);
  controller.isEmpty = true;
  controller.rebuild();
  expect(surface.scene).toBeUndefined();
});

it('takes selfIdealSize in px', () => {
  const controller = new Controller({ ...TEXTURE, selfIdealSize: { width: 300, height: 300 } });
  expect(withSurface(() => NodeContainer(controller), 3).surface.scene.size.height).toBe(50);
});

it('lets go of its components when the surface ends, and takes later calls calmly', () => {
  const controller = new Controller(TEXTURE);
  const { app, surface } = withSurface(() => NodeContainer(controller));
  const node = app.node('box');
  surface.close();
  controller.node.update({ width: 1 });
  app.runtime.flush();
  controller.node.dispose();
  expect([
    node.isDisposed,
    controller.node.isDisposed(),
    controller.node.getFrameNode(),
    app.codes(),
  ]).toEqual([true, true, null, []]);
});

it("calls the controller's hooks in order", () => {
  const calls = [];
  const controller = new Controller();
  const hooks =
    'onWillBind onBind onAttach aboutToAppear aboutToResize onDetach aboutToDisappear onWillUnbind onUnbind'.split(
      ' ',
    );
  for (const hook of hooks) controller[hook] = () => calls.push(hook);
  const shown = state(true);
  const app = testApp(() => shown.value && NodeContainer(controller));
  shown.value = false;
  app.runtime.flush();
  expect(calls).toEqual(hooks);
});

it.each([
  ['controller-in-use', {}, 2],
  ['surface-needs-texture', { surfaceId: 's' }, 1],
  ['unknown-surface', { ...TEXTURE, surfaceId: 'other' }, 1],
])('reports %s', (code, options, containers) => {
  const controller = new Controller(options);
  const { app } = withSurface(() => Array.from({ length: containers }, () => NodeContainer(controller)));
  expect(app.codes()).toEqual([code]);
});

it('hands a second build to the container, which then sizes and releases that one', () => {
  const controller = new Controller(TEXTURE);
  const { app, surface } = withSurface(() => NodeContainer(controller).id('container').height(80));
  controller.node.build(box, { width: 60 });
  expect(app.node('container').size.width).toBe(60);
  expect(surface.scene.size).toEqual({ width: 60, height: 40 });
  controller.isEmpty = true;
  controller.rebuild();
  expect(surface.scene).toBeUndefined();
});

it('moves a node to another container and back', () => {
  const [first, second] = [new Controller(), new Controller()];
  second.isEmpty = true;
  const app = testApp(() => [NodeContainer(first).id('first'), NodeContainer(second).id('second')]);
  Object.assign(second, { node: first.node, isEmpty: false }).rebuild();
  expect(app.node('box').parent.values.id).toBe('second');
  first.rebuild();
  expect(app.node('box').parent.values.id).toBe('first');
});

it('lets a controller move to a container that is built before its old one goes', () => {
  const controller = new Controller();
  const raised = state(false);
  const app = testApp(() => {
    Stack(() => raised.value && NodeContainer(controller).id('upper'));
    Stack(() => raised.value || NodeContainer(controller));
  });
  raised.value = true;
  expect([app.node('box').parent.values.id, app.codes()]).toEqual(['upper', []]);
});

it('disposes every node that has drawn into a surface when the surface ends', () => {
  const controller = new Controller(TEXTURE);
  const { app, surface } = withSurface(() => NodeContainer(controller));
  const replaced = app.node('box');
  controller.node = undefined;
  controller.rebuild();
  surface.close();
  expect(replaced.isDisposed).toBe(true);
});

it('keeps an update that a component asks for while it is being built', () => {
  const controller = new Controller();
  const app = testApp(() => NodeContainer(controller));
  const { node } = controller;
  const Eager = component(
    class extends CustomComponent {
      aboutToAppear = () => node.update(90);
      build() {}
    },
  );
  node.build(
    wrapBuilder((width) => [Eager(), Stack().id('box').width(width)]),
    10,
  );
  expect(app.node('box').size.width).toBe(90);
});

it('says so when makeNode returns something other than a FrameNode', () => {
  const controller = Object.assign(new Controller(), { makeNode: (context) => new BuilderNode(context) });
  expect(testApp(() => NodeContainer(controller)).codes()).toEqual(['not-a-frame-node']);
});

it('describes its root through the FrameNode, with sizes in px and places in vp', () => {
  const controller = new Controller();
  const app = testApp(() => NodeContainer(controller).position({ x: 5, y: 6 }).height(80), { density: 2 });
  const root = controller.node.getFrameNode();
  expect([root.getId(), root.getNodeType(), root.getUniqueId()]).toEqual([
    'box',
    'Stack',
    app.node('box').uniqueId,
  ]);
  expect([root.getMeasuredSize(), root.getPositionToWindow()]).toEqual([
    { width: 60, height: 80 },
    { x: 5, y: 6 },
  ]);
});

it('lays out other surfaces when the layout of one throws', () => {
  const controller = new Controller(TEXTURE);
  const { app, surface } = withSurface(() => Flex(null));
  controller.makeNode(app.runtime.context);
  app.runtime.flush();
  expect([surface.scene.size.width, app.codes()]).toEqual([30, ['callback-threw']]);
});

it("takes up a surface's animation again when the node that shows it is no longer hidden", () => {
  const [controller, visibility] = [new Controller(TEXTURE), state(Visibility.Hidden)];
  const { app, surface } = withSurface(() => [
    NodeContainer(controller),
    Stack().id('web').visibility(visibility.value),
  ]);
  surface.scene.parentNode = app.node('web');
  let elapsed = 0;
  app.node('box').animate((time) => void (elapsed = time));
  app.clock.advance(160);
  expect([elapsed, app.clock.pending]).toEqual([0, 0]);
  visibility.value = Visibility.Visible;
  app.clock.advance(160);
  expect(elapsed).toBeGreaterThan(100);
});
