import { WHOSE_FAULT } from '../base/diagnostics.js';
import { isResource } from '../base/resource.js';
import { isPlainObject } from '../base/snapshot.js';
import type { Signature } from '../tree/attribute.js';
import type { UINode } from '../tree/ui-node.js';

/** Something that the app gave and we do not act on. */
export interface Ignored {
  readonly code: 'unsupported-attribute' | 'unsupported-option';
  /** Such as `the option dashGap of border`. */
  readonly what: string;
  readonly cure: string;
}

/** The fields of an instance of the app's own class are its own business, so only literals are checked. */
function unknownOptions(given: unknown, known: readonly string[]): string[] {
  if (Array.isArray(given)) return given.flatMap((item) => unknownOptions(item, known));
  if (!isPlainObject(given) || isResource(given)) return [];
  return Object.keys(given).filter((name) => given[name] !== undefined && !known.includes(name));
}

/** The arguments and options that a call has no parameter for. `attribute` is left out for a component's own. */
export function ignoredArguments(
  signature: Signature,
  args: readonly unknown[],
  attribute?: string,
): Ignored[] {
  const ignored: Ignored[] = [];
  const add = (what: string, cure: string): unknown =>
    ignored.push({ code: 'unsupported-option', what: attribute ? `${what} of ${attribute}` : what, cure });
  for (const [index, given] of args.entries()) {
    const known = signature[index];
    if (given === undefined || given === null || known === 'value') continue;
    if (!known) add(`argument ${index + 1}`, 'docs/reference/support-components.md lists what is supported.');
    else
      for (const name of unknownOptions(given, known))
        add(`the option ${name}`, `${WHOSE_FAULT} These are supported: ${known.join(', ') || 'none'}.`);
  }
  return ignored;
}

/** ArkTS apps often keep options in a class. A literal copy can be compared, tweened and followed as state. */
export function withLiteralOptions(signature: Signature, args: readonly unknown[]): unknown[] {
  return args.map((given, index) => {
    const known = signature[index];
    if (!known || known === 'value' || typeof given !== 'object' || given === null) return given;
    if (isPlainObject(given) || Array.isArray(given) || isResource(given)) return given;
    const names = known.filter((name) => name in given);
    return names.length > 0
      ? Object.fromEntries(names.map((name) => [name, Reflect.get(given, name)]))
      : given;
  });
}

export function reportIgnored(node: UINode, ignored: readonly Ignored[] = []): void {
  for (const { code, what, cure } of ignored)
    node.report(code, `${what} is not supported, and has no effect here.`, cure);
}
