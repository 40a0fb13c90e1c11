// Random changes of state go through a compiled page and through a plain model of a device's rules.
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { component } from './test-support/programs.js';
import { page, runArkts } from './test-support/run-arkts.js';

const PROGRAM = `@Observed class Item { constructor(public key: number, public n: number) {} }
  @ObservedV2 class Traced { @Trace seen: number = 0; unseen: number = 0 }
  @Builder function byValue(n: number) { Text('value ' + n) }
  @Builder function byReference(given: ESObject) { Text('reference ' + given.n) }
  ${component('Linked', '@ObjectLink item: Item', `Text('linked ' + this.item.n)`)}
  ${component('Child', `@Prop copy: number\n@Link shared: number\naboutToAppear() { log[1] = this }`, `Text('child ' + this.copy + ' ' + this.shared)`)}
  ${component(
    'Subject',
    `@State a: number = 0\n@State b: number = 0\nplain: number = 0\n@State open: boolean = true\n@State box: ESObject = { n: 0, inner: { n: 0 } }
     @State items: Item[] = []\ntraced: Traced = new Traced()
     aboutToAppear() { log[0] = this }\nmake(key: number, n: number) { return new Item(key, n) }`,
    `Text('plain ' + this.plain + ' ' + this.a)\nText('box ' + this.box.n + ' ' + this.box.inner.n)
     Text('traced ' + this.traced.seen + ' ' + this.traced.unseen)\nbyReference({ n: this.a })
     if (this.open) { byValue(this.a)\nChild({ copy: this.a, shared: this.b }) }
     ForEach(this.items, (item: Item) => { Text('item ' + item.key + ' ' + item.n)\nLinked({ item }) }, (item: Item) => '' + item.key)`,
  )}
  ${page('@State run: number = 0\naboutToAppear() { log[2] = this }', 'ForEach([this.run], () => { Subject() })')}`;

/** The state, and what each statement showed when it last ran. */
class Model {
  state = { a: 0, b: 0, plain: 0, open: true, n: 0, inner: 0, seen: 0, unseen: 0, items: [] };
  changed = new Set(['a', 'n', 'seen', 'open']);
  shown = {};
  branch;
  rows = new Map();

  set(name, value) {
    if (this.state[name] !== value) this.changed.add(name);
    this.state[name] = value;
  }

  /** Runs each statement that read something that has changed, and gives the texts. */
  flush() {
    const { state, changed, shown } = this;
    if (changed.has('a')) shown.plain = `plain ${state.plain} ${state.a}`;
    if (changed.has('n')) shown.box = `box ${state.n} ${state.inner}`;
    if (changed.has('seen')) shown.traced = `traced ${state.seen} ${state.unseen}`;
    this.branch = state.open
      ? (this.branch ?? { value: state.a, source: state.a, copy: state.a })
      : undefined;
    const { branch } = this;
    if (branch && branch.source !== state.a) branch.copy = branch.source = state.a;
    const rows = new Map();
    for (const item of state.items)
      if (!rows.has(item.key)) rows.set(item.key, this.rows.get(item.key) ?? { item, first: item.n });
    this.rows = rows;
    changed.clear();
    return [
      ...[shown.plain, shown.box, shown.traced, `reference ${state.a}`],
      ...(branch ? [`value ${branch.value}`, `child ${branch.copy} ${state.b}`] : []),
      ...[...rows].flatMap(([key, { item, first }]) => [`item ${key} ${first}`, `linked ${item.n}`]),
    ];
  }
}

const both = (real, model, change) => [real.items, model.state.items].forEach(change);

/** Each takes the struct, the model, two small numbers and the child. */
const CHANGES = {
  a: (real, model, n) => model.set('a', (real.a = n)),
  b: (real, model, n) => model.set('b', (real.b = n)),
  plain: (real, model, n) => model.set('plain', (real.plain = n)),
  toggle: (real, model) => model.set('open', (real.open = !real.open)),
  field: (real, model, n) => model.set('n', (real.box.n = n)),
  nested: (real, model, n) => model.set('inner', (real.box.inner.n = n)),
  traced: (real, model, n) => model.set('seen', (real.traced.seen = n)),
  untraced: (real, model, n) => model.set('unseen', (real.traced.unseen = n)),
  editProp: (_real, model, n, _key, child) => model.branch && (model.branch.copy = child.copy = n),
  editLink: (_real, model, n, _key, child) => model.branch && model.set('b', (child.shared = n)),
  push: (real, model, n, key) => [real.items.push(real.make(key, n)), model.state.items.push({ key, n })],
  replace(real, model, n, at) {
    const key = real.items[at]?.key;
    if (key !== undefined) [real.items[at], model.state.items[at]] = [real.make(key, n), { key, n }];
  },
  editItem: (real, model, n, at) => both(real, model, (items) => items[at] && (items[at].n = n)),
  remove: (real, model, _n, at) => both(real, model, (items) => items.splice(at, 1)),
  reverse: (real, model) => both(real, model, (items) => items.reverse()),
};

it('shows, after any series of events, what the rules of a device say', async () => {
  const app = await runArkts(PROGRAM);
  const change = fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), fc.nat(3), fc.nat(3));
  const events = fc.array(fc.array(change, { minLength: 1, maxLength: 4 }), { minLength: 10, maxLength: 25 });
  const agrees = fc.property(events, (series) => {
    app.log[2].run++;
    const model = new Model();
    expect(app.texts()).toEqual(model.flush());
    for (const event of series) {
      for (const [name, n, other] of event) CHANGES[name](app.log[0], model, n, other, app.log[1]);
      expect(app.texts()).toEqual(model.flush());
    }
  });
  await fc.assert(agrees, { seed: 12, numRuns: 100 });
  expect(app.codes().filter((code) => code !== 'duplicate-key')).toEqual([]);
}, 30_000);
