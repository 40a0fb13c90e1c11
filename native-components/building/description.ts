import type { Ignored } from '../attributes/signature.js';
import type { Declared } from '../tree/attribute.js';
import type { Instance } from './instance.js';

/** A kind of thing that a build can describe. Descriptions of one type update one instance. */
export interface DescribedType {
  readonly name: string;
  instantiate(parent: Instance): Instance;
}

/** What one call in a build function asks for. Building only describes; reconciling changes the live tree. */
export interface Description {
  readonly type: DescribedType;
  readonly key?: string | undefined;
  readonly args: readonly unknown[];
  readonly declared: Declared;
  readonly children: readonly Description[];
  /** Attributes, arguments and options that the type does not have. */
  ignored?: Ignored[];
}

/** Nested components, counting each ForEach, branch and custom component. */
export const DEEPEST_TREE = 500;

const collecting: Description[][] = [];

/** Runs a build function and gives what it described. */
export function collect(build: (() => unknown) | undefined): Description[] {
  const described: Description[] = [];
  if (collecting.length >= DEEPEST_TREE)
    throw new RangeError(`Components nest more than ${DEEPEST_TREE} deep.`);
  collecting.push(described);
  try {
    build?.();
  } finally {
    collecting.pop();
  }
  return described;
}

/** Adds to the build that is running. */
export function describe(
  type: DescribedType,
  args: readonly unknown[],
  children?: () => unknown,
  key?: string,
): Description {
  const siblings = collecting.at(-1);
  if (!siblings) {
    throw new Error(
      `${type.name} was called outside a build function. Change state there, and let the build call it.`,
    );
  }
  const description: Description = {
    type,
    key,
    args,
    declared: {},
    children: children ? collect(children) : [],
  };
  siblings.push(description);
  return description;
}
