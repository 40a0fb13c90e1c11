// Which statements run again, and in which order the hooks run.
import { describe, expect, it } from 'vitest';
import { after, button, component, logCode, SOURCE } from './test-support/programs.js';
import { page, runArkts } from './test-support/run-arkts.js';

const NOTE = 'function note(text: ESObject) { log.push(text); return text }';

describe('statements', () => {
  it('run alone, and take arguments as a device does', async () => {
    const app = await runArkts(`import { UIUtils } from '@kit.ArkUI'
      ${NOTE}
      @Builder function byValue(n: number) { Text('value ' + n) }
      @Builder function byReference(given: ESObject) { Text('reference ' + given.n)\n${button('write', logCode('given.n = 9'))} }
      @Builder function withTwo(given: ESObject, more: number) { Text('two ' + given.n) }
      @Builder function bound(n: ESObject, more: number) { Text('bound ' + n.value).id('bound').onClick(() => n.value++) }
      ${page(
        '@State n: number = 0',
        `Column() { Text(note('still')) }.width(this.n)
         Tabs() { TabContent() { Text(note('tab')) }.tabBar('bar' + this.n) }.height(100)
         byValue(this.n)\nbyReference({ n: this.n })\nwithTwo({ n: this.n }, 0)
         bound(UIUtils.makeBinding(() => this.n, (n: number) => { this.n = n }), 0)`,
      )}`);
    app.click('write');
    expect(after(app, 'bound').slice(-4)).toEqual(['value 0', 'reference 1', 'two 0', 'bound 1']);
    expect(app.log).toEqual(['still', 'tab', 140109]);
  });

  it("in a BuilderNode all take update()'s argument, while a kept item and a plain member stay", async () => {
    const app = await runArkts(`import { BuilderNode, NodeController } from '@kit.ArkUI'
      ${component('Frame', `@Prop copy: string\nplain: string = ''\n@BuilderParam content: () => void\naboutToReuse(given: ESObject) { log.push(given) }`, 'Text(this.copy + this.plain)\nthis.content()')}
      @Builder function content(given: ESObject) {
        Column() {
          Frame({ copy: given.word, plain: given.word }) { Text('block ' + given.word) }
          ForEach([given.word], (word: string) => { Text(word + given.word) }, () => 'key')
        }
      }
      class Holder extends NodeController {
        node?: BuilderNode<[ESObject]>
        makeNode(context: UIContext) {
          this.node = new BuilderNode(context)
          this.node.build(wrapBuilder(content), { word: 'a' })
          return this.node.getFrameNode()
        }
      }
      ${page(
        'holder: Holder = new Holder()',
        `NodeContainer(this.holder)\n${button('go', `this.holder.node.update({ word: 'b' }); this.holder.node.recycle(); this.holder.node.reuse({ n: 1 })`)}`,
      )}`);
    expect([after(app, 'go'), app.log]).toEqual([['ba', 'block b', 'ab'], [{ n: 1 }]]);
  });

  it("in a @LocalBuilder do not follow a child's state", async () => {
    const app = await runArkts(`
      ${component('Child', '@State n: number = 0\n@BuilderParam content: (given: ESObject) => void', `this.content({ n: this.n })\nRow().onClick(() => this.n++)`)}
      ${page(
        `@Builder usual(given: ESObject) { Text('usual ' + given.n) }\n@LocalBuilder local(given: ESObject) { Text('local ' + given.n) }`,
        'Child({ content: this.usual })\nChild({ content: this.local })',
      )}`);
    for (const node of app.nodes()) node.values.onClick?.();
    expect(app.texts()).toEqual(['usual 1', 'local 0']);
  });

  it('swap a mutable builder, and keep a wrapped one', async () => {
    const app =
      await runArkts(`@Builder function one() { Text('one') }\n@Builder function two() { Text('two') }
      ${page(
        '@State kept: ESObject = wrapBuilder(one)\n@State swapped: ESObject = mutableBuilder(one)',
        `this.kept.builder()\nthis.swapped.builder()\n${button('go', 'this.kept = wrapBuilder(two); this.swapped = mutableBuilder(two)')}`,
      )}`);
    expect(after(app, 'go')).toEqual(['one', 'two']);
  });

  it('hand a change down 120 components, and stop a component that has no end', async () => {
    const app = await runArkts(`
      ${component('Deep', '@Prop n: number\nleft: number = 0', `if (this.left) { Deep({ n: this.n, left: this.left - 1 }) } else { Text('' + this.n) }`)}
      ${component('Endless', '', 'Endless()\nEndless()')}
      ${page('@State n: number = 0', `Deep({ n: this.n, left: 120 })\n${button('add', 'this.n++')}\nif (this.n === 2) { Endless() }`)}`);
    expect([after(app, 'add'), app.codes()]).toEqual([['1'], []]);
    app.click('add');
    expect(app.codes()).toEqual(['tree-too-deep']);
  });
});

