// Keeps error 801 from ending more than the statement, initialiser or decorator that met it. The error has been
// reported by then, as it was made.
import { isRefusal } from '../../native-components/base/business-error.js';
import { type Absence, absenceOf, missingValue } from './missing-values.js';

/** The handler round a module's top-level statement. */
export function survive(error: unknown): void {
  if (!isRefusal(error)) throw error;
}

/** Runs the initialiser of a field or a top-level variable. What it could not make is missing in its turn. */
export function attempt(initialise: () => unknown, isPrimitive = false): unknown {
  try {
    return initialise();
  } catch (error) {
    survive(error);
    const absence: Absence = {
      refuse() {
        throw error;
      },
      report() {},
    };
    return isPrimitive ? undefined : missingValue(absence, '');
  }
}

/** An imported decorator. One that is missing changes nothing, whether it is written `@A` or `@A(…)`. */
export function decorator(given: unknown, isCalled: boolean): unknown {
  const missing = absenceOf(given);
  if (!missing) return given;
  missing.absence.report(missing.path);
  return isCalled ? () => () => {} : () => {};
}
