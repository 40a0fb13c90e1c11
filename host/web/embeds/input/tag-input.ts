import { TouchType } from '../../../../native-components/input/events.js';
import { transformPoint } from '../../../../geometry/plane.js';
import { SceneView } from '../../../surfaces/scene-view.js';
import type { Embed } from '../embed.js';
import { listen } from '../../../forwarding/browser/listen.js';
import { HANDED_BACK, type InputReceiver } from '../../../forwarding/browser/receiver.js';
import { HandBack } from '../hand-back/hand-back.js';
import { SceneFeed } from '../../../forwarding/scene-feed.js';
import { isInPage, surfaceToPage } from './surface-space.js';
import { TagActions } from './tag-actions.js';
import { WebFingers } from './web-fingers.js';

const surfaces = /* @__PURE__ */ new WeakMap<Embed, Document>();

/** The frame that takes a tag's input. A tag far from the viewport has none. */
export function surfaceOf(embed: Embed): Document | undefined {
  return surfaces.get(embed);
}

/** The Web component's top page. The tag may be in one of its iframes. */
function pageWindowOf({ element, host }: Embed): Window {
  let window: Window = element.ownerDocument.defaultView!;
  while (window.frameElement && !host.element.contains(window.frameElement)) window = window.parent;
  return window;
}

function handBackFor(embed: Embed, surface: Document): HandBack {
  const tag = embed.element;
  return new HandBack({
    tag,
    surface,
    pageWindow: pageWindowOf(embed),
    chains: isInPage(surface, tag),
    toPage: (point) => transformPoint(surfaceToPage(surface, tag, tag.ownerDocument), point),
  });
}

/** For the empty frame under an overlay. A mouse drag that began on the page lands there, and not on the overlay. */
export function handBackAll(embed: Embed, frame: Document): () => void {
  const handBack = handBackFor(embed, frame);
  const listening = listen(frame.documentElement, {
    finger: () => HANDED_BACK,
    button: () => HANDED_BACK,
    hover() {},
    leave() {},
    wheel: () => false,
    handBack: (event) => handBack.mouse(event),
    handBackTouch: (event, verdict) => handBack.touch(event, verdict),
    pointerEnded: (pointerId) => handBack.pointerEnded(pointerId),
  });
  return () => {
    listening.stop();
    handBack.dispose();
  };
}

/**
 * Forwards the input that lands in `surface`, a frame that covers the tag's content box. Touches and buttons
 * go to the callbacks, hover and the wheel straight to the components, and what they leave goes to the page.
 * The returned function cancels whatever is held, on both sides, and stops.
 */
export function forwardTagInput(embed: Embed, surface: Document): () => void {
  const tag = embed.element;
  const root = surface.documentElement;
  const pageWindow = pageWindowOf(embed);
  const fingers = WebFingers.retain(pageWindow.document);
  const actions = new TagActions(embed, surface, fingers);
  const handBack = handBackFor(embed, surface);
  const stopped = new AbortController();
  embed.host.overhearTag(tag, surface.defaultView!, stopped.signal);
  surfaces.set(embed, surface);
  // A page with same-layer tags does not zoom, and here a pinch that is handed back would zoom the whole host.
  root.style.touchAction = 'pan-x pan-y';

  // Where no component asks for a cursor, the page's own applies, as on a tag inside a link.
  const showCursor = (cursor = 'default'): void => {
    root.style.cursor = cursor === 'default' ? getComputedStyle(tag).cursor : cursor;
  };

  // The components can arrive, change and go while the frame stays.
  let feed: SceneFeed | undefined;
  const currentFeed = (): SceneFeed | undefined => {
    const view = embed.scene && SceneView.of(embed.scene);
    if (feed?.view === view) return feed;
    feed?.dispose();
    return (feed = view && new SceneFeed(view, showCursor));
  };

  const adoptTouch = (event: TouchEvent): void => listening.adoptTouch(event);
  const receiver: InputReceiver = {
    finger(type, pointerId, contact) {
      if (type === TouchType.Down) fingers.lendPageTouches(adoptTouch);
      return actions.finger(type, pointerId, contact);
    },
    button: (action, button, contact, buttons) => actions.button(action, button, contact, buttons),
    hover(contact) {
      currentFeed()?.hover(contact);
      showCursor(feed?.input.cursor);
    },
    leave: () => feed?.input.leave(),
    wheel: (contact, deltaX, deltaY) => currentFeed()?.wheel(contact, deltaX, deltaY) ?? false,
    // A callback may have removed the tag, and the page has then had its cancel.
    handBack: (event) => stopped.signal.aborted || handBack.mouse(event),
    handBackTouch: (event, verdict) => stopped.signal.aborted || handBack.touch(event, verdict),
    pointerEnded: (pointerId) => handBack.pointerEnded(pointerId),
  };
  const listening = listen(root, receiver, ({ target }) => !currentFeed()?.view.isIsland(target));

  return () => {
    if (stopped.signal.aborted) return;
    stopped.abort();
    if (surfaces.get(embed) === surface) surfaces.delete(embed);
    listening.stop();
    handBack.dispose();
    feed?.dispose();
    fingers.release();
  };
}