it("starts components depth first, each after its parent's onDidBuild", async () => {
  const hooks = `name: string = ''\nmade: string = note('new ' + this.name)
    aboutToAppear() { note('+' + this.name) }\nonDidBuild() { note('built ' + this.name) }\naboutToDisappear() { note('-' + this.name) }`;
  const app = await runArkts(`${NOTE}
    ${component('Part', hooks, `if (this.name === 'a') { Part({ name: 'a1' }) }`)}
    ${page('@State on: boolean = true', `if (this.on) { Part({ name: 'a' })\nPart({ name: 'b' }) }\n${button('off', 'this.on = false')}`)}`);
  app.click('off');
  expect(app.log.join()).toBe('new a,new b,+a,new a1,built a,+a1,built a1,+b,built b,-a,-a1,-b');
});

describe('V1', () => {
  it('follows @Track fields one by one, even when the object is replaced', async () => {
    const app = await runArkts(`${NOTE}
      class Pair { @Track a: string = 'a'; @Track b: string = 'b'; c: string = 'c' }
      ${page(
        `@State @Watch('heard') pair: Pair = new Pair()\nheard() { log.push('watch') }\nread() { ${logCode('this.pair.c')} return '' }`,
        `Text(note(this.pair.a))\nText(note(this.pair.b))\nText(this.read())
         ${button('field', `this.pair.a = 'A'; this.pair.c = 'C'`)}
         ${button('whole', `const next = new Pair(); next.a = 'A'; next.b = 'B'; this.pair = next`)}`,
      )}`);
    for (const id of ['field', 'whole']) app.click(id);
    expect(app.log).toEqual(['a', 'b', 140110, 'watch', 'A', 'watch', 'B']);
  });

  it("does not see a change through a constructor's `this`, or through another variable's proxy", async () => {
    const app = await runArkts(`@Observed class Counter { n: number = 0; add = () => { this.n++ } }
      const shared: ESObject = { n: 0 }
      ${page(
        '@State counter: Counter = new Counter()\n@State one: ESObject = shared\n@State other: ESObject = shared',
        `Text('' + this.counter.n)\nText('' + this.one.n)\nText('' + this.other.n)\n${button('go', 'this.counter.add(); this.one.n++')}`,
      )}`);
    expect(after(app, 'go')).toEqual(['0', '1', '0']);
  });

  it("refuses what a device refuses, with the device's codes", async () => {
    const app = await runArkts(`@ObservedV2 class Traced { @Trace n: number = 0 }
      ${component('Again', `@Provide taken: number = 0`, '')}
      ${component('Orphan', '@Consume absent: number', '')}
      ${page(
        '@Provide taken: number = 0\n@State held: ESObject = 0',
        `Again()\nOrphan()\n${button('go', `${logCode('this.held = () => {}')} ${logCode(`AppStorage.setOrCreate('k', new Traced())`)}`)}`,
      )}`);
    app.click('go');
    expect([...app.log, ...app.runtime.diagnostics.all.map(({ cause }) => cause.code)]).toEqual([
      140115, 140115, 140114, 140112,
    ]);
  });

  it('gives @Consume the @Provide of the struct whose code makes it: in a dialog, a block and a BuilderNode', async () => {
    const app = await runArkts(`import { BuilderNode, NodeController } from '@kit.ArkUI'
      ${component('Reader', `@Consume word: string = 'none'`, 'Text(this.word)')}
      ${component('Frame', `@Provide({ allowOverride: 'word' }) word: string = 'frame'\n@BuilderParam content: () => void`, 'this.content()')}
      ${component('Ask', '@Consume word: string\ncontroller?: CustomDialogController', `Text('dialog ' + this.word)`, '@CustomDialog')}
      @Builder function content() { Reader() }
      class Holder extends NodeController {
        constructor(private crosses: boolean) { super() }
        makeNode(context: UIContext) {
          const node = new BuilderNode(context)
          node.build(wrapBuilder(content), undefined, { enableProvideConsumeCrossing: this.crosses })
          return node.getFrameNode()
        }
      }
      ${page(
        `@Provide word: string = 'page'\ndialog: CustomDialogController = new CustomDialogController({ builder: Ask() })`,
        `Frame() { Reader() }\nNodeContainer(new Holder(false))\nNodeContainer(new Holder(true))\n${button('go', `this.dialog.open(); this.word = 'new'`)}`,
      )}`);
    expect(app.texts()).toEqual(['page', 'none', 'page']);
    expect(after(app, 'go')).toEqual(['new', 'none', 'new', 'dialog new']);
  });

  it('keeps a storage key while it has a subscriber, and lets Environment follow the device', async () => {
    const app = await runArkts(
      page(
        `asked: boolean = Environment.envProp('colorMode', 0)\n@StorageProp('colorMode') mode: number = -1`,
        `Text('' + (this.mode === ColorMode.DARK))
         ${button('go', `const link = AppStorage.setAndLink('k', 1); log.push(AppStorage.delete('k'), AppStorage.clear()); link.aboutToBeDeleted(); log.push(AppStorage.delete('k'), Environment.keys())`)}`,
      ),
    );
    expect([after(app, 'go'), app.log]).toEqual([['false'], [false, false, true, ['colorMode']]]);
    app.runtime.configuration.setSystem({ colorMode: 'dark' });
    expect(app.texts()).toEqual(['true']);
  });

  it('holds back a frozen component until its tab shows', async () => {
    const app = await runArkts(`
      ${component('Pane', `@Link @Watch('heard') n: number\nheard() { log.push(this.n) }`, `Text('n' + this.n).id('text')`, '@Component({ freezeWhenInactive: true })')}
      ${page(
        '@State n: number = 0\n@State tab: number = 0',
        `Tabs({ index: this.tab }) { TabContent() { Pane({ n: this.n }) }\nTabContent() {} }.animationDuration(0).height(100)
         ${button('turn', 'this.tab = 1 - this.tab')}\n${button('add', 'this.n++')}`,
      )}`);
    const text = app.node('text');
    for (const id of ['turn', 'add', 'add']) {
      app.click(id);
      app.clock.advance(500);
    }
    expect([text.args[0], app.log]).toEqual(['n0', []]);
    app.click('turn');
    app.clock.advance(500);
    expect([text.args[0], app.log]).toEqual(['n2', [2]]);
  });
});

