import type { Point } from '../../../geometry/plane.js';
import type { Scene } from '../../../native-components/tree/scene.js';
import { SceneView } from '../scene-view.js';

/** The elements that hold each document on the way from the host's down to this element's. */
function framesAround({ ownerDocument }: Element, host: Document): Element[] {
  const frame = ownerDocument === host ? null : ownerDocument.defaultView?.frameElement;
  return frame ? [...framesAround(frame, host), frame] : [];
}

function isOnTop(element: Element, { x, y }: Point): boolean {
  return element.contains((element.getRootNode() as Document | ShadowRoot).elementFromPoint(x, y));
}

/** From the viewport that a frame stands in to the one that it holds. */
function intoFrame(frame: HTMLElement, { x, y }: Point): Point {
  const box = frame.getBoundingClientRect();
  const { paddingLeft, paddingTop } = getComputedStyle(frame);
  return {
    x: ((x - box.x) * frame.offsetWidth) / box.width - frame.clientLeft - parseFloat(paddingLeft),
    y: ((y - box.y) * frame.offsetHeight) / box.height - frame.clientTop - parseFloat(paddingTop),
  };
}

/** Asks the browser whether a scene is what shows at a point of the app, through every page that it is inside. */
export function isExposed(scene: Scene, point: Point): boolean {
  const { hostScene } = scene.runtime;
  const [view, hostView] = [SceneView.of(scene), SceneView.of(hostScene)];
  if (!view || !hostView) return false;
  const app = hostView.stage.getBoundingClientRect();
  const zoom = app.width / hostScene.size.width;
  let inViewport = { x: app.x + point.x * zoom, y: app.y + point.y * zoom };
  const frames = framesAround(view.element, hostView.element.ownerDocument);
  for (const frame of frames) {
    if (!isOnTop(frame, inViewport)) return false;
    inViewport = intoFrame(frame as HTMLElement, inViewport);
  }
  // A tag's frame holds nothing but its scene, and under a rotation `intoFrame` would be wrong.
  const hasFrameToItself =
    frames.length > 0 && view.element.parentElement === view.element.ownerDocument.body;
  return hasFrameToItself || isOnTop(view.element, inViewport);
}
