import { describe, expect, it } from 'vitest';
import { AttributeUpdater } from '../attributes/attribute-updater.js';
import { If } from '../building/control-flow.js';
import { Popups } from '../building/popups.js';
import { state } from '../building/state.js';
import { Column, Row } from '../components/basic/row-and-column.js';
import { List } from '../components/containers/list.js';
import { ListItem } from '../components/containers/list-item.js';
import { XComponentType } from '../components/media/xcomponent.js';
import { Text } from '../components/text/text.js';
import { ListItemGroup, Refresh, TabContent, Tabs, WaterFlow } from '../../host/index.js';
import { testApp } from '../test-support/test-app.js';
import {
  BuilderNode,
  ComponentContent,
  ContentSlot,
  FrameNode,
  NodeContainer,
  NodeContent,
  NodeController,
  NodeRenderType,
  RenderNode,
  wrapBuilder,
  XComponentNode,
} from './index.js';

/** An app that shows the node that `make` gives. */
function showing(make, options = {}) {
  let root;
  const controller = new (class extends NodeController {
    makeNode = (context) => (root = make(context));
  })();
  const app = testApp(() => Column(() => NodeContainer(controller).id('container')).id('page'), options);
  return { ...app, root, context: app.runtime.context };
}

function box(context, id, side = 10) {
  const node = new FrameNode(context);
  node.commonAttribute.id(id).width(side).height(side);
  return node;
}

const idsUnder = (app, id) => app.node(id).children.map((child) => child.values.id);
const code = (call) => {
  try {
    return call();
  } catch (error) {
    return error.code;
  }
};

describe('FrameNode', () => {
  it('is a tree whose changes show', () => {
    const app = showing((context) => box(context, 'root', 100));
    const [a, b, c] = ['a', 'b', 'c'].map((id) => box(app.context, id));
    app.root.appendChild(a);
    app.root.appendChild(c);
    app.root.insertChildAfter(b, a);
    expect(idsUnder(app, 'root')).toEqual(['a', 'b', 'c']);
    expect([b.getPreviousSibling(), b.getNextSibling(), b.getParent()].map((node) => node.getId())).toEqual([
      'a',
      'c',
      'root',
    ]);
    expect(app.root.getParent().getNodeType()).toBe('NodeContainer');

    const unique = c.getUniqueId();
    c.moveTo(a);
    app.root.removeChild(b);
    expect([idsUnder(app, 'root'), idsUnder(app, 'a')]).toEqual([['a'], ['c']]);
    expect([c.getUniqueId(), b.isAttached(), b.getParent()]).toEqual([unique, false, null]);
    a.disposeTree();
    expect([idsUnder(app, 'root'), c.isDisposed(), app.codes()]).toEqual([[], true, []]);
  });

  it('refuses a second parent, a circle, and changes to declared components', () => {
    const app = showing((context) => box(context, 'root'));
    const [child, other] = [box(app.context, 'child'), box(app.context, 'other')];
    app.root.appendChild(child);
    const page = app.context.getFrameNodeById('page');
    const attempts = [
      () => other.appendChild(child),
      () => child.appendChild(app.root),
      () => page.appendChild(other),
      () => other.appendChild(page),
    ];
    expect(attempts.map(code)).toEqual([100021, 100021, 100021, 100021]);
    page.commonAttribute.width(5);
    expect([page.isModifiable(), app.codes()]).toEqual([false, ['frame-node-not-modifiable']]);
  });

  it('finds declared components, and adds to their events across builds', () => {
    const [heard, gap] = [[], state(4)];
    const app = testApp(
      () =>
        Row(() =>
          Row()
            .id('a')
            .size({ width: 20, height: 10 })
            .margin({ left: gap.value, top: '2px' })
            .customProperty('k', 7)
            .onClick(() => heard.push('own')),
        ),
      { density: 2 },
    );
    const node = app.runtime.context.getFrameNodeById('a');
    expect(app.runtime.context.getFrameNodeByUniqueId(node.getUniqueId())).toBe(node);
    expect([node.getMeasuredSize(), node.getPositionToWindow(), node.getLayoutPosition()]).toEqual([
      { width: 40, height: 20 },
      { x: 4, y: 1 },
      { x: 8, y: 2 },
    ]);
    expect([String(node.getUserConfigMargin().top), node.getCustomProperty('k')]).toEqual(['2px', 7]);
    node.commonEvent.setOnClick(() => heard.push('added'));
    gap.value = 5;
    app.node('a').values.onClick();
    expect([heard, app.runtime.context.getFrameNodeById('none')]).toEqual([['own', 'added'], null]);
  });

  it('lets a subclass measure and place its children, in px', () => {
    class Stairs extends FrameNode {
      step = 20;
      onMeasure(constraint) {
        for (let index = 0; index < this.getChildrenCount(); index++)
          this.getChild(index).measure(constraint);
        this.setMeasuredSize({ width: constraint.maxSize.width / 2, height: 100 });
      }
      onLayout() {
        for (let index = 0; index < this.getChildrenCount(); index++)
          this.getChild(index).layout({ x: index * this.step, y: index * 40 });
      }
    }
    const app = showing((context) => new Stairs(context), { density: 2 });
    for (const id of ['a', 'b']) app.root.appendChild(box(app.context, id));
    expect([app.bounds('container'), app.bounds('b')]).toEqual([
      [0, 0, 200, 50],
      [10, 20, 10, 10],
    ]);
    app.root.step = 60;
    app.root.setNeedsLayout();
    expect(app.bounds('b')[0]).toBe(30);
  });

  it("holds a BuilderNode's root through a new build", () => {
    const app = showing((context) => box(context, 'root'));
    const built = new BuilderNode(app.context);
    built.build(wrapBuilder(() => Row().id('first')));
    app.root.appendChild(built.getFrameNode());
    expect(idsUnder(app, 'root')).toEqual(['first']);
    built.build(wrapBuilder(() => Row().id('second')));
    expect(idsUnder(app, 'root')).toEqual(['second']);
    built.dispose();
    expect([idsUnder(app, 'root'), app.root.getChildrenCount()]).toEqual([[], 0]);
  });
});