describe('LazyForEach', () => {
  const list = (key: string, buttons: string) =>
    runArkts(
      `${SOURCE}\n${page(
        `source: Source = new Source(['a', 'b', 'c'])`,
        `List() { LazyForEach(this.source, (item: string, index: number) => { ListItem() { Text(item + index) } }${key}) }.height(300)\n${buttons}`,
      )}`,
    );

  it('reads again only the items that it is told of, and keeps the index that each was built with', async () => {
    const app = await list(
      ', (item: string) => item',
      `${button('change', `this.source.items = ['x', 'y', 'c']; this.source.listener.onDataChange(1)`)}
       ${button('delete', 'this.source.items.shift(); this.source.listener.onDataDelete(0)')}
       ${button('move', 'this.source.items.reverse(); this.source.listener.onDataMove(0, 1)')}
       ${button('mix', `try { this.source.listener.onDatasetChange([]) } catch (error) { log.push(error.message) }`)}`,
    );
    expect(['change', 'delete', 'move'].map((id) => after(app, id).join())).toEqual([
      'a0,y1,c2',
      'y1,c2',
      'c2,y1',
    ]);
    app.click('mix');
    expect(app.log).toEqual([expect.stringContaining('cannot be used with')]);
  });

  it('takes a batch by the indexes from before it, with the default key', async () => {
    const operations = `[{ type: DataOperationType.DELETE, index: 0 }, { type: DataOperationType.MOVE, index: { from: 1, to: 2 } }, { type: DataOperationType.ADD, index: 3, count: 2 }]`;
    const app = await list(
      '',
      button(
        'go',
        `this.source.items = ['c', 'b', 'd', 'e']; this.source.listener.onDatasetChange(${operations})`,
      ),
    );
    expect([after(app, 'go'), app.codes()]).toEqual([['c2', 'b1', 'd2', 'e3'], []]);
  });
});

