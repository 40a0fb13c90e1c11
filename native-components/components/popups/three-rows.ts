import { type Constraints, loosen } from '../../base/constraints.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import { defineContainer } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import { UINode } from '../../tree/ui-node.js';

class ThreeRowsNode extends UINode<object, []> {
  override readonly focus: BuiltInFocus = { traversal: 'column' };

  protected override measure(room: Constraints): Size {
    const [head, body, foot] = this.children;
    const taken = [head, foot].reduce((sum, row) => sum + (row?.layout(loosen(room)).height ?? 0), 0);
    const left = Math.max(0, room.maxHeight - taken);
    const height = room.height === undefined ? undefined : left;
    const middle = body!.layout({ ...loosen(room), maxHeight: left, percentHeight: left, height });
    return { width: middle.width, height: taken + middle.height };
  }

  protected override arrange({ x, y }: Rect): void {
    for (const row of this.children) {
      row.place({ x, y });
      y += row.outerSize.height;
    }
  }
}

/** A head, a body that gets the height that is left, and a foot, which may be left out. */
export const ThreeRows = /* @__PURE__ */ defineContainer('ThreeRows', ThreeRowsNode, {});
