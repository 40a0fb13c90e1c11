import { options, reference, value } from '../../attributes/attribute-table.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import { clamp, type Rect, type Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { byColorMode } from '../../base/theme.js';
import { defineContainer } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import type { ImageSource } from '../../paint/pictures/image-slot.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import type { Previous, UINode } from '../../tree/ui-node.js';
import { HORIZONTAL } from '../containers/axes.js';
import type { ListDividerOptions } from '../containers/items/list-group.js';
import { Eased } from '../controls/eased.js';
import { Image } from '../controls/image.js';
import { BarButton } from '../parts/bar-button.js';
import { Glyph } from '../parts/glyph.js';
import { fitInto, Pane } from '../parts/pane.js';
import { SlottedNode } from '../parts/slotted-node.js';
import { SplitHandle } from '../parts/split-handle.js';

export enum SideBarContainerType {
  Embed = 0,
  Overlay = 1,
  AUTO = 2,
}

export enum SideBarPosition {
  Start = 0,
  End = 1,
}

interface ControlButtonStyle {
  left?: number;
  top?: number;
  width?: number;
  height?: number;
  icons?: { shown: ImageSource; hidden: ImageSource; switching?: ImageSource };
}

/** In vp: how far a drag goes past the least width before the bar hides. */
const HIDE_DISTANCE = 90;
const SLIDE_TIME = 500;

const sideBarAttributes = {
  showSideBar: value<boolean>(),
  showControlButton: value<boolean>(),
  controlButton: options<ControlButtonStyle>(['left', 'top', 'width', 'height', 'icons']),
  sideBarWidth: value<Length>(),
  minSideBarWidth: value<Length>(),
  maxSideBarWidth: value<Length>(),
  minContentWidth: value<Length>(),
  autoHide: value<boolean>(),
  sideBarPosition: value<SideBarPosition>(),
  divider: options<ListDividerOptions | null>(['strokeWidth', 'color', 'startMargin', 'endMargin']),
  onChange: reference<(isShown: boolean) => void>(),
};

class SideBarContainerNode extends SlottedNode<typeof sideBarAttributes, [type?: SideBarContainerType]> {
  override readonly focus: BuiltInFocus = { traversal: 'projection' };
  private readonly main = this.innerNode(Pane, 'Pane', []);
  private readonly side = this.innerNode(Pane, 'Pane', []);
  private readonly handle = this.innerNode(SplitHandle, 'Divider', []);
  private readonly button = this.slot('controlButton');
  private readonly reveal = new Eased(this, 0, 'layout');
  /** Undefined until the first layout. */
  private isOpen: boolean | undefined;
  private wasNarrow: boolean | undefined;
  private draggedWidth: number | undefined;
  private icon: keyof NonNullable<ControlButtonStyle['icons']> = 'shown';

  override get paintOrder(): UINode[] {
    return super.paintOrder.filter((child) => child !== this.handle || this.reveal.value > 0);
  }

  protected override defaults(): CommonValues {
    return { clip: true };
  }

  protected override updated({ values: before }: Previous<this>): void {
    const { showSideBar, sideBarWidth } = this.values;
    if (sideBarWidth !== before.sideBarWidth) this.draggedWidth = undefined;
    if (showSideBar !== undefined && showSideBar !== before.showSideBar && this.isOpen !== undefined)
      this.setOpen(showSideBar);
  }

  protected override buildSlots(): void {
    const { showControlButton = true, controlButton: { icons } = {} } = this.values;
    const icon = icons?.[this.icon] ?? icons?.shown;
    const options = {
      name: this.isOpen ? 'Hide the side bar' : 'Show the side bar',
      action: () => this.setOpen(!this.isOpen),
    };
    const content = (): unknown =>
      (icon ? Image(icon).draggable(false) : Glyph('sideBar')).size({ width: '100%', height: '100%' });
    this.button.build(showControlButton ? () => BarButton(options, content) : undefined);
  }

  protected assemble(): readonly UINode[] {
    this.side.setChildren(this.content.slice(0, 1));
    this.main.setChildren(this.content.slice(1, 2));
    return [this.main, this.side, this.handle, ...this.button.nodes];
  }

  protected override measure(room: Constraints): Size {
    return biggest(room);
  }

