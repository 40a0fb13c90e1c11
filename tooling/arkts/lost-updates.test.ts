import { expect, it } from 'vitest';
import { button, component, SOURCE } from './test-support/programs.js';
import { INDEX, page, runArkts } from './test-support/run-arkts.js';

const ABOVE = `import { BuilderNode } from '@kit.ArkUI'
  ${SOURCE}
  @Observed class Fruit { seen: number = 0; constructor(public code: string, public name: string) {} }
  ${component('Linked', '@ObjectLink fruit: Fruit', 'Text(this.fruit.name)')}
  @Builder function caption(fruit: Fruit) { Text(fruit.name).onClick(() => fruit.seen) } // the builder
  @Builder function word(text: string) { Text(text) }`;

const MEMBERS = `@State fruits: Fruit[] = [new Fruit('a', 'apple')]\n@State title: string = 'old title'\nplain: string = 'old plain'
  @State source: Source = new Source([])\nloose: ESObject = { name: 'pear', seen: 0 }\nnode: BuilderNode<[Fruit]> = new BuilderNode(this.getUIContext())
  aboutToAppear() { this.node.build(wrapBuilder(caption), this.loose) }`;

const loop = (item: string) =>
  `ForEach(this.fruits, (fruit: Fruit) => { ${item} }, (fruit: Fruit) => fruit.code)`;

/** Gives each diagnostic with the text of the line that it names. */
async function diagnosticsAfter(ui: string, ...changes: string[]) {
  const program = `${ABOVE}\n${page(MEMBERS, [ui, ...changes.map((change, index) => button(`step${index}`, change))].join('\n'))}`;
  const app = await runArkts(program);
  for (const index of changes.keys()) {
    app.click(`step${index}`);
    app.clock.advance(1000);
  }
  return app.runtime.diagnostics.all.map(({ code, place = '', cure }) => ({
    code,
    cure,
    line: program.split('\n')[Number(place.replace(`${INDEX}:`, '')) - 1],
  }));
}

it.each([
  ['a replaced item', loop('Text(fruit.name)'), `this.fruits = [new Fruit('a', 'apricot')]`, 'into its key'],
  [
    'a replaced item that a child shows',
    loop('Linked({ fruit })'),
    `this.fruits[0] = new Fruit('a', 'apricot')`,
    'into its key',
  ],
  [
    'a nested object with no @ObjectLink',
    'Text(this.fruits[0].name)',
    `this.fruits[0].name = 'apricot'`,
    '@ObjectLink',
  ],
  ['a plain member', 'Text(this.plain)', `this.plain = 'new'`, '@State'],
  ['state that a builder took by value', 'word(this.title)', `this.title = 'new'`, 'one object literal'],
  [
    'another data source',
    'LazyForEach(this.source, (n: number) => { Row() })',
    'this.source = new Source([1])',
    'onDataReloaded',
  ],
])('names the line and the remedy for %s', async (_what, line, change, remedy) => {
  expect(await diagnosticsAfter(line, change)).toEqual([
    { code: 'lost-update', line, cure: expect.stringContaining(remedy) },
  ]);
});

it('names the builder of a BuilderNode that had no update(), and the loop with a duplicate key', async () => {
  const found = await diagnosticsAfter(
    loop('Row()'),
    `this.loose.name = 'plum'`,
    'this.fruits.push(this.fruits[0])',
  );
  expect(found).toEqual([
    {
      code: 'lost-update',
      line: expect.stringContaining('// the builder'),
      cure: expect.stringContaining('update()'),
    },
    { code: 'duplicate-key', line: loop('Row()'), cure: expect.any(String) },
  ]);
});

it('says nothing to a correct app', async () => {
  const ui = `${loop('Linked({ fruit })\nText(fruit.code)')}\nText(this.plain + this.title)\nTextInput({ text: this.plain })`;
  const found = await diagnosticsAfter(
    ui,
    `this.fruits[0].name = 'apricot'; this.fruits.push(new Fruit('b', 'banana'))`,
    `this.fruits = [new Fruit('a', 'apricot')]; this.fruits[0].seen = 1`,
    `this.plain = 'new plain'; this.title = 'new title'`,
    `this.loose.name = 'plum'; this.node.update(this.loose)`,
    'this.loose.seen++',
  );
  expect(found).toEqual([]);
});
