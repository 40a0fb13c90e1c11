// The browser gives input on a page straight to the page. Components hear it too: it is passed to whatever takes
// input round the Web, which is the app's own tree or, for a Web in a tag, the outer Web's callbacks.
import { IDENTITY, transformPoint } from '../../../geometry/plane.js';
import { SourceTool, TouchType } from '../../../native-components/input/events.js';
import { Ruler } from '../../../web-content/tags/measure.js';
import {
  contactOfPointer,
  contactOfTouch,
  restingContact,
  wheelDistance,
} from '../../forwarding/browser/contact.js';
import { latestPointer, receiverRound } from '../../forwarding/browser/listen.js';
import { MouseStream } from '../../forwarding/browser/mouse-stream.js';
import { type Contact, HANDED_BACK, type InputReceiver } from '../../forwarding/browser/receiver.js';
import type { NestedPageScroll } from './nested-page-scroll.js';

export interface OverheardWeb {
  /** The box that holds its pages. */
  readonly element: HTMLElement;
  readonly nestedScroll: NestedPageScroll;
  /** A press outside any tag gives the Web the focus, whatever the page does with it. */
  pressed(): void;
}

const TOUCH_TYPES = {
  touchstart: TouchType.Down,
  touchmove: TouchType.Move,
  touchend: TouchType.Up,
  touchcancel: TouchType.Cancel,
} as const;
/** Added to a touch's identifier, to keep it apart from the browser's pointer ids. */
const FIRST_POINTER_ID = 2 ** 20;

/** The receiver round the Web, for contacts in the page's viewport. Its verdicts cannot keep anything from the page. */
function receiverFor({ element }: OverheardWeb): InputReceiver {
  const outside = (contact: Contact): Contact => {
    const matrix = new Ruler().framesRound(contact.document, element.ownerDocument)[0]?.matrix ?? IDENTITY;
    return { ...contact, ...transformPoint(matrix, contact), document: element.ownerDocument, history: [] };
  };
  const outer = (): InputReceiver | undefined => receiverRound(element);
  return {
    finger: (type, id, contact) => outer()?.finger(type, id, outside(contact)) ?? HANDED_BACK,
    button: (action, button, contact, held) =>
      outer()?.button(action, button, outside(contact), held) ?? HANDED_BACK,
    hover: (contact) => outer()?.hover(outside(contact)),
    leave: () => outer()?.leave(),
    wheel: (contact, deltaX, deltaY) => outer()?.wheel(outside(contact), deltaX, deltaY) ?? false,
  };
}

class PageFingers {
  private readonly contacts = new Map<number, Contact>();

  constructor(private readonly receiver: InputReceiver) {}

  hear(event: TouchEvent): void {
    const type = TOUCH_TYPES[event.type as keyof typeof TOUCH_TYPES];
    // The end of a touch is not heard if the page has removed what it began on.
    const live = [...event.touches, ...event.changedTouches].map(({ identifier }) => identifier);
    this.cancel((identifier) => !live.includes(identifier));
    for (const touch of event.changedTouches) {
      const previous = this.contacts.get(touch.identifier);
      if (!previous && type !== TouchType.Down) continue;
      const contact = contactOfTouch(
        event,
        touch,
        previous ?? { ...FINGER, width: 2 * touch.radiusX, height: 2 * touch.radiusY },
      );
      if (type === TouchType.Up || type === TouchType.Cancel) this.contacts.delete(touch.identifier);
      else this.contacts.set(touch.identifier, contact);
      this.receiver.finger(type, FIRST_POINTER_ID + touch.identifier, contact);
    }
  }

  cancel(which: (identifier: number) => boolean = () => true): void {
    for (const [identifier, contact] of this.contacts) {
      if (which(identifier) && this.contacts.delete(identifier))
        this.receiver.finger(TouchType.Cancel, FIRST_POINTER_ID + identifier, restingContact(contact));
    }
  }
}

const FINGER = { sourceTool: SourceTool.Finger, tiltX: 0, tiltY: 0 };

/**
 * Lasts as long as `page`, which is a page's window or, for while it has no page, the Web's own box.
 * Input on a tag lands in the tag's own frame, so that is overheard too, until its `signal` aborts.
 */
export function overhearPage(
  web: OverheardWeb,
  page: Window | HTMLElement,
  { tag, signal }: { tag?: Element; signal?: AbortSignal } = {},
): void {
  const receiver = receiverFor(web);
  const [fingers, mouse] = [new PageFingers(receiver), new MouseStream(receiver)];
  let waiting: (() => void) | undefined;
  const catchUp = (): void => {
    const hear = waiting;
    waiting = undefined;
    hear?.();
  };
  const on = <Type extends keyof WindowEventMap>(
    type: Type,
    hear: (event: WindowEventMap[Type]) => void,
    passive = true,
  ): void =>
    page.addEventListener(
      type,
      (event) => event.isTrusted && (catchUp(), hear(event as WindowEventMap[Type])),
      {
        capture: true,
        passive,
        signal,
      },
    );

  /** Who scrolls depends on whether the page cancels the event, so the page goes first. */
  const afterPage = (type: 'touchmove' | 'wheel', hear: (event: never) => void): void => {
    on(
      type,
      (event) => {
        waiting = () => web.nestedScroll.during(event, tag, () => hear(event as never));
        // The page may stop the event before it comes back up.
        page.addEventListener(type, catchUp, { once: true, passive: false });
        setTimeout(catchUp);
      },
      false,
    );
  };

  on('touchstart', (event) => {
    web.pressed();
    web.nestedScroll.touchStarted(event);
    fingers.hear(event);
  });
  afterPage('touchmove', (event: TouchEvent) => fingers.hear(event));
  for (const type of ['touchend', 'touchcancel'] as const) on(type, (event) => fingers.hear(event));
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
    on(type, (event) => {
      latestPointer.type = event.pointerType;
      if (event.pointerType !== 'mouse') return;
      if (type === 'pointerdown') web.pressed();
      mouse.onPointer(event);
    });
  }
  on(
    'pointerout',
    ({ pointerType, relatedTarget }) =>
      pointerType === 'mouse' && !relatedTarget && !mouse.pressed && receiver.leave(),
  );
  afterPage('wheel', (event: WheelEvent) => {
    const { x, y } = wheelDistance(event);
    receiver.wheel(contactOfPointer(event), x, y);
  });
  const cancel = (): void => {
    fingers.cancel();
    mouse.cancel();
  };
  page.addEventListener('pagehide', cancel, { signal });
  signal?.addEventListener('abort', cancel);
}
