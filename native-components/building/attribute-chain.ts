import { type Ignored, ignoredArguments, withLiteralOptions } from '../attributes/signature.js';
import { WHOSE_FAULT } from '../base/diagnostics.js';
import { namesMember } from '../base/missing-methods.js';
import type { AttributeTable, Capture } from '../tree/attribute.js';
import type { Description } from './description.js';

const DESCRIPTION = Symbol('description');

interface Chain {
  [DESCRIPTION]: Description;
}

/** What a component's chained attributes write to. */
export const descriptionOf = (chain: object): Description => (chain as Chain)[DESCRIPTION];

function note(description: Description, ignored: readonly Ignored[]): void {
  if (ignored.length > 0) (description.ignored ??= []).push(...ignored);
}

// Ends every chain's prototypes, so that an attribute we lack is reported and the rest of the build stands.
const unknownAttributes: object = new Proxy(
  {},
  {
    get: (target, name) =>
      name in target || !namesMember(name)
        ? (Reflect.get(target, name) as unknown)
        : function (this: Chain): Chain {
            const cure = `${WHOSE_FAULT} docs/reference/support-components.md lists what is supported.`;
            note(this[DESCRIPTION], [{ code: 'unsupported-attribute', what: `the attribute ${name}`, cure }]);
            return this;
          },
  },
);

/** Gives a function that wraps a description in the chained methods of a table. */
export function chainFor(table: AttributeTable): (description: Description) => object {
  const methods = Object.create(unknownAttributes) as object;
  const wrap = (description: Description): Chain =>
    Object.create(methods, { [DESCRIPTION]: { value: description } }) as Chain;
  for (const [name, attribute] of Object.entries(table)) {
    Object.defineProperty(methods, name, {
      value(this: Chain, ...args: unknown[]): Chain {
        const description = this[DESCRIPTION];
        const capture: Capture = (style) => {
          const blank = { ...description, declared: {}, ignored: (description.ignored ??= []) };
          style(wrap(blank) as never);
          return blank.declared;
        };
        const { takes } = attribute;
        if (takes) note(description, ignoredArguments(takes, args, name));
        attribute.write(
          description.declared,
          name,
          (takes ? withLiteralOptions(takes, args) : args) as never,
          capture,
        );
        return this;
      },
    });
  }
  return wrap;
}
