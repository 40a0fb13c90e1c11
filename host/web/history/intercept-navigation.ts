import { resolveUrlAlias } from '../../../native-components/base/url-aliases.js';
import { quiet } from '../../../web-content/tags/quiet.js';
import type { FormPost } from '../pages/page-request.js';
import type { PageWindow } from '../pages/page-window.js';
import type { HistoryRequests, PageHistory } from './page-history.js';

/** The part of the Navigation API's event that we read. */
export interface NavigateEvent extends Event {
  readonly navigationType: 'push' | 'replace' | 'reload' | 'traverse';
  readonly destination: { readonly url: string; readonly sameDocument: boolean };
  readonly userInitiated: boolean;
  readonly downloadRequest: string | null;
  readonly formData: FormData | null;
  readonly sourceElement?: Element | null;
}

/** On a device the page is the top window, and opens no others without `multiWindowAccess`, so all of these mean the page itself. */
const OUTER_TARGET = /^_(top|parent|blank)$/i;

export function formPost(
  { formData, sourceElement }: NavigateEvent,
  document: Document,
): FormPost | undefined {
  if (!formData) return undefined;
  const form =
    (sourceElement?.localName === 'form'
      ? sourceElement
      : (sourceElement as HTMLButtonElement | null)?.form) ?? null;
  return {
    fields: [...formData],
    enctype: sourceElement?.getAttribute('formenctype') ?? form?.getAttribute('enctype') ?? '',
    charset: form?.getAttribute('accept-charset') ?? document.characterSet,
  };
}

/** Points a link or form at its own frame for as long as the browser needs to act on this event. Gives its real target. */
function retargetToSelf(event: Event, window: PageWindow): string | undefined {
  const { document } = window;
  const selector = event.type === 'submit' ? 'form' : 'a[href], area[href]';
  const element = event
    .composedPath()
    .find((node): node is Element => node instanceof window.Element && quiet(node).matches(selector));
  if (!element) return undefined;
  const own = element.getAttribute('target');
  const target = own ?? document.querySelector('base[target]')?.getAttribute('target') ?? '';
  if (!OUTER_TARGET.test(target)) return undefined;
  element.setAttribute('target', '_self');
  setTimeout(() => (own === null ? element.removeAttribute('target') : element.setAttribute('target', own)));
  return target;
}

/**
 * Cancels each navigation that the page starts and hands it to the Web component, which loads it in a new
 * frame. In a browser without the Navigation API the frame navigates by itself, and is followed.
 */
export function interceptNavigation(
  window: PageWindow,
  history: PageHistory,
  requests: HistoryRequests,
): void {
  const { document } = window;
  const { navigation } = window as { navigation?: EventTarget };

  let wantsWindow = false;

  function onNavigate(event: NavigateEvent): void {
    const { navigationType: type, destination, userInitiated } = event;
    if (!event.cancelable || event.downloadRequest !== null || type === 'traverse') return;
    if (destination.sameDocument && type === 'replace') return;
    event.preventDefault();
    if (type === 'reload') return requests.reload();
    const url = resolveUrlAlias(history.addresses.toApp(destination.url));
    if (destination.sameDocument) return history.jumpTo(url);
    const request = {
      url,
      post: formPost(event, document),
      referrer: history.url,
      byGesture: userInitiated,
      wantsWindow,
    };
    requests.navigate(request, type === 'replace');
  }

  navigation?.addEventListener('navigate', (event) => onNavigate(event as NavigateEvent));
  for (const type of ['click', 'submit'])
    window.addEventListener(
      type,
      (event) => {
        if (retargetToSelf(event, window)?.toLowerCase() !== '_blank') return;
        wantsWindow = true;
        setTimeout(() => (wantsWindow = false));
      },
      true,
    );

  const open = window.open.bind(window);
  window.open = (url, target = '_blank', features): Window | null => {
    if (target && !OUTER_TARGET.test(target)) return open(url, target, features);
    return url ? open(url, '_self') : null;
  };
}
