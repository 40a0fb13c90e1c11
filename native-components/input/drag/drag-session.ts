import type { Finger } from '../../gestures/finger.js';
import { NO_SIZE, type Point } from '../../../geometry/plane.js';
import type { Runtime } from '../../tree/runtime.js';
import type { UINode } from '../../tree/ui-node.js';
import { TouchType } from '../events.js';
import { nanoseconds } from '../pointer.js';
import { fire } from '../universal/dispatch.js';
import type { DragEventName } from '../universal/events.js';
import { type Cargo, createDragEvent } from './create-drag-event.js';
import { DataTransfer } from './data-transfer.js';
import { type DragEvent, type DragImage, type DragItemInfo, DragResult } from './drag-events.js';
import { takesDrop } from './drag-roles.js';
import { type DragPreview, type DragStage, findDropTarget } from './drop-search.js';
import { SpringLoading } from './spring-loading.js';

const UNIVERSAL_NAMES = {
  onDragEnter: 'dragenter',
  onDragMove: 'dragover',
  onDragLeave: 'dragleave',
  onDrop: 'drop',
  onDragEnd: 'dragend',
} as const;

const asItem = (given: DragItemInfo | (() => unknown) | void): DragItemInfo =>
  typeof given === 'function' ? { builder: given } : (given ?? {});

/**
 * One drag. The source hears a start and exactly one end, even if it is removed on the way.
 * A target hears an enter, then moves, then either a leave or the drop.
 */
export class DragSession {
  private phase: 'new' | 'starting' | 'moving' | 'over' = 'new';
  private readonly cargo: Cargo = { result: DragResult.UNKNOWN };
  private readonly event: DragEvent;
  private readonly transfer = new DataTransfer((pixelMap, gripPx) => this.useImage(pixelMap, gripPx));
  private image: { pixelMap: DragImage; grip: Point } | undefined;
  private extraParams = '{}';
  private preview: DragPreview | undefined;
  private target: UINode | undefined;
  private readonly springLoading = new SpringLoading(() => ({
    dataSummary: this.event.getSummary(),
    extraInfos: this.extraParams,
  }));

  constructor(
    private readonly runtime: Runtime,
    private readonly source: UINode,
    private readonly finger: Finger,
    private readonly stage: DragStage | undefined,
  ) {
    this.event = createDragEvent(
      finger,
      this.cargo,
      () => this.preview?.rect ?? { ...this.point, ...NO_SIZE },
    );
  }

  get isActive(): boolean {
    return this.phase === 'starting' || this.phase === 'moving';
  }

  start(): void {
    const { source, finger } = this;
    this.phase = 'starting';
    const returned = asItem(
      source.emit('onDragStart', source.values.onDragStart, this.event, this.extraParams),
    );
    this.fire(source, 'dragstart');
    if (!this.isActive) return;
    this.phase = 'moving';
    this.extraParams = JSON.stringify({ extraInfo: returned.extraInfo });
    const { dragPreview = returned } = source.values;
    const item = this.image ?? (typeof dragPreview === 'string' ? {} : asItem(dragPreview));
    this.preview = source.emit('dragPreview', () =>
      this.stage?.showPreview(source, item, finger.toWindow(finger.down), this.image?.grip),
    );
    this.move();
  }

  /** Takes in the finger's latest change. */
  follow(): void {
    const { type } = this.finger.sample;
    if (type === TouchType.Move) this.move();
    else if (type === TouchType.Up) this.drop();
    else this.end(DragResult.DRAG_CANCELED);
  }

  private get point(): Point {
    return this.finger.toWindow(this.finger.sample);
  }

  private move(): void {
    this.preview?.moveTo(this.point);
    this.fire(this.source, 'drag');
    const entered = this.retarget();
    if (this.target && !entered) this.tell(this.target, 'onDragMove');
    this.springLoading.follow(this.target, this.point);
  }

  /** True if the target has changed. */
  private retarget(): boolean {
    const found = findDropTarget(this.runtime, this.point, this.finger.sample.sourceTool, this.stage);
    if (found === this.target) return false;
    this.leaveTarget();
    this.cargo.result = DragResult.UNKNOWN;
    this.target = this.isActive ? found : undefined;
    if (this.target) this.tell(this.target, 'onDragEnter');
    return true;
  }

  private drop(): void {
    this.retarget();
    const { target, cargo } = this;
    const refused = cargo.result === DragResult.DROP_DISABLED;
    if (!target || refused || !takesDrop(target, cargo.data)) return this.end(DragResult.DRAG_FAILED);
    this.target = undefined;
    cargo.result = DragResult.DRAG_SUCCESSFUL;
    this.tell(target, 'onDrop');
    this.end(cargo.result);
  }

  private end(result: DragResult): void {
    if (!this.isActive) return;
    this.phase = 'over';
    this.springLoading.follow(undefined, this.point);
    this.leaveTarget();
    this.cargo.result = result;
    this.tell(this.source, 'onDragEnd');
    this.preview?.close();
  }

  private leaveTarget(): void {
    const { target } = this;
    this.target = undefined;
    if (target) this.tell(target, 'onDragLeave');
  }

  private useImage(pixelMap: DragImage, { x, y }: Point): boolean {
    if (this.phase !== 'starting') return false;
    const { density } = this.runtime;
    this.image = { pixelMap, grip: { x: x / density, y: y / density } };
    return true;
  }

  private tell(node: UINode, name: keyof typeof UNIVERSAL_NAMES): void {
    node.emit(name, node.values[name], this.event, this.extraParams);
    this.fire(node, UNIVERSAL_NAMES[name]);
  }

  private fire(node: UINode, name: DragEventName): void {
    const { time, deviceId = 0 } = this.finger.sample;
    const { x: globalX, y: globalY } = this.point;
    const cause = { timestamp: nanoseconds(time), deviceId };
    fire(node, name, cause, () => ({ globalX, globalY, dataTransfer: this.transfer }));
  }
}
