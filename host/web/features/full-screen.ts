import type { FeaturePage } from './feature-page.js';

export function equip(page: FeaturePage): void {
  if (!page.isMain) return;
  const { document, window } = page;
  let isFull = false;
  // Media that the app has taken over sends the same event.
  page.on('fullscreenchange', () => {
    const element = document.fullscreenElement;
    if (isFull === (element !== null)) return;
    isFull = !isFull;
    if (!element) return void page.tell('onFullScreenExit', undefined);
    const video = element instanceof window.HTMLVideoElement ? element : element.querySelector('video');
    page.tell('onFullScreenEnter', {
      handler: { exitFullScreen: () => void (document.fullscreenElement && document.exitFullscreen()) },
      videoWidth: video?.videoWidth ?? 0,
      videoHeight: video?.videoHeight ?? 0,
    });
  });
  page.onClose(() => isFull && page.web.tell('onFullScreenExit', undefined));
}
