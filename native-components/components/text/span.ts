import { options } from '../../attributes/attribute-table.js';
import type { Rect } from '../../../geometry/plane.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import { defineComponent } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import { boundsOf } from '../../text/paint-text.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';
import { runAttributes, type TextBackgroundStyle } from './run-style.js';

export const spanAttributes = {
  ...runAttributes,
  textBackgroundStyle: options<TextBackgroundStyle>(['color', 'radius'], 'paint'),
};

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** Its Text lays it out and draws it. It is a node so that it can be hit, focused and read out. */
export class SpanNode extends UINode<typeof spanAttributes, [text: ResourceStr]> {
  private regions: readonly Rect[] = [NOWHERE];

  get text(): string {
    return toText(this.args[0]);
  }

  override get semantics(): Semantics {
    return { text: this.text, role: this.values.onClick && 'link' };
  }

  /** Takes the place of its fragments, which are in the Text's coordinates. Only they respond to input. */
  cover(fragments: readonly Rect[]): void {
    const { x, y, width, height } = fragments.length > 0 ? boundsOf(fragments) : NOWHERE;
    this.box = { ...this.box, size: { width, height } };
    this.offset = { x, y };
    const regions = fragments.map((one) => ({
      x: one.x - x,
      y: one.y - y,
      width: one.width,
      height: one.height,
    }));
    this.regions = regions.length > 0 ? regions : [NOWHERE];
    this.refreshValues();
  }

  /** Any change to it is a change to its Text. */
  override invalidate(): void {
    super.invalidate('layout');
  }

  protected override defaults(): CommonValues {
    return { responseRegion: [...this.regions] };
  }

  protected override attached(): void {
    if (this.parent?.typeName === 'Text' || this.parent?.typeName === 'ContainerSpan') return;
    this.report(
      'misplaced-component',
      'it is not in a Text, so it is not drawn.',
      'Put it in Text(() => { … }).',
    );
  }
}

/** A stretch of a Text with a style or a click of its own. */
export const Span = /* @__PURE__ */ defineComponent('Span', SpanNode, spanAttributes, ['value']);