  protected override arrange(area: Rect): void {
    const {
      values,
      args: [type = SideBarContainerType.Embed],
    } = this;
    const usable = (length: Length | undefined, usual: number): number => {
      const given = this.vp(length, area.width) ?? -1;
      return given >= 0 ? given : usual;
    };
    const [least, leastContent] = [
      Math.min(area.width, usable(values.minSideBarWidth, 240)),
      usable(values.minContentWidth, 360),
    ];
    const isSet = values.minSideBarWidth !== undefined && values.minContentWidth !== undefined;
    const isNarrow =
      area.width < Math.max(least + leastContent, type === SideBarContainerType.AUTO && !isSet ? 600 : 0);
    this.followWidth(isNarrow && type !== SideBarContainerType.Overlay);
    const floats =
      type === SideBarContainerType.Overlay ||
      (isNarrow && (type === SideBarContainerType.AUTO || values.showSideBar === undefined));
    const kept = floats || values.minContentWidth === undefined ? 0 : leastContent;
    const width = Math.max(
      least,
      Math.min(
        this.draggedWidth ?? usable(values.sideBarWidth, 240),
        usable(values.maxSideBarWidth, 280),
        area.width - kept,
      ),
    );
    const {
      strokeWidth,
      color = byColorMode('#08000000', '#19ffffff'),
      startMargin,
      endMargin,
    } = values.divider ?? {};
    const thickness = usable(strokeWidth, 1);
    const out = (width + thickness) * this.reveal.value;
    const isAtEnd = values.sideBarPosition === SideBarPosition.End;
    /** Turns a distance from the bar's edge of the container into x, and back. */
    const mirrored = (from: number, length: number): number => (isAtEnd ? area.width - from - length : from);
    const strip = (from: number, length: number): Rect => ({
      ...area,
      x: area.x + mirrored(from, length),
      width: length,
    });
    this.side.present(out > 0);
    fitInto(this.side, strip(out - thickness - width, width));
    fitInto(this.main, floats ? area : strip(out, Math.max(kept, area.width - out)));
    const moveTo = (at: number): void => this.drag(mirrored(at - area.x, thickness), least);
    const [above, below] = [usable(startMargin, 0), usable(endMargin, 0)];
    this.handle.show(
      {
        axes: HORIZONTAL,
        at: strip(out - thickness, thickness).x,
        thickness,
        color,
        moveTo: this.isOpen ? moveTo : undefined,
      },
      area.y + above,
      area.height - above - below,
    );
    const { left, top, width: buttonWidth, height } = values.controlButton ?? {};
    const side = usable(buttonWidth, 24);
    const x = left === undefined ? mirrored(16, side) : usable(left, 16);
    for (const button of this.button.nodes)
      fitInto(button, {
        x: area.x + x,
        y: area.y + usable(top, 48),
        width: side,
        height: usable(height, 24),
      });
    this.followIcon();
  }

  /** With no `showSideBar`, the bar shows while there is room for it. */
  private followWidth(isNarrow: boolean): void {
    const { showSideBar } = this.values;
    if (this.isOpen === undefined) {
      this.isOpen = showSideBar ?? !isNarrow;
      this.reveal.jumpTo(Number(this.isOpen));
      this.buildSlots();
    } else if (isNarrow !== this.wasNarrow && showSideBar === undefined)
      this.runtime.afterLayout(() => this.setOpen(!isNarrow));
    this.wasNarrow = isNarrow;
  }

  private followIcon(): void {
    const icon = this.reveal.value === 1 ? 'shown' : this.reveal.value === 0 ? 'hidden' : 'switching';
    if (icon === this.icon) return;
    this.icon = icon;
    this.runtime.afterLayout(() => this.isDisposed || this.buildSlots());
  }

  private drag(width: number, least: number): void {
    this.draggedWidth = clamp(width, least, Infinity);
    this.invalidate('layout');
    if (this.values.autoHide !== false && width < Math.max(1, least - HIDE_DISTANCE)) this.setOpen(false);
  }

  private setOpen(isOpen: boolean): void {
    if (isOpen === this.isOpen) return;
    this.isOpen = isOpen;
    this.reveal.glideTo(Number(isOpen), SLIDE_TIME);
    this.buildSlots();
    this.writeBack('showSideBar', isOpen);
    this.emit('onChange', this.values.onChange, isOpen);
  }
}

/** Its first child is a side bar that can be hidden, and its second the content. */
export const SideBarContainer = /* @__PURE__ */ defineContainer(
  'SideBarContainer',
  SideBarContainerNode,
  sideBarAttributes,
  ['value'],
);
