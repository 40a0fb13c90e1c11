import type { Sprite } from 'pixi.js';
import { mixColors, toCssColor } from '../../base/color.js';
import { clamp, SQUARE } from '../../../geometry/plane.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import type { Brush } from '../../paint/brush.js';
import { ImageFit } from '../../paint/pictures/image-fit.js';
import { ImageSlot } from '../../paint/pictures/image-slot.js';
import { resolveFont } from '../../text/font.js';
import { TextBlock } from '../../text/text-block.js';
import type { UINode } from '../../tree/ui-node.js';
import type { PickerTextStyle, WheelLook, WheelRow } from './wheel-column.js';

const ICON_SIDE = 24;
const ICON_GAP = 8;
/** How many rows show on each side of the selected one, while it turns. */
const REACH = 3;

/** From the middle of the wheel to the middle of a row, which may be part of the way between two places. */
export function rowOffset({ rowHeights: [selected, other] }: WheelLook, distance: number): number {
  const far = Math.abs(distance);
  return Math.sign(distance) * ((Math.min(far, 1) * (selected + other)) / 2 + Math.max(0, far - 1) * other);
}

/** Draws the rows of one wheel. Each takes on the style of the place that it is nearing. */
export class WheelRows {
  private readonly blocks: TextBlock[] = [];
  private readonly icons = new Map<string, ImageSlot>();

  constructor(private readonly node: UINode) {}

  /** `turned` is how far, in rows, the selected row has moved up from the middle. */
  paint(
    brush: Brush,
    look: WheelLook,
    turned: number,
    rowAt: (distance: number) => WheelRow | undefined,
  ): void {
    const { height } = brush.bounds;
    const reach = Math.min(height / 2, look.rowHeights[0] / 2 + 2 * look.rowHeights[1]);
    brush.clipped({ ...brush.bounds, y: height / 2 - reach, height: 2 * reach }, SQUARE, () => {
      for (let distance = -REACH; distance <= REACH; distance++) {
        const row = rowAt(distance);
        const offset = rowOffset(look, distance - turned);
        const alpha = clamp((reach - Math.abs(offset)) / Math.max(look.fadeHeight, 0.01), 0, 1);
        if (!row || alpha === 0) continue;
        const block = (this.blocks[distance + REACH] ??= new TextBlock(this.node));
        const style = this.styleAt(look, Math.abs(distance - turned));
        for (const sprite of this.paintRow(brush, block, row, style, height / 2 + offset))
          sprite.alpha = alpha;
      }
    });
  }

  private styleAt({ styles }: WheelLook, far: number): PickerTextStyle {
    const [inner, outer] = [styles[Math.min(2, Math.floor(far))]!, styles[Math.min(2, Math.ceil(far))]!];
    const share = far % 1;
    const [from, to] = [inner, outer].map(({ font }) => resolveFont(this.node, font ?? {}).size) as [
      number,
      number,
    ];
    return {
      color: toCssColor(mixColors(this.node.color(inner.color), this.node.color(outer.color), share)),
      font: {
        ...(share < 0.5 ? inner : outer).font,
        size: `${Math.round(2 * (from + (to - from) * share)) / 2}vp`,
      },
    };
  }

  private paintRow(
    brush: Brush,
    block: TextBlock,
    row: WheelRow,
    style: PickerTextStyle,
    middle: number,
  ): Sprite[] {
    const iconRoom = row.icon ? ICON_SIDE + (row.label ? ICON_GAP : 0) : 0;
    const { width } = block.layOutLabel(
      row.label,
      style.font ?? {},
      Math.max(0, brush.size.width - iconRoom),
    );
    const x = (brush.size.width - width - iconRoom) / 2;
    block.place({ x: x + iconRoom, y: middle, width, height: 0 });
    if (row.icon) {
      const area = { x, y: middle - ICON_SIDE / 2, width: ICON_SIDE, height: ICON_SIDE };
      this.slotOf(row.icon).paintFitted(brush, area, ImageFit.Contain);
    }
    return block.paintLabel(brush, style.color);
  }

  private slotOf(icon: ResourceStr): ImageSlot {
    const slot = this.icons.get(toText(icon)) ?? new ImageSlot(this.node);
    this.icons.set(toText(icon), slot);
    slot.load(icon);
    return slot;
  }
}
