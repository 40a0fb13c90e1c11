import { reference } from '../../attributes/attribute-table.js';
import { Alignment } from '../../base/alignment.js';
import type { Constraints } from '../../base/constraints.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import { sameValue } from '../../base/snapshot.js';
import { BuiltPart } from '../../building/built-part.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import type { Brush } from '../../paint/brush.js';
import type { Declared, Values } from '../../tree/attribute.js';
import { arrangeStacked, measureStacked } from '../../tree/stack-layout.js';
import type { NodeSetup, UINode } from '../../tree/ui-node.js';

/** Replaces the look of a control with what the app builds. */
export interface ContentModifier {
  applyContent(): { builder(configuration: never): unknown };
}

export const contentModifierAttributes = { contentModifier: reference<ContentModifier>('layout') };

/** `configuration` is what the app's builder is told of the control. */
type ConfigurableClass = new (setup: NodeSetup) => UINode & { readonly configuration: object };

/**
 * Adds `contentModifier` to a control. With one, the control draws nothing and takes no input of its own, and the
 * app's builder runs again whenever the configuration changes.
 */
export function withContentModifier<Control extends ConfigurableClass>(control: Control): Control {
  class Modifiable extends (control as ConfigurableClass) {
    private modified: { readonly part: BuiltPart; configuration?: object } | undefined;
    private usualChildren: readonly UINode[] = [];

    override get paintOrder(): UINode[] {
      return this.modified ? this.children.filter(({ values }) => !values.visibility) : super.paintOrder;
    }

    override get input(): BuiltInInput | undefined {
      return this.modified
        ? undefined
        : (Reflect.get(control.prototype, 'input', this) as BuiltInInput | undefined);
    }

    override get focus(): BuiltInFocus | undefined {
      return this.modified
        ? undefined
        : (Reflect.get(control.prototype, 'focus', this) as BuiltInFocus | undefined);
    }

    override declare(given: readonly unknown[], declared: Declared): void {
      super.declare(given, declared);
      if (declared['contentModifier']) return this.buildContent();
      if (!this.modified) return;
      this.modified.part.dispose();
      this.modified = undefined;
      this.setChildren(this.usualChildren);
    }

    override setChildren(children: readonly UINode[]): void {
      this.usualChildren = children;
      if (!this.modified) super.setChildren(children);
    }

    override invalidate(effect: 'layout' | 'paint'): void {
      super.invalidate(effect);
      if (!this.modified || sameValue(this.modified.configuration, this.configuration)) return;
      this.runtime.afterLayout(() => {
        const isStale = this.modified && !sameValue(this.modified.configuration, this.configuration);
        if (isStale && !this.isDisposed) this.buildContent();
      });
    }

    override paint(brush: Brush): void {
      if (!this.modified) super.paint?.(brush);
    }

    protected override measure(room: Constraints): Size {
      return this.modified ? measureStacked(this.flowChildren, room) : super.measure(room);
    }

    protected override arrange(area: Rect): void {
      if (this.modified) arrangeStacked(this.flowChildren, area, Alignment.Center);
      else super.arrange(area);
    }

    protected override disposed(): void {
      this.modified?.part.dispose();
      super.disposed?.();
    }

    private buildContent(): void {
      const { configuration, enabled } = this;
      const { contentModifier } = this.declared as Values<typeof contentModifierAttributes>;
      this.modified ??= { part: new BuiltPart(this, 'contentModifier', (nodes) => super.setChildren(nodes)) };
      this.modified.configuration = configuration;
      this.modified.part.build(() =>
        contentModifier?.applyContent().builder({ ...configuration, enabled, contentModifier } as never),
      );
    }
  }
  return Modifiable as unknown as Control;
}
