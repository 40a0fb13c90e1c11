import { describe, expect, it } from 'vitest';
import { within } from '../base/constraints.js';
import { testApp } from '../test-support/test-app.js';
import { UINode } from './ui-node.js';

class CountingNode extends UINode {
  measured = 0;

  protected override measure(room) {
    this.measured++;
    return super.measure(room);
  }
}

describe('the layout cache', () => {
  const ROOM = { width: 100, height: 100 };
  function laidOutFamily() {
    const { runtime } = testApp(() => {});
    const nodes = [0, 1, 2].map(() => new CountingNode({ runtime, typeName: 'Counting', table: {} }));
    const [parent, ...children] = nodes;
    for (const node of nodes) node.declare([], node === parent ? {} : { width: '50%' });
    parent.setChildren(children);
    parent.layout(within(ROOM));
    return { parent, child: children[0], counts: () => nodes.map((node) => node.measured) };
  }

  it('measures nothing again in the same room', () => {
    const { parent, child, counts } = laidOutFamily();
    child.invalidate('paint');
    parent.layout(within(ROOM));
    expect(counts()).toEqual([1, 1, 1]);
  });

  it('measures again in another room', () => {
    const { parent, child, counts } = laidOutFamily();
    parent.layout(within({ ...ROOM, width: 60 }));
    expect([counts(), child.size.width]).toEqual([[2, 2, 2], 30]);
  });

  it('measures a changed node and its ancestors again, but not its siblings', () => {
    const { parent, child, counts } = laidOutFamily();
    child.invalidate('layout');
    parent.layout(within(ROOM));
    expect(counts()).toEqual([2, 2, 1]);
  });
});
