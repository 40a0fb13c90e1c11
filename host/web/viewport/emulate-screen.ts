import type { Device } from '../../screen/devices.js';
import { overrideGetter, type PageWindow } from '../pages/page-window.js';

/**
 * Makes what the page reads about its screen follow the emulated device, or the real screen while there is
 * none. Returns the function to call when the device changes.
 */
export function emulateScreen(window: PageWindow, currentDevice: () => Device | undefined): () => void {
  const overlayScrollbars = new window.CSSStyleSheet();
  let installed = false;

  function install(): void {
    installed = true;
    overrideGetter(window, 'devicePixelRatio', () => currentDevice()?.density);
    for (const name of ['width', 'availWidth'])
      overrideGetter(window.screen, name, () => currentDevice()?.width);
    for (const name of ['height', 'availHeight'])
      overrideGetter(window.screen, name, () => currentDevice()?.height);
    window.document.adoptedStyleSheets = [...window.document.adoptedStyleSheets, overlayScrollbars];
  }

  function update(): void {
    const device = currentDevice();
    if (device && !installed) install();
    // A handheld's scroll bars take no room from the layout.
    overlayScrollbars.replaceSync(device?.mobile ? '@layer { * { scrollbar-width: none } }' : '');
  }

  update();
  return update;
}
