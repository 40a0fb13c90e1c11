import { SourceTool } from '../../../native-components/input/events.js';
import type { Modifiers } from '../../../native-components/input/samples.js';
import type { Contact } from './receiver.js';

/** Each frame counts `timeStamp` from its own creation. */
export function hostTimeOf(event: UIEvent, stamp: number = event.timeStamp): number {
  const origin = event.view?.performance.timeOrigin ?? performance.timeOrigin;
  return stamp + (origin - performance.timeOrigin);
}

function modifiersOf(event: MouseEvent | TouchEvent): Modifiers {
  return { ctrl: event.ctrlKey, alt: event.altKey, shift: event.shiftKey };
}

function toolOf(pointerType: string | undefined): SourceTool {
  if (pointerType === 'touch') return SourceTool.Finger;
  return pointerType === 'pen' ? SourceTool.Pen : SourceTool.MOUSE;
}

export function contactOfPointer(event: MouseEvent & Partial<PointerEvent>): Contact {
  const merged = event.type === 'pointermove' ? (event.getCoalescedEvents?.() ?? []) : [];
  return {
    x: event.clientX,
    y: event.clientY,
    document: (event.target as Element).ownerDocument,
    time: hostTimeOf(event),
    sourceTool: toolOf(event.pointerType),
    pressure: event.pressure ?? 0,
    tiltX: event.tiltX ?? 0,
    tiltY: event.tiltY ?? 0,
    width: event.width ?? 1,
    height: event.height ?? 1,
    modifiers: modifiersOf(event),
    history: merged.slice(0, -1).map(({ clientX, clientY, timeStamp }) => ({
      x: clientX,
      y: clientY,
      time: hostTimeOf(event, timeStamp),
    })),
  };
}

/** A finger's contact after `previous`, when only touch events still report it. */
export function contactOfTouch(
  event: TouchEvent,
  touch: Touch,
  previous: Pick<Contact, 'sourceTool' | 'tiltX' | 'tiltY' | 'width' | 'height'>,
): Contact {
  return {
    ...previous,
    x: touch.clientX,
    y: touch.clientY,
    document: (touch.target as Element).ownerDocument,
    time: hostTimeOf(event),
    pressure: touch.force,
    modifiers: modifiersOf(event),
    history: [],
  };
}

/** The contact of a Cancel: where the pointer last was, now. */
export function restingContact(previous: Contact): Contact {
  return { ...previous, time: Math.max(previous.time, performance.now()), history: [] };
}

/** CSS px per pixel, line and page: the units of `deltaMode`. */
const WHEEL_UNITS = [1, 40, 800];

export function wheelDistance({ deltaX, deltaY, deltaMode }: WheelEvent): { x: number; y: number } {
  const unit = WHEEL_UNITS[deltaMode] ?? 1;
  return { x: deltaX * unit, y: deltaY * unit };
}
