import { describe, expect, it } from 'vitest';
import { button } from './test-support/programs.js';
import { INDEX, page, runArkts } from './test-support/run-arkts.js';

describe('structs', () => {
  it('builds blocks and chained attributes, with no imports', async () => {
    const app = await runArkts(
      page('', `Row({ space: 4, }) { Text('a') {}\nText('b') }.id('row').width(120).height(30);\nRow() {}`),
    );
    expect(app.texts()).toEqual(['a', 'b']);
    expect(app.bounds('row').slice(2)).toEqual([120, 30]);
    expect(app.messages()).toEqual([]);
  });

  it('chains attributes on custom components, even after a block', async () => {
    const app = await runArkts(`
      @Component struct Frame { @BuilderParam content: () => void; build() { Column() { this.content() } } }
      @Component struct Leaf { build() { Text('leaf') } }
      ${page('', `Leaf().id('leaf').width(70)\nFrame() { Text('inside') }.id('frame').width(90)`)}`);
    expect(app.texts()).toEqual(['leaf', 'inside']);
    expect([app.bounds('leaf')[2], app.bounds('frame')[2]]).toEqual([70, 90]);
  });

  it('initialises members in order, from the parent or else their defaults', async () => {
    const app = await runArkts(`
      @Component struct Card {
        static made: number = 0
        private props: string = 'default'
        title?: string
        ratio: number = this.getUIContext().vp2px(++Card.made)
        build() { Text(\`\${this.props} \${this.title} \${this.ratio}\`) }
      }
      ${page('', `Card()\nCard({ props: 'given', title: 'T' })`)}`);
    expect(app.texts()).toEqual(['default undefined 2', 'given T 4']);
  });

  it('imports structs from other files, however they are exported', async () => {
    const app = await runArkts({
      'ets/parts/One.ets': `@Component export struct One { build() { Text('one') } }`,
      'ets/parts/Two.ets': `@Component\nexport default struct Two { build() { Text('two') } }`,
      'ets/parts/Index.ets': `export { One } from './One'`,
      [INDEX]: `import lazy { One } from '../parts'\nimport Two from '../parts/Two'\n${page('', 'One()\nTwo()')}`,
    });
    expect(app.texts()).toEqual(['one', 'two']);
  });

  it("lets a file's own name hide an ArkUI global", async () => {
    const app = await runArkts(`enum Color { Red = 'mine' }\n${page('', 'Text(Color.Red)')}`);
    expect(app.texts()).toEqual(['mine']);
  });

  it('reports a hook that is never called', async () => {
    const app = await runArkts(page('onWillApplyTheme() {}', ''));
    expect(app.messages()).toEqual([expect.stringContaining('Index.onWillApplyTheme is not supported')]);
  });

  it("runs the app's own decorators", async () => {
    const app = await runArkts(`
      function shout(target: Object, key: string, descriptor: PropertyDescriptor) { descriptor.value = () => 'LOUD' }
      class Voice { @shout say(): string { return 'quiet' } }
      ${page('', 'Text(new Voice().say())')}`);
    expect(app.texts()).toEqual(['LOUD']);
  });
});

describe('control flow', () => {
  const COUNTER = `@Component struct Counter {
    name: string = ''
    @State count: number = 0
    aboutToAppear() { log.push('+' + this.name) }
    aboutToDisappear() { log.push('-' + this.name) }
    build() { Text(this.name + this.count).id(this.name).onClick(() => this.count++) }
  }`;

  it('makes a branch anew, and keeps the state of what follows it', async () => {
    const app = await runArkts(`${COUNTER}
      ${page(
        '@State step: number = 0',
        `if (this.step === 0) { Counter({ name: 'a' }) } else if (this.step === 1) Counter({ name: 'b' })
         if (this.step < 9) { Counter({ name: 'c' }) } else { Text('never') }
         ${button('next', 'if (true) this.step++')}`,
      )}`);
    app.click('a');
    app.click('c');
    expect(app.texts()).toEqual(['a1', 'c1']);
    app.click('next');
    expect(app.texts()).toEqual(['b0', 'c1']);
    app.click('next');
    expect(app.texts()).toEqual(['c1']);
    expect(app.log).toEqual(['+a', '+c', '-a', '+b', '-b']);
  });

  it('moves ForEach items with their keys', async () => {
    const app = await runArkts(`${COUNTER}
      ${page(
        `@State names: string[] = ['a', 'b']`,
        `ForEach(this.names, (name: string) => { if (name) { Row() { Counter({ name }) } } }, (name: string) => name)
         ForEach([1], (n: number) => Row() { Text('short' + n) })
         ${button('flip', 'this.names.reverse()')}`,
      )}`);
    app.click('a');
    app.click('flip');
    expect(app.texts()).toEqual(['b0', 'a1', 'short1']);
  });

  it('follows the data source of a LazyForEach', async () => {
    const app = await runArkts(`
      class Source implements IDataSource {
        items: string[] = ['x']
        listener?: DataChangeListener
        totalCount() { return this.items.length }
        getData(index: number) { return this.items[index] }
        registerDataChangeListener(listener: DataChangeListener) { this.listener = listener }
        unregisterDataChangeListener() {}
        add(item: string) { this.listener?.onDataAdd(this.items.push(item) - 1) }
      }
      ${page(
        'source: Source = new Source()',
        `List() { LazyForEach(this.source, (item: string) => { ListItem() { Text(item) } }, (item: string) => item) }.height(200)
         ${button('add', `this.source.add('y')`)}`,
      )}`);
    expect(app.texts()).toEqual(['x']);
    app.click('add');
    expect(app.texts()).toEqual(['x', 'y']);
  });
});

