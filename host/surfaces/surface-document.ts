/** Makes a blank document into a transparent surface that fills its frame and never scrolls. */
export function prepareSurface({ documentElement, body }: Document): void {
  documentElement.lang = document.documentElement.lang || navigator.language;
  // A frame is opaque when its color scheme differs from its owner's. With both allowed, it takes the owner's.
  documentElement.style.cssText = 'color-scheme:light dark;overflow:hidden;height:100%';
  body.style.cssText = 'color-scheme:light;color:#000;margin:0;height:100%;overflow:clip';
}

/** A blank frame that has no look of its own. It has a document as soon as it is in one. */
export function createSurfaceFrame(owner: Document): HTMLIFrameElement {
  const frame = owner.createElement('iframe');
  frame.title = 'Native content';
  frame.allow = 'autoplay; fullscreen';
  frame.style.cssText =
    'all:initial;visibility:inherit;pointer-events:inherit;color-scheme:inherit;display:block';
  return frame;
}
