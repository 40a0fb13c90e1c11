/** What the diagnostic about a refused call says besides the error's message. */
export interface Refusal {
  readonly code?: string;
  readonly cure?: string;
  readonly place?: string;
}

let hearRefusal: ((error: BusinessError, refusal: Refusal) => void) | undefined;

/** `listener` hears of each error 801 as it is made, because an app often catches it and says nothing. */
export function followRefusals(listener: typeof hearRefusal): void {
  hearRefusal = listener;
}

/** The error that HarmonyOS APIs throw, or hand to a callback. Apps branch on its numeric `code`. */
export class BusinessError extends Error {
  override readonly name = 'BusinessError';

  constructor(
    readonly code: number,
    message: string,
    refusal: Refusal = {},
  ) {
    super(message);
    if (code === NOT_SUPPORTED) hearRefusal?.(this, refusal);
  }
}

/** The code that every kit uses for a missing or ill-typed argument. */
export const INVALID_PARAMETER = 401;
/** The code for a capability that the device does not have. */
export const NOT_SUPPORTED = 801;

export const isRefusal = (error: unknown): error is BusinessError =>
  error instanceof BusinessError && error.code === NOT_SUPPORTED;

/** The last argument of an API's callback form. `error` is null on success. */
export type AsyncCallback<T> = (error: BusinessError | null, data: T) => void;
