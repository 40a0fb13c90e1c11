/** The error that HarmonyOS APIs throw, or hand to a callback. Apps branch on its numeric `code`. */
export class BusinessError extends Error {
  override readonly name = 'BusinessError';

  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

/** The code that every kit uses for a missing or ill-typed argument. */
export const INVALID_PARAMETER = 401;
/** The code for a capability that the device does not have. */
export const NOT_SUPPORTED = 801;

/** The last argument of an API's callback form. `error` is null on success. */
export type AsyncCallback<T> = (error: BusinessError | null, data: T) => void;
