// ForEach and LazyForEach as a device has them: an item is built once for its key.
import {
  describe,
  type DescribedType,
  type Description,
} from '../../../native-components/building/description.js';
import type { IDataSource } from '../../../native-components/components/containers/data-source.js';
import {
  describeLazyItems,
  indexKey,
} from '../../../native-components/components/containers/lazy-for-each.js';
import { activeRuntime } from '../../../native-components/tree/active-runtime.js';
import { suspectLostUpdate } from '../lost-updates.js';
import { KeptItem } from './kept-item.js';
import { type Code, currentOwner, runningStatement, Statement } from './statement.js';

type ItemGenerator<Item> = (item: Item, index: number) => unknown;
type KeyGenerator<Item> = (item: Item, index: number) => string | number;

/** What a loop's chained attributes are. */
export interface DynamicNode {
  onMove(handler: unknown): DynamicNode;
}

/** One run of a loop's statement. */
export interface Loop {
  readonly name: string;
  readonly at: string;
  readonly statement: Statement | undefined;
  readonly owner: Code['owner'];
}

export function currentLoop(name: string): Loop {
  const statement = runningStatement();
  return { name, statement, at: statement?.at ?? name, owner: currentOwner() };
}

export function reportOn({ name, at, statement }: Loop, code: string, fault: string, cure: string): void {
  const { diagnostics } = statement?.runtime ?? activeRuntime(name);
  diagnostics.report({
    code,
    kind: 'mistake',
    place: at,
    message: `${name}: ${fault}`,
    cure,
    tag: statement?.tag,
  });
}

export function refuseOnMove(loop: Loop): void {
  const fault = 'the attribute onMove is not supported, so its items cannot be sorted by dragging.';
  reportOn(loop, 'unsupported-attribute', fault, 'Change the order of the data in your test instead.');
}

function dynamicNode(loop: Loop): DynamicNode {
  const node: DynamicNode = {
    onMove(handler) {
      if (handler) refuseOnMove(loop);
      return node;
    },
  };
  return node;
}

type ItemArgs = [loop: Loop, generator: ItemGenerator<unknown>, item: unknown, index: number];

class ItemStatement extends Statement {
  private kept: KeptItem | undefined;

  override update({ args }: Description): void {
    const [loop, generator, item, index] = args as ItemArgs;
    if (this.kept && !loop.statement?.isRefreshing) return this.kept.compare(item, this, loop.name);
    const kept = (this.kept ??= new KeptItem(item, index, generator));
    const code = {
      at: loop.at,
      owner: loop.owner,
      follows: false,
      run: () => generator(kept.item, kept.index),
    };
    if (this.runs === 0) this.take(code);
    else this.refresh(code);
  }
}

const ITEM: DescribedType = { name: 'An item', instantiate: (parent) => new ItemStatement(parent, true) };

function defaultKey(item: unknown, index: number): string {
  try {
    return `${index}__${JSON.stringify(item)}`;
  } catch (cause) {
    throw new TypeError('An item cannot be written as JSON, so ForEach needs a key generator.', { cause });
  }
}

export function ForEach<Item>(
  items: readonly Item[] | undefined,
  generator: ItemGenerator<Item>,
  keyGenerator: KeyGenerator<Item> = defaultKey,
): DynamicNode {
  const loop = currentLoop('ForEach');
  // An item that uses its index is built again when that changes, unless the key generator takes the index itself.
  const addsIndex = generator.length > 1 && keyGenerator.length < 2;
  const seen = new Set<string>();
  items?.forEach((item, index) => {
    const key = `${addsIndex ? `${index}_` : ''}${keyGenerator(item, index)}`;
    if (!seen.has(key)) describe(ITEM, [loop, generator, item, index], undefined, key);
    else {
      const fault = `more than one item has the key "${key}". Only the first is built.`;
      reportOn(loop, 'duplicate-key', fault, 'Give each item a key of its own.');
    }
    seen.add(key);
  });
  return dynamicNode(loop);
}

export function LazyForEach<Item>(
  source: IDataSource<Item>,
  generator: ItemGenerator<Item>,
  keyGenerator: KeyGenerator<Item> = indexKey,
): DynamicNode {
  const loop = currentLoop('LazyForEach');
  const { statement, at } = loop;
  const first = statement?.remembered(LazyForEach, () => source) ?? source;
  if (statement && first !== source) {
    suspectLostUpdate(
      statement,
      'Keep one data source: change its data, then call onDataReloaded on its listeners.',
      () => 'LazyForEach was given another data source, but it keeps the first.',
    );
  }
  const describeItem = (item: Item, index: number): unknown => describe(ITEM, [loop, generator, item, index]);
  describeLazyItems([first, describeItem, keyGenerator], { at, keysOnlyWhatChanged: true });
  return dynamicNode(loop);
}
