import { reference } from '../../../attributes/attribute-table.js';
import { contains, invert, type Point, type Rect, transformPoint } from '../../../../geometry/plane.js';
import type { CustomBuilder } from '../../../building/define-component.js';
import { Popups } from '../../../building/popups.js';
import { state } from '../../../building/state.js';
import { type GestureEvent, GestureMode } from '../../../gestures/gesture-events.js';
import { type Gesture, GestureGroup, LongPressGesture, PanGesture } from '../../../gestures/gestures.js';
import { HitTestMode } from '../../../input/hit-test-options.js';
import type { Values } from '../../../tree/attribute.js';
import { boundsInWindow } from '../../../tree/node-transform.js';
import { descendantsOf, type UINode } from '../../../tree/ui-node.js';
import { Stack } from '../../basic/stack.js';

/** Where the finger is in the window, in vp. */
export type ItemDragInfo = Point;

/** An `itemIndex` of -1 is an item of another container, and an `insertIndex` of -1 a place with no item. */
export const itemDragAttributes = {
  onItemDragStart: reference<(event: ItemDragInfo, itemIndex: number) => CustomBuilder | void>(),
  onItemDragEnter: reference<(event: ItemDragInfo) => void>(),
  onItemDragMove: reference<(event: ItemDragInfo, itemIndex: number, insertIndex: number) => void>(),
  onItemDragLeave: reference<(event: ItemDragInfo, itemIndex: number) => void>(),
  onItemDrop:
    reference<(event: ItemDragInfo, itemIndex: number, insertIndex: number, isSuccess: boolean) => void>(),
};

type Container = UINode & { itemsInView(): Map<number, Rect> };

const callbacksOf = (node: UINode): Values<typeof itemDragAttributes> =>
  node.values as Values<typeof itemDragAttributes>;

function indexAt(container: Container, inWindow: Point): number {
  const inverse = invert(container.toWindow());
  const point = inverse && transformPoint(inverse, inWindow);
  return [...container.itemsInView()].find(([, rect]) => point && contains(rect, point))?.[0] ?? -1;
}

/** Lets an item of a List or a Grid be picked up by a long press, and dropped there or in another of its kind. */
export class ItemDrag {
  private index = -1;
  private over: Container | undefined;
  private closePreview: (() => void) | undefined;
  private readonly finger = state<Point>({ x: 0, y: 0 });

  constructor(private readonly source: Container) {}

  /** `holdTime` is in ms. */
  gesture(holdTime: number): Gesture {
    return GestureGroup(
      GestureMode.Sequence,
      LongPressGesture({ duration: holdTime }).onAction(
        (event) => (this.index = indexAt(this.source, this.pointOf(event))),
      ),
      PanGesture()
        .onActionStart((event) => this.start(this.pointOf(event)))
        .onActionUpdate((event) => this.move(this.pointOf(event)))
        .onActionEnd(() => this.drop())
        .onActionCancel(() => this.cancel()),
    );
  }

  cancel(): void {
    this.over = undefined;
    this.drop();
  }

  private pointOf({ fingerInfos: [finger] }: GestureEvent): Point {
    return transformPoint(this.source.toWindow(), { x: finger?.localX ?? 0, y: finger?.localY ?? 0 });
  }

  /** As on a device, nothing is dragged unless the app gives a preview. */
  private start(point: Point): void {
    const { source, index, finger } = this;
    const preview =
      index < 0
        ? undefined
        : source.emit('onItemDragStart', callbacksOf(source).onItemDragStart, point, index);
    if (typeof preview !== 'function') return;
    finger.value = point;
    this.over = source;
    this.closePreview = source.runtime
      .service(Popups)
      .open(
        () =>
          Stack(preview)
            .position(finger.value)
            .markAnchor({ x: '50%', y: '50%' })
            .hitTestBehavior(HitTestMode.BLOCK_DESCENDANTS),
        `${source.typeName}.onItemDragStart`,
      );
  }

  private move(point: Point): void {
    if (!this.closePreview) return;
    const { source, over: left } = this;
    const over = [...descendantsOf(source.scene!.root)].findLast(
      (node): node is Container =>
        node.typeName === source.typeName && node.shown && contains(boundsInWindow(node), point),
    );
    [this.over, this.finger.value] = [over, point];
    if (over !== left) {
      left?.emit('onItemDragLeave', callbacksOf(left).onItemDragLeave, point, this.indexFor(left));
      over?.emit('onItemDragEnter', callbacksOf(over).onItemDragEnter, point);
    }
    over?.emit(
      'onItemDragMove',
      callbacksOf(over).onItemDragMove,
      point,
      this.indexFor(over),
      indexAt(over, point),
    );
  }

  private drop(): void {
    const { source, closePreview } = this;
    if (!closePreview) return;
    const point = { ...this.finger.value };
    const target = this.over && callbacksOf(this.over).onItemDrop ? this.over : undefined;
    this.closePreview = undefined;
    closePreview();
    target?.emit(
      'onItemDrop',
      callbacksOf(target).onItemDrop,
      point,
      this.indexFor(target),
      indexAt(target, point),
      true,
    );
    if (target !== source)
      source.emit('onItemDrop', callbacksOf(source).onItemDrop, point, this.index, -1, target !== undefined);
  }

  private indexFor(container: Container): number {
    return container === this.source ? this.index : -1;
  }
}
