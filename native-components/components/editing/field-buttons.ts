import type { Semantics } from '../../focus/semantics.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { HoverEffect } from '../../input/events.js';
import { within } from '../../base/constraints.js';
import type { Rect } from '../../../geometry/plane.js';
import type { Brush } from '../../paint/brush.js';
import { UINode } from '../../tree/ui-node.js';
import { paintPress } from '../controls/control-look.js';
import { ImageSlot } from '../../paint/pictures/image-slot.js';
import { type CancelButtonOptions, CancelButtonStyle } from './editing-options.js';
import type { Editor } from './editor.js';
import { type FieldIcon, iconOf, paintIcon } from './field-icons.js';

export const BUTTON_SIDE = 32;
/** Between the last button and the field's border. */
const END_GAP = 4;

/** A button within a field. Its `name` identifies it from one layout to the next. */
export interface FieldButton {
  readonly name: string;
  readonly width: number;
  readonly pressed?: boolean;
  readonly icon?: FieldIcon;
  /** Puts it before the text, at this x. There it is a shortcut for a pointer, of which a screen reader is not told. */
  readonly leadsAt?: number;
  click(): void;
  paint?(brush: Brush): void;
}

class FieldButtonNode extends UINode {
  button: FieldButton | undefined;
  readonly image: ImageSlot = new ImageSlot(this);
  override readonly input: BuiltInInput = {
    click: () => this.button?.click(),
    cursor: () => 'pointer',
    hoverEffect: HoverEffect.Highlight,
  };

  override get semantics(): Semantics {
    if (this.button?.leadsAt !== undefined) return {};
    return { role: 'button', name: this.button?.name, aria: { pressed: this.button?.pressed } };
  }

  override paint(brush: Brush): void {
    paintPress(brush, this);
    if (this.button?.icon) paintIcon(brush, this, this.button.icon, this.image);
    this.button?.paint?.(brush);
  }
}

/**
 * Makes the buttons the field's children, in a row at its end, and gives the part of `area` that they leave.
 * `unit`, which is laid out already, follows them.
 */
export function placeButtons(
  field: UINode,
  buttons: readonly (FieldButton | undefined)[],
  area: Rect,
  unit: readonly UINode[] = [],
): Rect {
  const wanted = buttons.filter((button) => button !== undefined);
  const old = field.children.filter((child) => child instanceof FieldButtonNode);
  const nodes = wanted.map((button) => {
    const kept = old.find((node) => node.button?.name === button.name);
    const node = kept ?? new FieldButtonNode({ runtime: field.runtime, typeName: field.typeName, table: {} });
    node.button = button;
    if (!kept) node.declare([], { borderRadius: BUTTON_SIDE / 2 });
    node.image.load(button.icon?.src);
    node.paintVersion++;
    const size = { width: button.width, height: Math.min(BUTTON_SIDE, field.size.height) };
    node.layout({ ...within(size), ...size });
    return node;
  });
  field.setChildren([...nodes, ...unit]);
  for (const node of old) if (!nodes.includes(node)) node.dispose();

  let end = field.size.width - field.box.border.right - (unit.length > 0 ? 0 : END_GAP);
  let right = area.x + area.width;
  for (const node of field.flowChildren.toReversed()) {
    const { width, height } = node.outerSize;
    const leadsAt = node instanceof FieldButtonNode ? node.button?.leadsAt : undefined;
    if (leadsAt === undefined) right = Math.min(right, (end -= width));
    node.place({ x: leadsAt ?? end, y: (field.size.height - height) / 2 });
  }
  return { ...area, width: right - area.x };
}

export function cancelButton(
  field: UINode,
  editor: Editor,
  options: CancelButtonOptions | undefined,
): FieldButton | undefined {
  const { style = CancelButtonStyle.INPUT, icon } = options ?? {};
  if (style === CancelButtonStyle.INVISIBLE || (style === CancelButtonStyle.INPUT && !editor.shown))
    return undefined;
  const given = iconOf(field, 'cancel', icon);
  return {
    name: 'Clear',
    width: BUTTON_SIDE,
    click: () => editor.replace({ start: 0, end: editor.text.length, inserted: '' }),
    icon: { ...given, size: Math.min(BUTTON_SIDE, given.size) },
  };
}
