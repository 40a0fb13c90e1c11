import type { Finger } from '../../gestures/finger.js';
import { difference } from '../../gestures/vector.js';
import { ORIGIN, type Point, type Rect } from '../../../geometry/plane.js';
import { BusinessError } from '../../base/business-error.js';
import { modifierKeyState } from '../samples.js';
import { DragBehavior, type DragEvent, type DragResult } from './drag-events.js';
import { summarize, UnifiedData } from './unified-data.js';

/** What the callbacks of one drag pass to each other. */
export interface Cargo {
  data?: UnifiedData;
  result: DragResult;
}

export function createDragEvent(finger: Finger, cargo: Cargo, previewRect: () => Rect): DragEvent {
  const x = (): number => finger.toWindow(finger.sample).x;
  const y = (): number => finger.toWindow(finger.sample).y;
  const velocity = (): Point => difference(finger.toWindow(finger.velocity), finger.toWindow(ORIGIN));
  return {
    dragBehavior: DragBehavior.COPY,
    useCustomDropAnimation: false,
    ...{ getWindowX: x, getWindowY: y, getDisplayX: x, getDisplayY: y, getX: x, getY: y },
    getVelocityX: () => velocity().x,
    getVelocityY: () => velocity().y,
    getVelocity: () => Math.hypot(velocity().x, velocity().y),
    getModifierKeyState: (keys) => modifierKeyState(finger.sample.modifiers)(keys),
    setData(data) {
      if (!(data instanceof UnifiedData))
        throw new TypeError('setData takes a unifiedDataChannel.UnifiedData.');
      cargo.data = data;
    },
    getData() {
      if (!cargo.data) throw new BusinessError(190001, 'The drag has no data: call setData in onDragStart.');
      return cargo.data;
    },
    getSummary: () => summarize(cargo.data ?? new UnifiedData()),
    setResult: (result) => void (cargo.result = result),
    getResult: () => cargo.result,
    getPreviewRect: previewRect,
  };
}
