import { CopyOptions } from '../../../native-components/components/editing/editing-options.js';
import { createKeyEvent } from '../../../native-components/focus/key-sample.js';
import { wheelDistance } from '../../forwarding/browser/contact.js';
import { keySampleOf } from '../../surfaces/mirror/key-samples.js';
import { nearestScroller } from '../embeds/hand-back/scroll-chain.js';
import type { FeaturePage } from './feature-page.js';

function refuse(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** As on a device, a selection that is being dragged is told when it is let go. */
function followSelection(page: FeaturePage): void {
  let [told, isPressed] = ['', false];
  const tell = (): void => {
    const text = String(page.document.getSelection() ?? '');
    if (!isPressed && text !== told) page.tell('onTextSelectionChange', (told = text));
  };
  page.on('pointerdown', () => (isPressed = true));
  for (const type of ['pointerup', 'pointercancel'] as const)
    page.on(type, () => ((isPressed = false), tell()));
  page.on('selectionchange', tell);
}

function followOverScroll(page: FeaturePage): void {
  /** `x` and `y` are in CSS px, towards the end of the page. */
  function push({ target }: Event, x: number, y: number): void {
    if (!page.settings.onOverScroll || !(target instanceof page.window.Element)) return;
    const scale = page.web.navigator.shown?.scale ?? 1;
    const left = (axis: 'x' | 'y', by: number): number =>
      by && !nearestScroller(target, axis, by) ? by * scale : 0;
    const [xOffset, yOffset] = Math.abs(x) > Math.abs(y) ? [left('x', x), 0] : [0, left('y', y)];
    if (xOffset || yOffset) page.tell('onOverScroll', { xOffset, yOffset });
  }
  let finger: Touch | undefined;
  page.on('touchstart', ({ touches }) => (finger = touches[0]));
  page.on('touchmove', (event) => {
    const [from, to] = [finger, (finger = event.touches[0])];
    if (from && to) push(event, from.clientX - to.clientX, from.clientY - to.clientY);
  });
  page.on('wheel', (event) => push(event, wheelDistance(event).x, wheelDistance(event).y));
}

/** Keys, copying, dragging, selecting, and scrolling past the end. */
export function equip(page: FeaturePage): void {
  for (const type of ['keydown', 'keyup'] as const) {
    page.on(type, (event) => {
      const sample = event.isTrusted && keySampleOf(event);
      if (
        sample &&
        page.tell('onInterceptKeyEvent', createKeyEvent(sample, page.web.runtime.clock.now())) === true
      )
        refuse(event);
    });
  }
  for (const type of ['copy', 'cut'] as const)
    page.on(type, (event) => page.settings.copyOptions === CopyOptions.None && refuse(event));
  page.on('dragstart', (event) => page.settings.enableDrag === false && refuse(event));
  followSelection(page);
  followOverScroll(page);
}
