import { type BusinessError, isRefusal, type Refusal } from './business-error.js';
import { Signal } from './signal.js';

/** `error`: something failed. `mistake`: it cannot work as written. `portability`: it works here, not on a device. */
export type DiagnosticKind = 'error' | 'mistake' | 'portability';

export interface Diagnostic {
  /** Stable and kebab-case, such as `root-size-mismatch`. */
  readonly code: string;
  readonly kind: DiagnosticKind;
  /** Names the cause. It may quote the page, so show it as text. */
  readonly message: string;
  /** What to change. */
  readonly cure: string;
  /** Where in the app's code, as `file:line` from the project's root. The message starts with it. */
  readonly place?: string;
  /** The same-layer tag concerned. A tag that did not match has no `embedId`. */
  readonly tag?: { readonly id: string; readonly type: string; readonly embedId?: string };
  /** The thrown value, where there was one. */
  readonly cause?: unknown;
}

/** A diagnostic as it is handed in. Without a `place`, the stack of `origin` or of `cause` gives one. */
export interface Report extends Diagnostic {
  readonly origin?: Error;
}

export const SUPPORT_CURE = '"same-layer check" lists all that this project uses and same-layer lacks.';

/** We cannot tell a name that we lack from one that is misspelt. The IDE can. */
export const WHOSE_FAULT = 'If DevEco Studio accepts the name, your code is right and same-layer lacks it.';

/** Where a code is explained, as a path from the package's root. */
export const manualEntryOf = (code: string): string => `docs/reference/diagnostics.md#${code}`;

/** Whether it is about something that the app needs and does not get here. `--strict` fails on these. */
export const isGap = ({ code }: Diagnostic): boolean =>
  code.startsWith('unsupported-') || code === 'missing-package';

let findPlace: ((error: Error) => string | undefined) | undefined;

/** For the host page, which can ask the server what a stack's frames mean. */
export function locateErrorsWith(locator: typeof findPlace): void {
  findPlace = locator;
}

/** The innermost line of the app's own code in an error's stack, where that can be known. */
export const placeOfError = (error: unknown): string | undefined =>
  // A compile error's message has the place, and its stack has none.
  error instanceof Error && error.name !== 'CompileError' ? findPlace?.(error) : undefined;

function withPlace({ origin, ...diagnostic }: Report): Diagnostic {
  const place = diagnostic.place ?? placeOfError(origin ?? diagnostic.cause);
  return place ? { ...diagnostic, place, message: `${place}: ${diagnostic.message}` } : diagnostic;
}

/** Says whose fault a throw is, as far as its stack can tell. */
function cureForThrow(cause: unknown): string {
  if (isRefusal(cause)) return 'Your code may be right: it needs something that is missing here.';
  const isOutsideApp = findPlace !== undefined && cause instanceof Error && !placeOfError(cause);
  return isOutsideApp
    ? 'No line of your code is in its stack. Check the values that you pass; if they are right, the fault is in same-layer.'
    : 'Mend the error in your code; the console has its stack.';
}

/** A page can mint distinct messages without end. */
const MOST_KEPT = 1000;

export function describeError(error: unknown): string {
  if (typeof error === 'object' && error !== null && 'message' in error) return String(error.message);
  return String(error);
}

/** The one channel for mistakes, faults and portability notes. Each distinct diagnostic is reported once. */
export class Diagnostics {
  /** Fires at each throw that `guard` catches, even a repeated one. A rejection comes with its promise. */
  readonly threw = new Signal<[cause: unknown, promise?: Promise<unknown>]>();
  /** Fires at each report, even a repeated one. */
  readonly reported = new Signal<[Diagnostic]>();
  private readonly kept = new Map<string, Diagnostic>();
  private readonly listeners = new Set<(diagnostic: Diagnostic) => void>();

  /** `entering` runs before each guarded piece of the app's code. */
  constructor(private readonly entering?: () => void) {}

  get all(): Diagnostic[] {
    return [...this.kept.values()];
  }

  report(report: Report): void {
    const diagnostic = withPlace(report);
    const { code, message, tag } = diagnostic;
    const key = JSON.stringify([code, message, tag?.id, tag?.type]);
    this.reported.emit(diagnostic);
    if (this.kept.has(key)) return;
    this.kept.set(key, diagnostic);
    if (this.kept.size > MOST_KEPT) this.kept.delete(this.kept.keys().next().value!);
    for (const listener of [...this.listeners]) listener(diagnostic);
  }

  reportRefusal(
    error: BusinessError,
    { code = 'unsupported-api', cure = SUPPORT_CURE, place }: Refusal,
  ): void {
    this.report({ code, kind: 'error', message: error.message, cure, place, origin: error });
  }

  /** Hears later diagnostics until the returned function is called. */
  subscribe(listener: (diagnostic: Diagnostic) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Runs the app's code. A throw, or the rejection of a returned promise, is reported and goes no further. */
  guard<T>(what: string, callback: () => T, tag?: Diagnostic['tag']): T | undefined {
    const fail = (cause: unknown, promise?: Promise<unknown>): void => {
      this.report({
        code: 'callback-threw',
        kind: 'error',
        message: `${what} threw: ${describeError(cause)}`,
        cure: `${cureForThrow(cause)} The rest of the app carries on.`,
        tag,
        cause,
      });
      this.threw.emit(cause, promise);
    };
    this.entering?.();
    try {
      const result = callback();
      if (result instanceof Promise) result.catch((cause: unknown) => fail(cause, result));
      return result;
    } catch (cause) {
      fail(cause);
      return undefined;
    }
  }
}
