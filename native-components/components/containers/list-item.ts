import { reference } from '../../attributes/attribute-table.js';
import { Alignment } from '../../base/alignment.js';
import { type Constraints, within } from '../../base/constraints.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import { BuiltPart } from '../../building/built-part.js';
import { defineContainer } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import { PanGesture } from '../../gestures/gestures.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { encloses } from '../../input/node-input.js';
import { Presses } from '../../input/presses.js';
import type { Declared } from '../../tree/attribute.js';
import { arrangeStacked, measureStacked } from '../../tree/stack-layout.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import type { UINode } from '../../tree/ui-node.js';
import { type Axes, HORIZONTAL, VERTICAL } from './axes.js';
import { itemAttributes, ItemNode } from './items/item-node.js';
import { actionItem, type Side, SIDES, type SwipeActionOptions, SwipeSlide } from './items/swipe-slide.js';
import { panDirectionOf, panOffset, panVelocity } from './scrolling/scroll-input.js';

export enum ListItemStyle {
  NONE = 0,
  CARD = 1,
}

const listItemAttributes = {
  ...itemAttributes,
  swipeAction: reference<SwipeActionOptions>('none', {
    takes: [['start', 'end', 'edgeEffect', 'onOffsetChange']],
  }),
};

export class ListItemNode extends ItemNode<typeof listItemAttributes> {
  readonly slide: SwipeSlide = new SwipeSlide(this, () => this.values.swipeAction ?? {});
  private readonly parts: Record<Side, BuiltPart> = {
    start: this.partFor('start'),
    end: this.partFor('end'),
  };
  private readonly actions: Record<Side, readonly UINode[]> = { start: [], end: [] };
  private content: readonly UINode[] = [];
  private stopWatchingPresses: (() => void) | undefined;

  override get input(): BuiltInInput | undefined {
    if (!this.values.swipeAction) return super.input;
    const { slideAxes: axes, slide } = this;
    const pan = PanGesture({ direction: panDirectionOf(axes) })
      .acceptIf((event) => slide.canMove(panOffset(axes, event)))
      .onActionStart(() => slide.grab())
      .onActionUpdate((event) => slide.drag(panOffset(axes, event)))
      .onActionEnd((event) => slide.release(panVelocity(axes, event)))
      .onActionCancel(() => slide.open(undefined));
    return { ...super.input, gestures: [pan] };
  }

  /** The keyboard reaches the actions by focus: they slide out for as long as they have it. */
  override get focus(): BuiltInFocus | undefined {
    if (!this.values.swipeAction) return undefined;
    return {
      traversal: this.slideAxes.vertical ? 'column' : 'row',
      reveal: (_area, child) =>
        this.slide.open(
          SIDES.find((side) => this.actions[side].includes(child)),
          false,
        ),
      changed: (focused) => !focused && this.slide.open(undefined),
    };
  }

  /** Across the List's. */
  get slideAxes(): Axes {
    const { parent } = this;
    const list = [parent, parent?.parent].find((node) => node && 'axes' in node) as
      | { axes: Axes }
      | undefined;
    return list?.axes === HORIZONTAL ? VERTICAL : HORIZONTAL;
  }

  override get clips(): boolean {
    return this.values.clip ?? this.values.swipeAction !== undefined;
  }

  override setChildren(content: readonly UINode[]): void {
    this.content = content;
    super.setChildren([...this.actions.start, ...content, ...this.actions.end]);
  }

  override declare(args: [options?: { style?: ListItemStyle }], declared: Declared): void {
    super.declare(args, declared);
    this.buildActions();
  }

  protected override defaults(): CommonValues {
    if (this.args[0]?.style !== ListItemStyle.CARD) return {};
    return {
      width: '100%',
      height: 48,
      padding: { left: 8, right: 8 },
      borderRadius: 16,
      align: Alignment.Start,
    };
  }

  protected override disposed(): void {
    this.stopWatchingPresses?.();
    for (const side of SIDES) this.parts[side].dispose();
  }

  protected override measure(room: Constraints): Size {
    const size = measureStacked(this.flowOf(this.content), room);
    const offered = within({ width: room.width ?? size.width, height: room.height ?? size.height });
    for (const side of SIDES)
      this.slide.reach[side] = this.slideAxes.length(
        measureStacked(this.flowOf(this.actions[side]), offered),
      );
    return size;
  }

  /** The actions lie just outside the two edges, and slide in with the content. */
  protected override arrange(area: Rect): void {
    const { slideAxes: axes, slide, size } = this;
    arrangeStacked(this.flowOf(this.content), area, this.values.align ?? Alignment.Center);
    for (const side of SIDES) {
      const beside = axes.rect(
        side === 'start' ? -slide.reach.start : axes.length(size),
        0,
        slide.reach[side],
        axes.breadth(size),
      );
      arrangeStacked(this.flowOf(this.actions[side]), beside, Alignment.Center);
    }
    this.childShift = axes.point(slide.offset);
  }

  private flowOf(nodes: readonly UINode[]): UINode[] {
    return this.flowChildren.filter((child) => nodes.includes(child));
  }

  private partFor(side: Side): BuiltPart {
    return new BuiltPart(this, 'swipeAction', (nodes) => {
      this.actions[side] = nodes;
      this.setChildren(this.content);
    });
  }

  private buildActions(): void {
    for (const side of SIDES) this.parts[side].build(actionItem(this.values.swipeAction?.[side]).builder);
    if (!this.values.swipeAction) return;
    this.stopWatchingPresses ??= this.runtime.service(Presses).subscribe(({ path }) => {
      if (!encloses(this, path[0])) this.slide.open(undefined);
    });
  }
}

export const ListItem = /* @__PURE__ */ defineContainer('ListItem', ListItemNode, listItemAttributes, [
  ['style'],
]);
