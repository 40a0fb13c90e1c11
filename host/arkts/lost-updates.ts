// A device is silent when the app changes something that is on screen and that nothing observes. These notice it.
import type { Instance } from '../../native-components/building/instance.js';
import { descendantsOf, type UINode } from '../../native-components/tree/ui-node.js';
import { FieldDependencies, isRendering } from './dependency.js';
import type { Statement } from './statements/statement.js';

/** How long the app has to put things right, in ms. A correct one may change plain data first and state after. */
const GRACE = 300;

const CURES = {
  member: 'Make the member a state variable: @State, or @Local in a V2 component.',
  field:
    'Hand the @Observed object to a child component that takes it with @ObjectLink, or use @ObservedV2 and @Trace.',
};

const shownFields = new FieldDependencies();
const suspects = new WeakSet<Instance>();

export const isPrintable = (value: unknown): value is string | number | boolean =>
  ['string', 'number', 'boolean'].includes(typeof value) && value !== '';

function textOf({ typeName, args: [content] }: UINode): string[] {
  const showsText = ['Text', 'Span', 'Button'].includes(typeName);
  return showsText && isPrintable(content) ? [String(content)] : [];
}

/** The texts that a part of the UI shows now. */
export const textsUnder = (part: Instance): string[] =>
  part.nodes.flatMap((node) => [...descendantsOf(node)].flatMap(textOf));

/** Reports after the grace time, if the part is still there and `findFault` then gives a message. */
export function suspectLostUpdate(part: Statement, cure: string, findFault: () => string | undefined): void {
  if (suspects.has(part)) return;
  suspects.add(part);
  const { clock, diagnostics } = part.runtime;
  clock.after(GRACE, () => {
    suspects.delete(part);
    const message = part.isDisposed ? undefined : findFault();
    if (message)
      diagnostics.report({
        code: 'lost-update',
        kind: 'mistake',
        place: part.at,
        message,
        cure,
        tag: part.tag,
      });
  });
}

export function noteFieldRead(owner: object, key: string, value: unknown): void {
  if (isRendering() && isPrintable(value)) shownFields.track(owner, key);
}

/** Only text counts as shown: an option such as the first index of `Tabs` may rightly come from a plain member. */
export function noteFieldWrite(
  owner: object,
  key: PropertyKey,
  before: unknown,
  kind: keyof typeof CURES,
): void {
  for (const statement of (shownFields.of(owner)?.get(key)?.readers ?? []) as Iterable<Statement>) {
    const { runs, nodes } = statement;
    if (!isPrintable(before) || !nodes.flatMap(textOf).some((text) => text.includes(String(before))))
      continue;
    suspectLostUpdate(statement, CURES[kind], () =>
      statement.runs === runs && !statement.isStale && Reflect.get(owner, key) !== before
        ? `The ${kind} ${String(key)} has changed, but this text still shows its old value, because nothing here observes it.`
        : undefined,
    );
  }
}
