import { MouseAction, MouseButton } from '../../../native-components/input/events.js';
import { contactOfPointer, restingContact } from './contact.js';
import { type Contact, HANDED_BACK, type InputReceiver, type Verdict } from './receiver.js';
import { isFocusedTextField } from '../../surfaces/text-fields.js';

/** By the DOM's `button`. ArkUI's values are the bits of the DOM's `buttons`. */
const BUTTONS = [
  MouseButton.Left,
  MouseButton.Middle,
  MouseButton.Right,
  MouseButton.Back,
  MouseButton.Forward,
];

/**
 * Reduces the mouse's pointer events to presses, releases, moves and hovers, and makes the mouse, click and
 * context menu events that follow any pointer's action obey that action's verdict.
 */
export class MouseStream {
  /** The buttons pressed on this surface, oldest first, each with the verdict of its Press. */
  private readonly held = new Map<MouseButton, Verdict>();
  private contact: Contact | undefined;
  private latest: Verdict = HANDED_BACK;
  /** A click needs both its press and its release. */
  private clicks = true;

  constructor(private readonly receiver: InputReceiver) {}

  get pressed(): boolean {
    return this.held.size > 0;
  }

  /** Sets what the events that the browser derives from the last action obey. */
  settle(verdict: Verdict): void {
    this.latest = verdict;
    this.clicks = !verdict.consumed;
  }

  onPointer(event: PointerEvent): void {
    if (event.type === 'pointercancel') {
      this.cancel();
      return this.receiver.handBack?.(event);
    }
    const contact = contactOfPointer(event);
    // A second button's press and release come as `pointermove`.
    const changed = event.type === 'pointermove' && event.button < 0 ? undefined : BUTTONS[event.button];
    // The browser's own context menu swallows a release.
    this.cancel((button) => button !== changed && (event.buttons & button) === 0);
    this.contact = contact;
    if (changed !== undefined && (event.buttons & changed) !== 0) this.press(changed, contact);
    else if (changed !== undefined && this.held.has(changed)) this.release(changed, contact);
    else if (this.pressed) this.move(contact);
    else {
      // A hover, or a drag that began on the page.
      this.settle(HANDED_BACK);
      if (event.buttons === 0) this.receiver.hover(contact);
    }
    if (this.latest.pageHears) this.receiver.handBack?.(event);
  }

  onMouse(event: MouseEvent): void {
    const editing = isFocusedTextField(event.target);
    if (this.latest.pageHears) this.receiver.handBack?.(event);
    // Focus follows the components, not the element that happens to lie under the pointer.
    if (event.type === 'mousedown' && !editing && !this.mayStartDrag(event)) event.preventDefault();
    // The back and forward buttons navigate on release.
    if (event.type === 'mouseup' && this.latest.consumed && !editing) event.preventDefault();
  }

  onClick(event: MouseEvent): void {
    // A click from a key or a screen reader belongs to the accessibility mirror.
    if (event.detail === 0 && event.type === 'click') return;
    if (this.clicks) this.receiver.handBack?.(event);
    else if (!isFocusedTextField(event.target)) event.preventDefault();
  }

  /** Ends every button that is still held. */
  cancel(which: (button: MouseButton) => boolean = () => true): void {
    for (const button of [...this.held.keys()].filter(which)) {
      if (this.held.delete(button)) this.ask(MouseAction.CANCEL, button, restingContact(this.contact!));
    }
  }

  /** A surface's body is draggable where the page's element round it is. */
  private mayStartDrag({ view }: MouseEvent): boolean {
    return !this.latest.consumed && view?.document.body.draggable === true;
  }

  private press(button: MouseButton, contact: Contact): void {
    this.cancel((other) => other === button);
    this.held.set(button, HANDED_BACK);
    const verdict = this.ask(MouseAction.Press, button, contact);
    if (this.held.has(button)) this.held.set(button, verdict);
    this.settle(verdict);
  }

  /** Each held button has a target of its own. The page hears the move only if none of them keeps it. */
  private move(contact: Contact): void {
    const verdicts = [...this.held.keys()].flatMap((button) =>
      this.held.has(button) ? this.ask(MouseAction.Move, button, contact) : [],
    );
    this.latest = {
      consumed: verdicts.some(({ consumed }) => consumed),
      pageHears: verdicts.every(({ pageHears }) => pageHears),
    };
  }

  private release(button: MouseButton, contact: Contact): void {
    const press = this.held.get(button)!;
    this.held.delete(button);
    this.settle(this.ask(MouseAction.Release, button, contact));
    if (press.consumed) this.clicks = false;
  }

  private ask(action: MouseAction, button: MouseButton, contact: Contact): Verdict {
    return this.receiver.button(action, button, contact, [...this.held.keys()]);
  }
}
