import { FocusManager } from '../../../native-components/focus/focus-manager.js';
import { KeyRouter } from '../../../native-components/focus/key-router.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import { isTextField } from '../text-fields.js';
import { DomFocus } from './dom-focus.js';
import { keySampleOf } from './key-samples.js';

/** Gives a Web the focus when its page has it, and the keys round the page's own handling. It ends with the window. */
export function followPageKeys(web: UINode, page: Window): void {
  const { runtime } = web;
  const [manager, router, domFocus] = [
    runtime.service(FocusManager),
    runtime.service(KeyRouter),
    runtime.service(DomFocus),
  ];
  const arrived = (): void => domFocus.arrived(web);

  const beforePage = (event: KeyboardEvent): void => {
    const sample = event.isTrusted && keySampleOf(event);
    if (!sample) return;
    arrived();
    if (!router.beforePage(sample)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const afterPage = (event: KeyboardEvent): void => {
    const sample = event.isTrusted && !event.defaultPrevented && keySampleOf(event);
    if (!sample) return;
    const isTyping =
      isTextField(event.composedPath()[0] ?? null) &&
      !sample.ctrl &&
      !sample.alt &&
      !/^(Escape|F\d+)$/.test(event.key);
    if (!isTyping && router.afterPage(sample)) event.preventDefault();
  };

  for (const type of ['keydown', 'keyup'] as const) {
    page.addEventListener(type, beforePage, true);
    page.addEventListener(type, afterPage);
  }
  page.addEventListener('focus', (event) => event.isTrusted && arrived());
  page.addEventListener('blur', () => domFocus.checkSoon());
  page.addEventListener('pointerdown', () => manager.pointerPressed(), true);
}