describe('builders', () => {
  it('runs global and member builders, which follow state', async () => {
    const app = await runArkts(`
      @Builder function line($$: { label: string }) { Row() { Text($$.label) } }
      ${page(
        `@State label: string = 'old'\n@Builder own(prefix: string) { if (prefix) { Text(prefix + this.label) } }`,
        `line({ label: this.label })\nthis.own('my ')\n${button('set', `this.label = 'new'`)}`,
      )}`);
    app.click('set');
    expect(app.texts()).toEqual(['new', 'my new']);
  });

  it('gives a @BuilderParam the `this` that a device would', async () => {
    const app = await runArkts(`
      @Component struct Slot {
        who: string = 'child'
        @Builder nothing() { Text('default') }
        @BuilderParam content: () => void = this.nothing
        build() { Column() { this.content() } }
      }
      ${page(
        `who: string = 'parent'\n@Builder plain() { Text(this.who) }\n@LocalBuilder local() { Text(this.who) }`,
        `Slot()\nSlot({ content: this.plain })\nSlot({ content: (): void => { this.plain() } })
         Slot({ content: this.local })\nSlot({ who: 'x' }) { Text(this.who) }`,
      )}`);
    expect(app.texts()).toEqual(['default', 'child', 'parent', 'parent', 'parent']);
  });

  it('puts off a builder that is called as an argument, but no other function', async () => {
    const app = await runArkts({
      'ets/parts.ets': `@Builder export function far(text: string) { Text(text) }\nexport function upper(text: string) { return text.toUpperCase() }`,
      [INDEX]: `import { far, upper } from '../parts'
        @Component struct Twice { @BuilderParam content: () => void; build() { Column() { this.content(); this.content() } } }
        ${page(
          '@Builder near(text: string) { Text(text) }',
          `Twice({ content: this.near('n') })\nTwice({ content: far('f') })\nText(upper('u'))`,
        )}`,
    });
    expect(app.texts()).toEqual(['n', 'n', 'f', 'f', 'U']);
  });
});

describe('styles', () => {
  it("applies @Styles in the chain's order, the struct's own before the file's", async () => {
    const app = await runArkts(`
      @Styles function box() { .width(10).height(11) }
      @Styles function tall() { .height(1) }
      ${page(
        '@State size: number = 40\n@Styles tall() { .box()\n.height(this.size) }',
        `Row().id('a').width(99).box()\nRow() { Text('') }.tall().width(20).id('b')\n${button('grow', 'this.size = 50')}`,
      )}`);
    app.click('grow');
    expect([app.bounds('a').slice(2), app.bounds('b').slice(2)]).toEqual([
      [10, 11],
      [20, 50],
    ]);
  });

  it('picks the @Extend of the component, with arguments and nesting', async () => {
    const app = await runArkts(`
      @Extend(Row) function sized(side: number) { .width(side).height(side) }
      @Extend(Column) function sized(side: number) { .width(side * 2).height(1) }
      @Extend(Row) function small() { .sized(5).id('small') }
      ${page('', `Row().sized(20).id('row')\nColumn() {}.sized(20).id('column')\nRow().small()`)}`);
    expect(['row', 'column', 'small'].map((id) => app.bounds(id)[2])).toEqual([20, 40, 5]);
  });

  it('compiles the blocks and styles of stateStyles', async () => {
    const app = await runArkts(`
      @Styles function off() { .width(5) }
      ${page(
        '@State on: boolean = true\nside: number = 30\n@Styles usual() { .width(this.side) }',
        `Row().id('a').enabled(this.on).stateStyles({ normal: this.usual, disabled: {\n.width(7)\n.height(8)\n} })
         Row().id('b').enabled(this.on).stateStyles({ normal: { .usual() }, disabled: off })
         ${button('off', 'this.on = false')}`,
      )}`);
    expect([app.bounds('a')[2], app.bounds('b')[2]]).toEqual([30, 30]);
    app.click('off');
    expect([...app.bounds('a').slice(2), app.bounds('b')[2]]).toEqual([7, 8, 5]);
  });
});

it("reads a struct's static members through its name, as they are initialised", async () => {
  const members = `static ROWS: number = 7\nstatic TREES: number = Index.perRow(3)\nstatic perRow(n: number): number { return Index.ROWS * n }`;
  expect((await runArkts(page(members, `Text('' + Index.TREES)`))).texts()).toEqual(['21']);
});

it("shows a Button's child in place of its label", async () => {
  const app = await runArkts(
    page(`label = 'unused'`, `Button(this.label) { Row() }.id('with')\nButton(this.label).id('without')`),
  );
  expect(['with', 'without'].map((id) => app.node(id).semantics.text)).toEqual([undefined, 'unused']);
});
