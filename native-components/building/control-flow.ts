import { toRaw } from '@vue/reactivity';
import { activeRuntime } from '../tree/active-runtime.js';
import { describe, type DescribedType } from './description.js';
import { Instance } from './instance.js';

const group = (name: string): DescribedType => ({
  name,
  instantiate: (parent) => new Instance(parent.runtime, parent),
});
const [BRANCH, LOOP, ITEM] = [group('If'), group('ForEach'), group('ForEach item')];

/**
 * A conditional whose branches keep apart: when `branch` changes, what the old one built is disposed.
 * A plain `if` also works, but then components of one type on either side of it may trade places and state.
 */
export function If(branch: number | string | boolean, build?: () => unknown): void {
  describe(BRANCH, [], () => describe(ITEM, [], build, String(branch)));
}

/** Makes what `build` describes follow its key when its siblings come and go. */
export function describeKeyed(key: string | number, build: () => unknown): void {
  describe(ITEM, [], build, String(key));
}

// Remembered, so that a change inside an item updates its components rather than replace them.
const contentKeys = new WeakMap<object, string>();

/** The key that ArkUI gives an item when the app names none. */
function defaultKey(item: unknown, index: number): string {
  if (typeof item !== 'object' || item === null) return `${index}__${String(item)}`;
  const raw = toRaw(item);
  if (!contentKeys.has(raw)) {
    try {
      contentKeys.set(raw, JSON.stringify(raw));
    } catch (cause) {
      throw new TypeError('An item cannot be written as JSON, so it needs a key generator.', { cause });
    }
  }
  return `${index}__${contentKeys.get(raw)}`;
}

/** Builds once for each item. Components follow their key when items move; a repeated key is skipped. */
export function ForEach<Item>(
  items: readonly Item[] | undefined,
  itemGenerator: (item: Item, index: number) => unknown,
  keyGenerator: (item: Item, index: number) => string | number = defaultKey,
): void {
  describe(LOOP, [], () => {
    const seen = new Set<string>();
    items?.forEach((item, index) => {
      const key = String(keyGenerator(item, index));
      if (!seen.has(key)) describe(ITEM, [], () => itemGenerator(item, index), key);
      else {
        activeRuntime('ForEach').diagnostics.report({
          code: 'duplicate-key',
          kind: 'mistake',
          message: `ForEach: more than one item has the key "${key}". Only the first is built.`,
          cure: 'Give each item a key of its own.',
        });
      }
      seen.add(key);
    });
  });
}