describe('ComponentContent', () => {
  it.each([
    ['tabBar', (content) => Tabs(() => TabContent().tabBar(content))],
    ['overlay', (content) => Row().overlay(content)],
    ['Refresh', (refreshingContent) => Refresh({ refreshing: true, refreshingContent }, () => Row())],
    ['WaterFlow', (footerContent) => WaterFlow({ footerContent })],
    ['ListItemGroup', (headerComponent) => List(() => ListItemGroup({ headerComponent }))],
  ])('shows in %s', (_where, build) => {
    let content;
    const prepare = ({ context }) =>
      (content = new ComponentContent(
        context,
        wrapBuilder(() => Row().height(9)),
      ));
    const app = testApp(() => build(content), { prepare });
    expect([content.getFrameNode().isAttached(), app.codes()]).toEqual([true, []]);
  });

  it('keeps its components from one showing to the next, and follows update()', () => {
    const app = testApp(() => {});
    const content = new ComponentContent(
      app.runtime.context,
      wrapBuilder((text) => Text(text).id('text')),
      'old',
    );
    const popups = app.runtime.service(Popups);
    const close = popups.open(content.asBuilder());
    const first = app.node('text');
    close();
    expect(app.find('text')).toBeUndefined();
    content.update('new');
    popups.open(content.asBuilder());
    expect([app.node('text') === first, first.args[0]]).toEqual([true, 'new']);
    content.dispose();
    expect(app.find('text')).toBeUndefined();
  });
});

