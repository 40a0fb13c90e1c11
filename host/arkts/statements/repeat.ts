import {
  describe,
  type DescribedType,
  type Description,
} from '../../../native-components/building/description.js';
import type {
  DataChangeListener,
  IDataSource,
} from '../../../native-components/components/containers/data-source.js';
import { describeLazyItems } from '../../../native-components/components/containers/lazy-for-each.js';
import { isObject } from '../data.js';
import { unobserved } from '../dependency.js';
import { readTraced, writeTraced } from '../v2/classes.js';
import { currentLoop, type Loop, refuseOnMove, reportOn } from './for-each.js';
import { Statement } from './statement.js';

/** What an item's builder is handed. Both fields are state, so a kept item follows its data. */
class RepeatItem {
  get item(): unknown {
    return readTraced(this, 'item');
  }

  get index(): number {
    return readTraced(this, 'index') as number;
  }
}

type ItemBuilder = (repeatItem: RepeatItem) => unknown;

interface VirtualScrollOptions {
  totalCount?: number;
  reusable?: boolean;
  onTotalCount?: () => number;
  onLazyLoading?: (index: number) => void;
}

class RepeatStatement extends Statement {
  private readonly repeatItem = new RepeatItem();

  override update({ args }: Description): void {
    const [{ at, owner, statement }, build, item, index] = args as [Loop, ItemBuilder, unknown, number];
    writeTraced(this.repeatItem, 'item', item);
    writeTraced(this.repeatItem, 'index', index);
    const code = { at, owner, follows: false, run: () => build(this.repeatItem) };
    if (this.runs === 0) this.take(code);
    else if (statement?.isRefreshing) this.refresh(code);
  }
}

const ITEM: DescribedType = {
  name: 'A Repeat item',
  instantiate: (parent) => new RepeatStatement(parent, true),
};

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function defaultKey(item: unknown, index: number): string {
  if (!isObject(item)) return `${index}__${String(item)}`;
  if (!identities.has(item)) identities.set(item, ++lastIdentity);
  return `${index}__#${identities.get(item)}`;
}

/** Which built item shows which key. One whose key has gone is given a new key, so its components are reused. */
class Slots {
  private byKey = new Map<string, { id: number; template: string }>();
  private lastId = 0;

  assign(wanted: readonly { key: string; template: string }[]): number[] {
    const old = this.byKey;
    const kept = wanted.map(({ key, template }) =>
      old.get(key)?.template === template ? old.get(key) : undefined,
    );
    const taken = new Set(kept);
    const spare = new Map<string, number[]>();
    for (const slot of [...old.values()].reverse()) {
      if (taken.has(slot)) continue;
      if (!spare.has(slot.template)) spare.set(slot.template, []);
      spare.get(slot.template)!.push(slot.id);
    }
    const ids = wanted.map(
      ({ template }, index) => kept[index]?.id ?? spare.get(template)?.pop() ?? ++this.lastId,
    );
    this.byKey = new Map(wanted.map(({ key, template }, index) => [key, { id: ids[index]!, template }]));
    return ids;
  }
}

/** The array of a Repeat with `virtualScroll`, as the data source of a lazy container. */
class VirtualSource implements IDataSource {
  items: readonly unknown[] = [];
  options: VirtualScrollOptions = {};
  listener: DataChangeListener | undefined;

  totalCount(): number {
    const { onTotalCount, totalCount, onLazyLoading } = this.options;
    const given = onTotalCount ? onTotalCount() : totalCount;
    const count = given !== undefined && Number.isInteger(given) && given >= 0 ? given : this.items.length;
    return onLazyLoading ? count : Math.min(count, this.items.length);
  }

  getData(index: number): unknown {
    if (!(index in this.items)) this.options.onLazyLoading?.(index);
    return this.items[index];
  }

  registerDataChangeListener(listener: DataChangeListener): void {
    this.listener = listener;
  }

  unregisterDataChangeListener(): void {
    this.listener = undefined;
  }
}

class RepeatAttribute {
  private readonly templates = new Map<string, ItemBuilder>();
  private keyOf: (item: unknown, index: number) => string = defaultKey;
  private templateIdOf: ((item: unknown, index: number) => string) | undefined;
  private virtual: VirtualScrollOptions | undefined;

  constructor(
    private readonly loop: Loop,
    statement: Statement,
    private readonly items: readonly unknown[],
  ) {
    statement.finishers.push(() => this.describeItems(statement));
  }

  each(build: ItemBuilder): this {
    // A template of the empty type comes first, wherever it stands in the chain.
    return this.templates.has('') ? this : this.template('', build);
  }

  key(keyOf: RepeatAttribute['keyOf']): this {
    this.keyOf = keyOf;
    return this;
  }

  virtualScroll(options: VirtualScrollOptions = {}): this {
    this.virtual = options;
    return this;
  }

  template(type: string, build: ItemBuilder): this {
    this.templates.set(type, build);
    return this;
  }

  templateId(templateIdOf: RepeatAttribute['templateIdOf']): this {
    this.templateIdOf = templateIdOf;
    return this;
  }

  onMove(handler: unknown): this {
    if (handler) refuseOnMove(this.loop);
    return this;
  }

  private templateOf(item: unknown, index: number): string {
    const type = this.templateIdOf?.(item, index) ?? '';
    return this.templates.has(type) ? type : '';
  }

  private describeItem(item: unknown, index: number, template: string, key: string): void {
    describe(ITEM, [this.loop, this.templates.get(template), item, index], undefined, key);
  }

  private describeItems(statement: Statement): void {
    if (!this.templates.has('')) throw new TypeError('Repeat needs .each(), which builds an item.');
    if (this.virtual) return this.describeLazily(statement, this.virtual);
    const items = [...this.items];
    let keys = items.map((item, index) => String(this.keyOf(item, index)));
    if (new Set(keys).size < keys.length) {
      const fault = 'more than one item has the same key, so the default keys are used.';
      reportOn(this.loop, 'duplicate-key', fault, 'Give each item a key of its own.');
      keys = items.map(defaultKey);
    }
    const wanted = keys.map((key, index) => ({ key, template: this.templateOf(items[index], index) }));
    const ids = statement.remembered(Slots, () => new Slots()).assign(wanted);
    for (const [index, { template }] of wanted.entries())
      this.describeItem(items[index], index, template, String(ids[index]));
  }

  private describeLazily(statement: Statement, options: VirtualScrollOptions): void {
    const source = statement.remembered(VirtualSource, () => new VirtualSource());
    Object.assign(source, { items: this.items, options });
    // Reading every item makes the statement run again when one is replaced.
    this.items.forEach(() => {});
    source.totalCount();
    unobserved(() => source.listener?.onDataReloaded());
    const describeItem = (item: unknown, index: number): void => {
      const template = this.templateOf(item, index);
      this.describeItem(item, index, template, template);
    };
    const keyOf = this.keyOf === defaultKey ? identityKey : this.keyOf;
    describeLazyItems([source, describeItem, keyOf], {
      at: this.loop.at,
      reusesItems: options.reusable !== false,
    });
  }
}

/** With no key generator, an object's components follow it, and a plain value's stay at their index. */
function identityKey(item: unknown, index: number): string {
  return isObject(item) ? defaultKey(item, 0) : String(index);
}

export function Repeat(items: readonly unknown[] | undefined): RepeatAttribute {
  const loop = currentLoop('Repeat');
  if (!loop.statement) throw new TypeError('Repeat must be a statement of build() or of a @Builder.');
  return new RepeatAttribute(loop, loop.statement, items ?? []);
}
