// A browser gives no event for a press on a page of another origin. There are only two signs of one: the page takes
// the focus, and, if the page is of the host's own site, its frame matches `:active`.
import { invert, type Point, transformPoint } from '../../../geometry/plane.js';
import { MouseAction, MouseButton, SourceTool, TouchType } from '../../../native-components/input/events.js';
import { contentBoxMatrix } from '../../../web-content/tags/measure.js';
import { quiet } from '../../../web-content/tags/quiet.js';
import { latestPointer, receiverRound } from '../../forwarding/browser/listen.js';
import type { Contact } from '../../forwarding/browser/receiver.js';

const POINTER_ID = 2 ** 21;
/** One press can give both signs, within this many ms. */
const SAME_PRESS_MS = 300;
/** Makes `:active` start a transition, which has an event. Nothing shows, as the frame has no outline. */
const ACTIVE_STYLE =
  '@scope { :scope > iframe:active { outline-offset: 1px; transition: outline-offset 1ms } }';

type Sign = 'focus' | 'active';

/** A point of the host's viewport in that of the element's document, if a press there lands on the element. */
function pointOn(element: Element, inHost: Point): Point | undefined {
  const { ownerDocument } = quiet(element);
  const frame = ownerDocument === document ? undefined : ownerDocument.defaultView?.frameElement;
  const [outside, inwards] = [frame && pointOn(frame, inHost), frame && invert(contentBoxMatrix(frame))];
  const point = frame ? outside && inwards && transformPoint(inwards, outside) : inHost;
  const root = quiet(element).getRootNode() as Document | ShadowRoot;
  return point && root.elementFromPoint(point.x, point.y) === element ? point : undefined;
}

/** Tells the components round a Web of a press on such a page, as a whole tap or click. */
export class OpaquePagePresses {
  /** Where the pointer came in. The browser says so only for a page of the host's own site. */
  private entry: (Point & { isMouse: boolean }) | undefined;
  private isForetold = false;
  private last: { sign: Sign; time: number } | undefined;
  private style: HTMLStyleElement | undefined;

  /** `opaqueFrame` gives the frame that shows now, if its page is closed to us. */
  constructor(
    private readonly element: HTMLElement,
    private readonly opaqueFrame: () => HTMLIFrameElement | undefined,
  ) {
    // A tap gives `mouseover` alone, and a mouse gives `pointerover` first.
    element.addEventListener('pointerover', ({ pointerType, clientX: x, clientY: y }) => {
      this.entry = { x, y, isMouse: pointerType === 'mouse' };
    });
    element.addEventListener(
      'mouseover',
      ({ clientX: x, clientY: y }) => (this.entry ??= { x, y, isMouse: false }),
    );
    element.addEventListener('mouseleave', () => (this.entry = undefined));
    element.addEventListener(
      'transitionrun',
      ({ target }) => target === opaqueFrame() && this.notice('active'),
    );
  }

  /** Call it when a page of another origin has started. */
  watch(): void {
    this.style ??= Object.assign(document.createElement('style'), { textContent: ACTIVE_STYLE });
    this.element.append(this.style);
  }

  /** Call it when the page has taken the focus with no help from the app or the keyboard. */
  focusTaken(): void {
    // A page can also take the focus by script.
    if (this.opaqueFrame() && navigator.userActivation?.isActive !== false) this.notice('focus');
  }

  /**
   * For a test's driver, which knows its presses. Call it before one at a point of the host's viewport, with no
   * `button` for a finger. Call the result once the press is over.
   */
  foretell(inHost: Point, button?: MouseButton): () => void {
    const frame = this.opaqueFrame();
    const point = frame && pointOn(frame, inHost);
    this.isForetold = point !== undefined;
    return () => point && this.report(point, button);
  }

  private notice(sign: Sign): void {
    const [last, time] = [this.last, performance.now()];
    const isTold = last !== undefined && last.sign !== sign && time - last.time < SAME_PRESS_MS;
    this.last = isTold ? undefined : { sign, time };
    if (isTold || this.isForetold) return;
    const { x, y, width, height } = this.element.getBoundingClientRect();
    const isMouse = this.entry?.isMouse ?? latestPointer.type === 'mouse';
    this.report(
      this.entry ?? { x: x + width / 2, y: y + height / 2 },
      isMouse ? MouseButton.Left : undefined,
    );
  }

  private report({ x, y }: Point, button: MouseButton | undefined): void {
    const receiver = receiverRound(this.element);
    const contact = (): Contact => ({
      x,
      y,
      document: this.element.ownerDocument,
      time: performance.now(),
      sourceTool: button ? SourceTool.MOUSE : SourceTool.Finger,
      pressure: 0,
      tiltX: 0,
      tiltY: 0,
      width: 1,
      height: 1,
      modifiers: { ctrl: false, alt: false, shift: false },
      history: [],
    });
    if (button) {
      receiver?.button(MouseAction.Press, button, contact(), [button]);
      receiver?.button(MouseAction.Release, button, contact(), []);
    } else for (const type of [TouchType.Down, TouchType.Up]) receiver?.finger(type, POINTER_ID, contact());
  }
}
