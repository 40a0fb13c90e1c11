import { WheelGesture } from '../gestures/wheel-gesture.js';
import type { Scene } from '../tree/scene.js';
import type { UINode } from '../tree/ui-node.js';
import { AxisAction, type AxisEvent } from './events.js';
import { hitTest } from './hit-test.js';
import { pointerEvent } from './node-input.js';
import { MOUSE, type Pointer, pointerIn } from './pointer.js';
import type { WheelSample } from './samples.js';
import type { Entrant, SceneGestures } from './scene-gestures.js';

function axisEvent(
  node: UINode,
  pointer: Pointer<WheelSample>,
  propagation: () => void = () => {},
): AxisEvent {
  const { deltaX, deltaY } = pointer.sample;
  return {
    ...pointerEvent(node, pointer),
    action: AxisAction.UPDATE,
    axisHorizontal: deltaX,
    axisVertical: deltaY,
    getHorizontalAxisValue: () => deltaX,
    getVerticalAxisValue: () => deltaY,
    propagation,
  };
}

/** True if an `onAxisEvent` kept the turn. */
function dispatchAxis(path: readonly UINode[], pointer: Pointer<WheelSample>): boolean {
  return path.some((node) => {
    const { onAxisEvent } = node.values;
    if (!onAxisEvent) return false;
    let kept = true;
    node.emit(
      'onAxisEvent',
      onAxisEvent,
      axisEvent(node, pointer, () => (kept = false)),
    );
    return kept;
  });
}

/** Gives each turn of the wheel to the first that can use it: a component that scrolls, or the app's pan or pinch. */
export class WheelRouter {
  private running: WheelGesture[] = [];

  constructor(
    private readonly scene: Scene,
    private readonly gestures: SceneGestures,
  ) {}

  route(sample: WheelSample): boolean {
    const pointer = pointerIn(this.scene, sample, MOUSE);
    this.scene.runtime.flush();
    const path = hitTest(this.scene.root, sample, { tool: pointer.sample.sourceTool });
    const kept = dispatchAxis(path, pointer);
    const entrants = this.gestures.along(path).filter(({ binding }) => !binding.builtIn);
    const drive = (entrant: Entrant): boolean => this.drive(entrant, pointer);
    const parallel = entrants.filter(({ binding }) => binding.stance === 'parallel');
    const rivals = entrants.filter((entrant) => !parallel.includes(entrant));
    const used =
      rivals.filter(({ binding }) => binding.priority).some(drive) ||
      path.some(
        (node) =>
          node.emit('wheel', () => node.input?.wheel?.(axisEvent(node, pointer))) ||
          rivals.filter(({ host, binding }) => host.node === node && !binding.priority).some(drive),
      );
    return parallel.map(drive).includes(true) || used || kept;
  }

  stop(phase: 'onActionEnd' | 'onActionCancel'): void {
    for (const gesture of this.running.splice(0)) gesture.end(phase);
  }

  private drive({ recognizer }: Entrant, pointer: Pointer<WheelSample>): boolean {
    this.running = this.running.filter(({ isActive }) => isActive);
    return recognizer.starters.some((starter) => {
      const known = this.running.find(({ contestant }) => contestant === starter);
      const gesture = known ?? new WheelGesture(starter);
      if (!known) this.running.push(gesture);
      return gesture.turn(pointer);
    });
  }
}
