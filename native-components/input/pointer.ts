import { type Point, transformPoint } from '../../geometry/plane.js';
import type { Scene } from '../tree/scene.js';
import { type BaseEvent, type EventPoint, type EventTarget, SourceTool, SourceType } from './events.js';
import { modifierKeyState, type Sample } from './samples.js';

/** A sample with its defaults filled in. */
export type TimedSample<S extends Sample = Sample> = S &
  Required<Pick<Sample, 'time' | 'source' | 'sourceTool'>>;

/** A finger or the mouse, at its latest sample. */
export interface Pointer<S extends Sample = Sample> {
  readonly sample: TimedSample<S>;
  readonly toWindow: (scenePoint: Point) => Point;
}

export const TOUCHSCREEN = { source: SourceType.TouchScreen, sourceTool: SourceTool.Finger } as const;
export const MOUSE = { source: SourceType.Mouse, sourceTool: SourceTool.MOUSE } as const;

/** Fills a sample in, and fixes where its scene stands in the window. */
export function pointerIn<S extends Sample>(
  { runtime, toWindow }: Scene,
  sample: S,
  device: { source: SourceType; sourceTool: SourceTool },
): Pointer<S> {
  return {
    sample: {
      ...sample,
      time: sample.time ?? runtime.clock.now(),
      source: sample.source ?? device.source,
      sourceTool: sample.sourceTool ?? device.sourceTool,
    },
    toWindow: (point) => transformPoint(toWindow, point),
  };
}

export const nanoseconds = (ms: number): number => Math.round(ms * 1e6);

export function baseEvent(target: EventTarget, sample: TimedSample): BaseEvent {
  return {
    target,
    timestamp: nanoseconds(sample.time),
    source: sample.source,
    sourceTool: sample.sourceTool,
    pressure: sample.pressure ?? 0,
    tiltX: sample.tiltX ?? 0,
    tiltY: sample.tiltY ?? 0,
    deviceId: sample.deviceId ?? 0,
    getModifierKeyState: modifierKeyState(sample.modifiers),
  };
}

/** The app is the only window on its display, so those spaces coincide. */
export function eventPoint(local: Point, { x, y }: Point): EventPoint {
  return { x: local.x, y: local.y, windowX: x, windowY: y, displayX: x, displayY: y, screenX: x, screenY: y };
}
