import { toRaw } from '@vue/reactivity';
import { describe, type DescribedType, type Description } from '../../building/description.js';
import { Instance } from '../../building/instance.js';
import { Fragment, untracked } from '../../building/scope.js';
import type { UINode } from '../../tree/ui-node.js';
import { type DataChange, type DataChangeListener, type IDataSource, listenerFor } from './data-source.js';

type Generators<Item> = [
  source: IDataSource<Item>,
  itemGenerator: (item: Item, index: number) => unknown,
  keyGenerator?: (item: Item, index: number) => string | number,
];

/** How ArkTS's loops differ from the TypeScript one. */
interface LazyOptions {
  /** File and line. */
  readonly at?: string;
  /** As on a device, an item is read again only if the data source says that it has changed. */
  readonly keysOnlyWhatChanged?: boolean;
  /** The components of an item that has left are given to the next that comes. */
  readonly reusesItems?: boolean;
}

/** A device's default key. An item keeps it when others are added before it, so two may rightly share one. */
export const indexKey = (_item: unknown, index: number): number => index;

const RELOADED: DataChange = { indexAfter: (index) => index, touches: () => true, isBatch: false };

/** The node that belongs to the instance itself. Groups and plain custom components have none. */
export function ownNodeOf(instance: Instance): UINode | undefined {
  const [first] = instance.nodes;
  return first?.instance === instance ? first : undefined;
}

/** Outside a lazy container every item is built, so their number is limited. */
const MOST_EAGER_ITEMS = 10_000;

interface Built {
  key: unknown;
  readonly fragment: Fragment;
  item: unknown;
  index: number;
  node: UINode | undefined;
}

/** Holds the items of one LazyForEach that are built now. Its container says which those are. */
export class LazyItems extends Instance {
  count = 0;
  private generators!: Generators<unknown>;
  private options: LazyOptions = {};
  private takesBatches: boolean | undefined;
  private readonly container: UINode | undefined;
  private readonly listener: DataChangeListener = listenerFor((change) => {
    this.refuseMixedCalls(change);
    this.dataChanged(change);
  });
  private readonly built = new Map<number, Built>();
  /** Built before the data last changed. Each is taken up again if an item in view has its key. */
  private readonly stale = new Map<unknown, Built>();
  private readonly spare: Built[] = [];
  private isBuildingAll = false;

  constructor(parent: Instance) {
    super(parent.runtime, parent);
    let above: Instance | undefined = parent;
    while (above && !ownNodeOf(above)) above = above.parent;
    this.container = above && ownNodeOf(above);
  }

  override get nodes(): readonly UINode[] {
    return this.all.sort((one, other) => one.index - other.index).flatMap(({ node }) => node ?? []);
  }

  override update({ args }: Description): void {
    const old = this.generators?.[0];
    [this.generators, this.options] = args as [Generators<unknown>, LazyOptions];
    const [source] = this.generators;
    if (toRaw(source) === toRaw(old)) {
      for (const { fragment } of this.built.values()) fragment.rebuild();
      return;
    }
    this.ask('unregisterDataChangeListener', () => old?.unregisterDataChangeListener(this.listener));
    this.ask('registerDataChangeListener', () => source.registerDataChangeListener(this.listener));
    this.dataChanged(RELOADED);
    if (!this.isLazy) this.rebuild();
  }

  override dispose(): void {
    this.ask('unregisterDataChangeListener', () =>
      this.generators[0].unregisterDataChangeListener(this.listener),
    );
    this.runtime.builds.remove(this);
    for (const { fragment } of [...this.all, ...this.spare.splice(0)]) fragment.dispose();
    this.built.clear();
    this.stale.clear();
    super.dispose();
  }

  /** Reads the count again. Call it before asking for items. */
  refresh(): void {
    const count = this.ask('totalCount', () => this.generators[0].totalCount()) ?? 0;
    this.count = Number.isSafeInteger(count) && count >= 0 ? count : 0;
    if (this.count !== count)
      this.report('bad-data-source', `totalCount gave ${count}.`, 'Return the number of items.');
  }

  /** Builds the item if need be. */
  nodeAt(index: number): UINode | undefined {
    return (this.built.get(index) ?? this.build(index)).node;
  }

  /** Where a built item stands now, after any insertions and deletions. */
  indexOf(node: UINode): number | undefined {
    return this.all.find((built) => built.node === node)?.index;
  }

  /** Disposes the items that are not wanted. */
  keepOnly(isWanted: (index: number) => boolean): void {
    const unwanted = [
      ...this.stale.values(),
      ...[...this.built.values()].filter(({ index }) => !isWanted(index)),
    ];
    this.stale.clear();
    for (const built of unwanted) if (this.built.get(built.index) === built) this.built.delete(built.index);
    const room = this.options.reusesItems ? Math.max(0, this.built.size - this.spare.length) : 0;
    this.spare.push(...unwanted.slice(0, room));
    for (const { fragment } of unwanted.slice(room)) fragment.dispose();
    this.childNodesChanged();
  }

