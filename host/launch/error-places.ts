import { describeError, locateErrorsWith, placeOfError } from '../../native-components/base/diagnostics.js';
import { activeRuntimeIfAny } from '../../native-components/tree/active-runtime.js';

/** The default of 10 often ends before the first frame of the app's own. */
const FRAMES_KEPT = 50;
const APP_FRAME = /(?<=\/@same-layer\/)app[\w-]*\.js:\d+:\d+/g;

/** The request is synchronous because a diagnostic is, and is made once for each distinct stack. */
function ask(url: string, frames: string): string | undefined {
  const request = new XMLHttpRequest();
  request.open('GET', `${url}?frames=${frames}`, false);
  try {
    request.send();
  } catch {
    // The server has stopped. The error is still worth reporting.
    return undefined;
  }
  return (request.status === 200 && request.responseText) || undefined;
}

function reportUncaught(cause: unknown): void {
  if (!placeOfError(cause)) return;
  activeRuntimeIfAny()?.diagnostics.report({
    code: 'uncaught-error',
    kind: 'error',
    message: `Nothing caught this error: ${describeError(cause)}`,
    cure: 'Catch it where it is thrown, or add a catch to its promise.',
    cause,
  });
}

/** Gives the errors of the app's code their file and line, which the server at `url` finds in its source maps. */
export function locateErrorsAt(url: string): void {
  const known = new Map<string, string | undefined>();
  Object.assign(Error, { stackTraceLimit: FRAMES_KEPT });
  locateErrorsWith(({ stack }) => {
    const frames = stack?.match(APP_FRAME)?.join();
    if (frames && !known.has(frames)) known.set(frames, ask(url, frames));
    return frames && known.get(frames);
  });
  addEventListener('error', ({ error }) => reportUncaught(error));
  addEventListener('unhandledrejection', ({ reason }) => reportUncaught(reason));
}