it('@Reusable hands a recycled component its new parameters, and ends it with its parent', async () => {
  const hooks = (name: string) =>
    `aboutToAppear() { log.push('+${name}') }\naboutToDisappear() { log.push('-${name}') }\naboutToRecycle() { log.push('recycle ${name}') }`;
  const app = await runArkts(`
    ${component('Inner', `${hooks('inner')}\naboutToReuse() { log.push('reuse inner') }`, '')}
    ${component('Cell', `${hooks('cell')}\n@Prop n: number\n@State kept: number = 0\naboutToReuse(given: ESObject) { log.push({ ...given }) }`, `Text(this.n + ' ' + this.kept)\nInner()`, '@Reusable @Component')}
    ${component('Table', '@Prop n: number', `ForEach([this.n], (n: number) => { Cell({ n, kept: n }).reuseId(n < 3 ? 'low' : 'high') })`)}
    ${page('@State n: number = 1', `if (this.n < 4) { Table({ n: this.n }) }\n${button('next', 'this.n++')}`)}`);
  app.log.length = 0;
  expect([after(app, 'next'), app.log.splice(0)]).toEqual([
    ['2 1'],
    ['recycle cell', 'recycle inner', { n: 2, kept: 2 }, 'reuse inner'],
  ]);
  expect([after(app, 'next'), app.log.splice(0)]).toEqual([
    ['3 3'],
    ['recycle cell', 'recycle inner', '+cell', '+inner'],
  ]);
  expect([after(app, 'next'), app.log, app.codes()]).toEqual([
    [],
    ['-cell', '-inner', '-cell', '-inner'],
    [],
  ]);
});

it('lets a struct measure and place its own children', async () => {
  const app = await runArkts(`@Component struct Stairs {
      @Builder steps() { Row().id('a').size({ width: 10, height: 10 })\nRow().id('b').margin(1) }
      onMeasureSize(self: GeometryInfo, children: Measurable[], limits: ConstraintSizeOptions) {
        log.push(children.map((child) => child.measure({ minWidth: 30, minHeight: 5, maxWidth: 50, maxHeight: 50 }).width), children[1].getMargin().start)
        return { width: (limits.maxWidth as number) / 2, height: 60 }
      }
      onPlaceChildren(self: GeometryInfo, children: Layoutable[]) {
        children.forEach((child, index) => child.layout({ x: self.width - child.measureResult.width, y: index * 20 }))
      }
      build() { this.steps() }
    }\n${page('', `Stairs().id('stairs')`)}`);
  expect([app.bounds('stairs'), app.bounds('a'), app.bounds('b')]).toEqual([
    [0, 0, 200, 60],
    [170, 0, 30, 10],
    [171, 21, 30, 5],
  ]);
  expect(app.log.slice(0, 2)).toEqual([[30, 30], 1]);
});

it('@AnimatableExtend calls its style with values on the way', async () => {
  const app = await runArkts(`@AnimatableExtend(Row) function squared(n: number) { .width(n * n) }
    ${page('@State n: number = 0', `Row().id('row').squared(this.n).animation({ duration: 160, curve: Curve.Linear })\n${button('go', 'this.n = 10')}`)}`);
  app.click('go');
  app.clock.advance(96);
  expect(app.bounds('row')[2]).toBe(25);
  app.clock.advance(200);
  expect(app.bounds('row')[2]).toBe(100);
});

it('applies a modifier that is held in state when it changes, and a plain one only once', async () => {
  const app = await runArkts(`import { CommonModifier, NodeContent, RowModifier, typeNode } from '@kit.ArkUI'
    class Wide extends CommonModifier { extra?: number; widen() { this.width(this.extra ?? 50) } }
    ${page(
      `@State held: Wide = new Wide().width(10).height(5)\nplain: RowModifier = new RowModifier().width(10)\ncontent: NodeContent = new NodeContent()
       aboutToAppear() {
         const [row, blank] = [typeNode.createNode(this.getUIContext(), 'Row'), typeNode.createNode(this.getUIContext(), 'Row')]
         row.initialize({ space: 3 }).id('typed').padding(2)
         blank.initialize().width(7)
         row.appendChild(blank)
         this.content.addFrameNode(row)
       }`,
      `Row().id('held').attributeModifier(this.held)\nRow().id('plain').attributeModifier(this.plain)\nContentSlot(this.content)
       ${button('go', 'this.held.widen(); this.plain.width(50)')}`,
    )}`);
  app.click('go');
  expect([['held', 'plain', 'typed'].map((id) => app.bounds(id)[2]), app.messages()]).toEqual([
    [50, 10, 11],
    [],
  ]);
});