describe('ContentSlot', () => {
  it("makes a NodeContent's nodes children of its own container, even a List", () => {
    const [content, isShown] = [new NodeContent(), state(true)];
    const app = testApp(() =>
      List(() => {
        ListItem().height(5).width(5);
        If(isShown.value, () => isShown.value && ContentSlot(content));
      }).height(100),
    );
    const nodes = ['a', 'b'].map((id) =>
      new ComponentContent(
        app.runtime.context,
        wrapBuilder(() => ListItem().id(id).height(20)),
      ).getFrameNode(),
    );
    for (const node of nodes) content.addFrameNode(node);
    expect(app.bounds('b')[1]).toBe(25);
    expect(code(() => new NodeContent().addFrameNode(nodes[0]))).toBe(100025);
    content.removeFrameNode(nodes[0]);
    expect(app.bounds('b')[1]).toBe(5);
    isShown.value = false;
    app.runtime.flush();
    expect(nodes[1].isAttached()).toBe(false);
    isShown.value = true;
    expect(app.bounds('b')[1]).toBe(5);
  });
});

describe('RenderNode', () => {
  it('shows its tree and properties under a FrameNode', () => {
    const app = showing((context) => box(context, 'root', 100), { density: 2 });
    const [outer, inner, before] = [new RenderNode(), new RenderNode(), new RenderNode()];
    outer.frame = { x: 10, y: 20, width: 50, height: 40 };
    outer.backgroundColor = 0x00ff0000;
    inner.size = { width: 8, height: 8 };
    inner.translation = { x: 6, y: 0 };
    outer.appendChild(inner);
    app.root.getRenderNode().appendChild(outer);
    app.root.getRenderNode().opacity = 0.5;
    const [drawn] = app.node('root').children;
    expect([drawn.offset, drawn.size, drawn.clips, drawn.values.backgroundColor]).toEqual([
      { x: 10, y: 20 },
      { width: 50, height: 40 },
      true,
      '#00ff0000',
    ]);
    expect([drawn.children[0].toScene().e, app.root.getOpacity(), app.root.getChildrenCount()]).toEqual([
      13, 0.5, 0,
    ]);

    app.root.getRenderNode().insertChildAfter(before, null);
    outer.position = { x: 1, y: 2 };
    expect([
      app.node('root').children[1] === drawn,
      drawn.offset,
      outer.getPreviousSibling() === before,
    ]).toEqual([true, { x: 1, y: 2 }, true]);
    expect(() => inner.appendChild(outer)).toThrow('inside itself');
    outer.dispose();
    expect([app.node('root').children.length, app.codes()]).toEqual([1, []]);
  });
});

it('XComponentNode has its size in px, and tells of its surface', () => {
  const heard = [];
  class Surface extends XComponentNode {
    onCreate() {
      heard.push('create');
    }
    onDestroy() {
      heard.push('destroy');
    }
  }
  const app = showing(
    (context) =>
      new Surface(context, { selfIdealSize: { width: 80, height: 40 } }, 'x', XComponentType.SURFACE),
    { density: 2 },
  );
  expect([
    app.bounds('container').slice(2),
    app.root.changeRenderType(NodeRenderType.RENDER_TYPE_TEXTURE),
  ]).toEqual([[40, 20], false]);
  app.root.disposeTree();
  expect(heard).toEqual(['create', 'destroy']);
});

it('AttributeUpdater changes one component with no build, and moves to the next', () => {
  const [heard, branch] = [[], state(0)];
  class Updater extends AttributeUpdater {
    initializeModifier(instance) {
      heard.push('initialize');
      instance.width(30).height(30);
    }
    onComponentChanged() {
      heard.push('changed');
    }
  }
  const updater = new Updater();
  expect(updater.attribute).toBeUndefined();
  const app = testApp(() => {
    heard.push('build');
    If(branch.value, () => Text('old').id('text').attributeModifier(updater).height(10));
  });
  expect(app.bounds('text').slice(2)).toEqual([30, 10]);
  updater.attribute.width(50).height(20);
  updater.updateConstructorParams('new');
  expect([app.bounds('text').slice(2), app.node('text').args[0], heard]).toEqual([
    [50, 20],
    'new',
    ['build', 'initialize'],
  ]);
  branch.value = 1;
  expect([app.bounds('text').slice(2), heard.slice(2)]).toEqual([
    [50, 10],
    ['build', 'changed'],
  ]);
});