  /** Builds every item, for a container that cannot say which are in view. */
  rebuild(): void {
    this.refresh();
    if (this.count > MOST_EAGER_ITEMS) {
      const message = `${this.count} items are too many to build at once; the limit is ${MOST_EAGER_ITEMS}.`;
      this.report('too-many-items', message, 'Put it directly in a List, a Grid or a Swiper.');
      this.count = 0;
    }
    this.runtime.builds.run(this, () => {
      this.isBuildingAll = true;
      for (let index = 0; index < this.count; index++) this.nodeAt(index);
      this.isBuildingAll = false;
      this.keepOnly((index) => index < this.count);
    });
  }

  /** A container that asks for its items one by one declares `buildsLazily`. */
  private get isLazy(): boolean {
    return this.container !== undefined && 'buildsLazily' in this.container;
  }

  private get all(): Built[] {
    return [...this.built.values(), ...this.stale.values()];
  }

  private refuseMixedCalls({ isBatch }: DataChange): void {
    if (this.options.keysOnlyWhatChanged && (this.takesBatches ??= isBatch) !== isBatch)
      throw new Error('onDatasetChange cannot be used with the other methods of a DataChangeListener.');
  }

  private dataChanged(change: DataChange): void {
    if (this.isDisposed) return;
    const before = [...this.built.values()];
    this.built.clear();
    for (const built of this.stale.values()) built.index = change.indexAfter(built.index);
    for (const built of before) {
      const stays = this.options.keysOnlyWhatChanged && !change.touches(built.index);
      built.index = change.indexAfter(built.index);
      if (stays && !this.built.has(built.index)) this.built.set(built.index, built);
      else this.stale.set(this.stale.has(built.key) ? built : built.key, built);
    }
    if (this.isLazy) this.container!.invalidate('layout');
    else this.runtime.builds.add(this);
  }

  private build(index: number): Built {
    const [source, , keyGenerator] = this.generators;
    const item = this.ask('getData', () => source.getData(index));
    const key = keyGenerator
      ? String(this.ask('key generator', () => keyGenerator(item, index)))
      : toRaw(item);
    if (
      keyGenerator &&
      keyGenerator !== indexKey &&
      this.isLazy &&
      [...this.built.values()].some((other) => other.key === key)
    )
      this.report(
        'duplicate-key',
        `more than one item has the key "${String(key)}".`,
        'Give each item a key of its own.',
      );
    const spare = this.stale.has(key) ? undefined : this.spare.pop();
    const built = Object.assign(this.stale.get(key) ?? spare ?? this.create(key), { key, item, index });
    this.stale.delete(key);
    this.built.set(index, built);
    built.fragment.rebuild();
    if (spare && !this.isBuildingAll) this.childNodesChanged();
    return built;
  }

  private create(key: unknown): Built {
    const fragment = new Fragment(this.runtime, {
      name: 'A LazyForEach item',
      parent: this,
      build: () => this.generators[1](built.item, built.index),
      built: ([node, ...more]) => {
        if (more.length > 0)
          this.report('too-many-children', 'an item makes one root component.', 'Wrap them in a container.');
        if (built.node === node) return;
        built.node = node;
        if (!this.isBuildingAll) this.childNodesChanged();
      },
    });
    const built: Built = { key, fragment, item: undefined, index: 0, node: undefined };
    return built;
  }

  private ask<T>(what: string, question: () => T): T | undefined {
    return untracked(() => this.runtime.diagnostics.guard(`LazyForEach's ${what}`, question, this.tag));
  }

  private report(code: string, message: string, cure: string): void {
    this.runtime.diagnostics.report({
      code,
      kind: 'mistake',
      place: this.options.at,
      message: `LazyForEach: ${message}`,
      cure,
      tag: this.tag,
    });
  }
}

const LAZY_LOOP: DescribedType = { name: 'LazyForEach', instantiate: (parent) => new LazyItems(parent) };

/**
 * In a List, Grid or Swiper, builds only the items in view; elsewhere, all of them. After a change of the data,
 * components follow their key. With no `keyGenerator` an item is its own key.
 */
export function LazyForEach<Item>(...generators: Generators<Item>): void {
  describeLazyItems(generators, {});
}

export function describeLazyItems<Item>(generators: Generators<Item>, options: LazyOptions): void {
  if (typeof generators[0]?.totalCount !== 'function')
    throw new TypeError('LazyForEach takes an IDataSource. For an array, use ForEach.');
  describe(LAZY_LOOP, [generators, options]);
}
