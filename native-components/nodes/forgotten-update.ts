import { toRaw } from '@vue/reactivity';
import type { Instance } from '../building/instance.js';
import { shownFieldsOf } from '../building/shown-fields.js';

/** In ms. A plain object tells nobody of a change, so it is looked at this often, and must differ twice running. */
const INTERVAL = 250;

function shownValues(argument: object, fields: readonly string[]): Map<string, unknown> {
  const values = new Map<string, unknown>();
  for (const field of fields) {
    // An accessor is a traced field, which updates by itself.
    const value: unknown = Object.getOwnPropertyDescriptor(argument, field)?.value;
    if (['string', 'number', 'boolean'].includes(typeof value)) values.set(field, value);
  }
  return values;
}

/** Reports when a field that the builder shows has changed and `update` has not followed. Gives the way to stop. */
export function watchForForgottenUpdate(
  built: Instance,
  owner: string,
  builder: object,
  given: unknown,
): () => void {
  const shown = shownFieldsOf(builder);
  const argument = toRaw(given);
  if (!shown || typeof argument !== 'object' || argument === null) return () => {};
  const values = shownValues(argument, shown.fields);
  if (values.size === 0) return () => {};
  const { clock, diagnostics } = built.runtime;
  let cancel: () => void;
  const look = (suspect?: string): void => {
    if (built.isDisposed || built.runtime.isDisposed) return;
    const changed = [...values.keys()].find(
      (field) => !Object.is(Reflect.get(argument, field), values.get(field)),
    );
    if (changed === undefined || suspect === undefined) {
      cancel = clock.after(INTERVAL, () => look(changed));
      return;
    }
    diagnostics.report({
      code: 'lost-update',
      kind: 'mistake',
      place: shown.at,
      message: `${changed} has changed in the argument of a ${owner}, but this builder still shows the old value.`,
      cure: 'Call update() after changing the argument.',
      tag: built.tag,
    });
  };
  look();
  return () => cancel();
}
