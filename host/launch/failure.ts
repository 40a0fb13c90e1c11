import { describeError, isGap, placeOfError } from '../../native-components/base/diagnostics.js';
import { observeMounts } from '../screen/mount.js';

/** Its message names the place already. */
export class StartFailure extends Error {}

/** Covers the page with the reason that the app did not start. */
export function showFailure(error: unknown, title = 'The app did not start'): void {
  if (window.sameLayerError !== undefined) return;
  // A compile error's stack says nothing: its message has the place.
  const isCompileError = error instanceof Error && error.name === 'CompileError';
  const place = isCompileError || error instanceof StartFailure ? undefined : placeOfError(error);
  const message = `${place ? `${place}: ` : ''}${describeError(error)}`;
  window.sameLayerError = message;
  console.error('[same-layer]', message, ...(isCompileError ? [] : [error]));

  const panel = document.body.appendChild(document.createElement('div'));
  panel.role = 'alert';
  panel.style.cssText =
    'position: fixed; inset: 0; z-index: 2147483647; overflow: auto; padding: 16px 32px; ' +
    'background: #fff; color: #1d232b; font: 15px/1.5 system-ui, sans-serif';
  const heading = Object.assign(document.createElement('h1'), { textContent: title });
  heading.style.cssText = 'font-size: 20px; color: #b3261e';
  const cause = Object.assign(document.createElement('pre'), { textContent: message });
  cause.style.cssText = 'padding: 16px; border-radius: 8px; background: #f4f5f7; white-space: pre-wrap';
  panel.append(heading, cause);
}

/** For `--strict`: the first thing that the app needs and does not get is a failure. */
export function failOnGaps(): void {
  observeMounts(({ diagnostics }) =>
    diagnostics.subscribe((diagnostic) => {
      if (isGap(diagnostic)) showFailure(`${diagnostic.message} ${diagnostic.cure}`, 'Stopped by --strict');
    }),
  );
}
