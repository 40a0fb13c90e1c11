import { type MouseAction, MouseButton, TouchType } from '../../../../native-components/input/events.js';
import { TOUCH_FOR_ACTION } from '../../../../native-components/input/scene-input.js';
import { multiply, transformPoint, translation } from '../../../../geometry/plane.js';
import type { Embed } from '../embed.js';
import { type Contact, HANDED_BACK, type Verdict } from '../../../forwarding/browser/receiver.js';
import { type Answer, verdictOf } from './answer.js';
import { askAboutGesture, askAboutMouse, postMouseToShortForm } from './embed-callbacks.js';
import { type Action, mouseEventOf, touchEventOf } from './payloads.js';
import { surfaceToPage } from './surface-space.js';
import { TagSpace } from './tag-space.js';
import type { WebFinger, WebFingers } from './web-fingers.js';

/** A finger or a mouse button, from going down to coming up. */
interface Press {
  readonly space: TagSpace;
  /** In the page's viewport. */
  contact: Contact;
  /** Set when it goes to the gesture callback. */
  readonly finger: WebFinger | undefined;
}

const CALLBACK_BUTTONS = [MouseButton.Left, MouseButton.Middle, MouseButton.Right];

/** Turns the fingers and mouse buttons on one tag into its callbacks, and their answers into verdicts. */
export class TagActions {
  private readonly fingerPresses = new Map<number, Press>();
  private readonly buttonPresses = new Map<MouseButton, Press>();

  constructor(
    private readonly embed: Embed,
    private readonly surface: Document,
    private readonly fingers: WebFingers,
  ) {}

  finger(type: TouchType, pointerId: number, contact: Contact): Verdict {
    const press = this.advance(this.fingerPresses, pointerId, type, contact, true);
    if (!press?.finger) return HANDED_BACK;
    return verdictOf('gesture', this.gesture(type, press, press.finger));
  }

  button(action: MouseAction, button: MouseButton, contact: Contact, held: readonly MouseButton[]): Verdict {
    const type = TOUCH_FOR_ACTION[action]!;
    const asTouch = button === MouseButton.Left && !this.embed.host.settings.onNativeEmbedMouseEvent;
    const press = this.advance(this.buttonPresses, button, type, contact, asTouch);
    if (!press) return HANDED_BACK;
    const event = mouseEventOf(this.actionOf(press), action, button, held);
    if (press.finger) {
      const postMouse = (): boolean | undefined =>
        postMouseToShortForm(this.embed, event, contact, 'mouseOnly');
      return verdictOf('gesture', this.gesture(type, press, press.finger, postMouse));
    }
    const used = postMouseToShortForm(this.embed, event, contact, 'mouse');
    const answer = askAboutMouse(this.embed, event, used, CALLBACK_BUTTONS.includes(button));
    if (type === TouchType.Down && !answer.result) this.embed.host.focusWeb();
    return verdictOf('mouse', answer);
  }

  private gesture(
    type: TouchType,
    press: Press,
    finger: WebFinger,
    postMouse?: () => boolean | undefined,
  ): Answer {
    Object.assign(finger, { type, contact: press.contact });
    const event = touchEventOf(this.actionOf(press), type, finger, this.fingers.list);
    if (type === TouchType.Up || type === TouchType.Cancel) this.fingers.remove(finger);
    const answer = askAboutGesture(this.embed, event, postMouse);
    if (type === TouchType.Down && !answer.result) this.embed.host.focusWeb();
    return answer;
  }

  private actionOf({ space, contact }: Press): Action {
    return { space, contact, timestamp: this.fingers.stamp(contact.time) };
  }

  /** Starts, moves or ends a press. `asTouch` counts only at its start. */
  private advance<Key>(
    presses: Map<Key, Press>,
    key: Key,
    type: TouchType,
    contact: Contact,
    asTouch: boolean,
  ): Press | undefined {
    if (type === TouchType.Down) {
      const inPage = this.inPage(contact);
      presses.set(key, {
        space: this.currentSpace(),
        contact: inPage,
        finger: asTouch ? this.fingers.add(inPage) : undefined,
      });
      return presses.get(key);
    }
    const press = presses.get(key);
    if (type !== TouchType.Move) presses.delete(key);
    // A Cancel stays where the press last was: the tag may have left the page, and cannot be measured.
    if (press)
      press.contact =
        type === TouchType.Cancel
          ? { ...press.contact, time: contact.time, history: [] }
          : this.inPage(contact);
    return press;
  }

  private inPage(contact: Contact): Contact {
    if (contact.document !== this.surface) return contact;
    const matrix = surfaceToPage(this.surface, this.embed.element, this.fingers.page);
    const history = contact.history.map((point) => ({ ...point, ...transformPoint(matrix, point) }));
    return { ...contact, ...transformPoint(matrix, contact), history };
  }

  private currentSpace(): TagSpace {
    const { node, pageScale, runtime } = this.embed.host;
    const { width, height, matrix } = this.embed.measure();
    const webToWindow = multiply(node.toWindow(), translation(node.contentArea.x, node.contentArea.y));
    return new TagSpace({
      size: { width, height },
      toPage: matrix,
      pageScale,
      webToWindow,
      density: runtime.density,
    });
  }
}
