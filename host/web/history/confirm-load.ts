import type { PageRequest } from '../pages/page-request.js';
import type { PageWindow } from '../pages/page-window.js';
import type { WebHost } from '../web-host.js';

/** Runs `proceed` unless the page wants to stay and the app's `onBeforeUnload` agrees. That may answer later. */
export function confirmLeaving(
  host: WebHost,
  window: PageWindow | undefined,
  url: string,
  isReload: boolean,
  proceed: () => void,
): void {
  if (!window || !host.settings.onBeforeUnload) return proceed();
  const event = window.document.createEvent('BeforeUnloadEvent');
  event.initEvent('beforeunload', false, true);
  if (window.dispatchEvent(event) && !event.returnValue) return proceed();
  let isAnswered = false;
  const answer = (leaves: boolean) => (): void => {
    if (!isAnswered && leaves) proceed();
    isAnswered = true;
  };
  const result = {
    handleConfirm: answer(true),
    handlePromptConfirm: answer(true),
    handleCancel: answer(false),
  };
  const message = 'Is it OK to leave/reload this page?';
  if (host.tell('onBeforeUnload', { url, message, result, isReload }) !== true) answer(true)();
}

/** Runs `proceed` unless a form would be posted again and the app's `onDataResubmitted` does not resend it. */
export function confirmResubmission(
  host: WebHost,
  { post, postData }: PageRequest,
  proceed: () => void,
): void {
  if (!(post ?? postData) || !host.settings.onDataResubmitted) return proceed();
  let resend: (() => void) | undefined = proceed;
  host.tell('onDataResubmitted', {
    handler: { resend: () => resend?.(), cancel: () => (resend = undefined) },
  });
}
