import { Color, type ResourceColor } from '../../base/color.js';
import { type Constraints, within } from '../../base/constraints.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { type ResourceStr, toText, unwrap } from '../../base/resource.js';
import { defineContainer } from '../../building/define-component.js';
import { HitTestMode } from '../../input/hit-test-options.js';
import { type Font, TextAlign } from '../../text/font.js';
import { arrangeStacked, measureStacked } from '../../tree/stack-layout.js';
import { Alignment } from '../../base/alignment.js';
import type { UINode } from '../../tree/ui-node.js';
import { SlottedNode } from '../parts/slotted-node.js';
import { Text } from '../text/text.js';

export enum BadgePosition {
  RightTop = 0,
  Right = 1,
  Left = 2,
}

export interface BadgeStyle {
  color?: ResourceColor;
  fontSize?: Length;
  fontWeight?: Font['weight'];
  badgeSize?: Length;
  badgeColor?: ResourceColor;
  borderColor?: ResourceColor;
  borderWidth?: Length;
}

export interface BadgeOptions {
  /** Nothing shows for 0 or less. */
  count?: number;
  /** Default 99. */
  maxCount?: number;
  /** The empty text gives a dot. */
  value?: ResourceStr;
  position?: BadgePosition | { x?: Length; y?: Length };
  style?: BadgeStyle;
}

const ANY_SIZE: Size = { width: 10_000, height: 10_000 };

/** Undefined where there is no badge. Counts are 32-bit whole numbers, as on a device. */
function labelOf({ count, maxCount = 99, value }: BadgeOptions): string | undefined {
  if (count === undefined) return value === undefined ? undefined : toText(value);
  if ((count | 0) > (maxCount | 0)) return `${maxCount | 0}+`;
  return (count | 0) > 0 ? String(count | 0) : undefined;
}

class BadgeNode extends SlottedNode<object, [options?: BadgeOptions]> {
  private readonly mark = this.slot('style');

  protected override buildSlots(): void {
    const [options = {}] = this.args;
    const {
      color,
      fontSize,
      fontWeight,
      badgeSize,
      badgeColor = Color.Red,
      borderColor,
      borderWidth,
    } = options.style ?? {};
    const [label, side, font] = [labelOf(options), this.absolute(badgeSize, 16), this.absolute(fontSize, 10)];
    const shown = font > 0 ? label : '';
    const padding = shown && shown.length > 1 ? 4 : 0;
    this.mark.build(
      label === undefined || side === 0
        ? undefined
        : () =>
            Text(shown)
              .fontSize(font)
              .fontWeight(fontWeight)
              .fontColor(color ?? Color.White)
              .textAlign(TextAlign.Center)
              .maxLines(1)
              .constraintSize({ minWidth: side, minHeight: side, maxHeight: shown ? undefined : side })
              .padding({ left: padding, right: padding })
              .backgroundColor(badgeColor)
              .border({
                width: this.absolute(borderWidth, 1),
                color: borderColor ?? badgeColor,
                radius: ANY_SIZE.width,
              })
              .hitTestBehavior(HitTestMode.None),
    );
  }

  protected assemble(): readonly UINode[] {
    return [...this.content, ...this.mark.nodes];
  }

  protected override measure(room: Constraints): Size {
    return measureStacked(this.inFlow(this.content), room);
  }

  protected override arrange(area: Rect): void {
    const { position = BadgePosition.RightTop } = this.args[0] ?? {};
    const isLeft = position === BadgePosition.Left;
    arrangeStacked(
      this.inFlow(this.content),
      area,
      isLeft ? Alignment.End : position === BadgePosition.Right ? Alignment.Start : Alignment.BottomStart,
    );
    for (const mark of this.mark.nodes) {
      const { width, height } = mark.layout(within(ANY_SIZE));
      const { x, y } =
        typeof position === 'object'
          ? { x: this.vp(position?.x) ?? 0, y: this.vp(position?.y) ?? 0 }
          : {
              x: isLeft ? 0 : area.width - width,
              y: position === BadgePosition.RightTop ? 0 : (area.height - height) / 2,
            };
      mark.place({ x: area.x + x, y: area.y + y });
    }
  }

  /** A percentage or a negative length counts as none. */
  private absolute(length: Length | undefined, usual: number): number {
    const given = String(unwrap(length)).endsWith('%') ? undefined : this.vp(length);
    return given !== undefined && given >= 0 ? given : usual;
  }
}

/** Puts a dot, a count or a word on its child. */
export const Badge = /* @__PURE__ */ defineContainer('Badge', BadgeNode, {}, [
  ['count', 'maxCount', 'value', 'position', 'style'],
]);
