import type { Point } from '../../../geometry/plane.js';
import { MouseAction, MouseButton, SourceTool, TouchType } from '../../../native-components/input/events.js';
import { latestPointer, receiverRound } from '../../forwarding/browser/listen.js';
import type { Contact } from '../../forwarding/browser/receiver.js';

const POINTER_ID = 2 ** 21;

/**
 * Tells the components round a Web of a press on a page of another origin. The browser shows nothing of such a
 * press but that the page takes the focus, so it is told as a whole tap or click, by the pointer last seen: where the mouse entered the Web,
 * or else at its center.
 */
export class OpaquePagePresses {
  private mouse: Point | undefined;

  constructor(private readonly element: HTMLElement) {
    element.addEventListener('pointerover', ({ pointerType, clientX: x, clientY: y }) => {
      this.mouse = pointerType === 'mouse' ? { x, y } : undefined;
    });
    element.addEventListener('pointerleave', () => (this.mouse = undefined));
  }

  /** Call it when the page has taken the focus with no help from the app or the keyboard. */
  report(): void {
    const { element, mouse } = this;
    const receiver = receiverRound(element);
    // A page can also take the focus by script.
    if (!receiver || navigator.userActivation?.isActive === false) return;
    const { x, y, width, height } = element.getBoundingClientRect();
    const isMouse = mouse !== undefined || latestPointer.type === 'mouse';
    const contact = (): Contact => ({
      ...(mouse ?? { x: x + width / 2, y: y + height / 2 }),
      document: element.ownerDocument,
      time: performance.now(),
      sourceTool: isMouse ? SourceTool.MOUSE : SourceTool.Finger,
      pressure: 0,
      tiltX: 0,
      tiltY: 0,
      width: 1,
      height: 1,
      modifiers: { ctrl: false, alt: false, shift: false },
      history: [],
    });
    if (isMouse) {
      receiver.button(MouseAction.Press, MouseButton.Left, contact(), [MouseButton.Left]);
      receiver.button(MouseAction.Release, MouseButton.Left, contact(), []);
    } else for (const type of [TouchType.Down, TouchType.Up]) receiver.finger(type, POINTER_ID, contact());
  }
}
