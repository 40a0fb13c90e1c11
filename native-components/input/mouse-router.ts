import { Signal } from '../base/signal.js';
import type { Scene } from '../tree/scene.js';
import type { UINode } from '../tree/ui-node.js';
import { CursorController } from './cursor.js';
import { MouseAction, MouseButton, type MouseEvent, SourceTool } from './events.js';
import { hitTest } from './hit-test.js';
import { HoverTracker } from './hover-tracker.js';
import { inputsOf, localSpace, pointerEvent } from './node-input.js';
import { MOUSE, type Pointer, pointerIn } from './pointer.js';
import type { MouseSample, Sample } from './samples.js';

const hearsMouse = (node: UINode): boolean =>
  node.values.onMouse !== undefined || inputsOf(node).some((input) => input.mouse !== undefined);

/** Gives a scene its mouse events, hover and cursor. A held button stays with what it was pressed on. */
export class MouseRouter {
  readonly cursorChanged = new Signal<[cursor: string]>();
  cursor = 'default';
  private readonly hover = new HoverTracker();
  private readonly held = new Map<MouseButton, readonly UINode[]>();
  private last: Pointer | undefined;
  private under: readonly UINode[] = [];
  private readonly stopFollowingApp: () => void;

  constructor(private readonly scene: Scene) {
    this.stopFollowingApp = scene.runtime
      .service(CursorController)
      .changed.subscribe(() => this.chooseCursor());
  }

  /** True if some node heard the event. */
  route(sample: MouseSample): boolean {
    const { action, button } = sample;
    if (action === MouseAction.CANCEL) return this.cancel();
    // A second Press means that its Release was lost.
    if (action === MouseAction.Press && this.held.has(button)) this.cancel();
    const pointer = pointerIn(this.scene, sample, MOUSE);
    const under = this.hitTest(pointer);
    if (action === MouseAction.Press) this.held.set(button, under);
    const path = this.held.get(button) ?? (action === MouseAction.Release ? [] : under);
    if (action === MouseAction.Release) this.held.delete(button);
    const heard = this.dispatch(path, pointer);
    this.settleOn(under, pointer);
    if (action === MouseAction.Move && this.held.size === 0 && pointer.sample.sourceTool === SourceTool.Pen)
      this.hover.move(pointer);
    return heard;
  }

  /** Brings hover up to date with no mouse event, as when content has scrolled under the mouse. */
  look(sample: Sample): void {
    const pointer = pointerIn(this.scene, sample, MOUSE);
    this.settleOn(this.hitTest(pointer), pointer);
  }

  leave(): void {
    if (this.last) this.settleOn([], this.last);
  }

  /** Ends every held button with CANCEL. */
  cancel(): boolean {
    const held = [...this.held];
    this.held.clear();
    const heard = held.map(([button, path]) => {
      const sample = { ...this.last!.sample, action: MouseAction.CANCEL, button };
      return this.dispatch(path, pointerIn(this.scene, sample, MOUSE));
    });
    return heard.includes(true);
  }

  dispose(): void {
    this.stopFollowingApp();
  }

  private hitTest({ sample }: Pointer): UINode[] {
    this.scene.runtime.flush();
    return hitTest(this.scene.root, sample, { tool: sample.sourceTool });
  }

  private dispatch(path: readonly UINode[], pointer: Pointer<MouseSample>): boolean {
    const { x, y, action, button } = pointer.sample;
    const from = this.last?.sample ?? pointer.sample;
    this.last = pointer;
    const listeners = path.filter(hearsMouse);
    let stopped = false;
    for (const node of listeners) {
      const event: MouseEvent = {
        ...pointerEvent(node, pointer),
        action,
        button,
        pressedButtons: [...this.held.keys()],
        rawDeltaX: x - from.x,
        rawDeltaY: y - from.y,
        stopPropagation: () => void (stopped = true),
      };
      const wasStopped = stopped;
      for (const input of node.scene ? inputsOf(node) : []) node.emit('mouse', () => input.mouse?.(event));
      if (!wasStopped) node.emit('onMouse', node.values.onMouse, event);
    }
    return listeners.length > 0;
  }

  private settleOn(under: readonly UINode[], pointer: Pointer): void {
    this.last = pointer;
    this.under = under;
    this.hover.update(under, pointer);
    this.chooseCursor();
  }

  private chooseCursor(): void {
    const cursor = this.scene.runtime.service(CursorController).cursor ?? this.builtInCursor() ?? 'default';
    if (cursor === this.cursor) return;
    this.cursor = cursor;
    this.cursorChanged.emit(cursor);
  }

  private builtInCursor(): string | undefined {
    const path = this.held.get(MouseButton.Left) ?? this.under;
    for (const node of path) {
      const cursor = node.input?.cursor?.(localSpace(node)(this.last!.sample));
      if (cursor) return cursor;
    }
    return undefined;
  }
}
