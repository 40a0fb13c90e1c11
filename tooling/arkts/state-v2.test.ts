import { describe, expect, it } from 'vitest';
import { after, button, component, logCode, pageV2 } from './test-support/programs.js';
import { runArkts } from './test-support/run-arkts.js';

const KIT = `import { AppStorageV2, UIUtils } from '@kit.ArkUI'
  function note(text: ESObject) { log.push(text); return text }`;

it('follows each traced field and each item by itself', async () => {
  const app = await runArkts(`${KIT}
    @ObservedV2 class Model { @Trace static count: number = 0; @Trace name?: string; @Trace map: Map<string, number> = new Map([['a', 1], ['b', 2]]) }
    ${pageV2(
      `model: Model = new Model()\n@Local list: number[] = [1, 2]\n@Local deep: ESObject = UIUtils.makeObserved({ inner: { n: 0 } })`,
      `Text(note('static ' + Model.count))\nText(note('name ' + this.model.name))
       Text(note('a ' + this.model.map.get('a')))\nText(note('b ' + this.model.map.get('b')))
       Text(note('first ' + this.list[0]))\nText(note('second ' + this.list[1]))\nText(note('deep ' + this.deep.inner.n))
       ${button('go', `Model.count++; this.model.map.set('b', 3); this.list[0] = 5; this.deep.inner.n++; log.push(Object.keys(this.model))`)}`,
    )}`);
  app.log.length = 0;
  app.click('go');
  expect(app.log).toEqual([['__ob_map'], 'static 1', 'b 3', 'first 5', 'deep 1']);
});

it('runs @Computed, then @Monitor, then the UI, once each and after the event', async () => {
  const app = await runArkts(`${KIT}
    @ObservedV2 class Model {
      @Trace n: number = 0
      constructor() { this.n = 1 }
      @Monitor('n') changed(event: IMonitor) { note('class ' + event.value().before + '>' + event.value().now) }
      @SyncMonitor('n') atOnce() { note('sync') }
    }
    ${pageV2(
      `model: Model = new Model()
       @Computed get double() { return note(this.model.n * 2) }
       @Monitor('double', 'model.absent.n') doubled(event: IMonitor) { note(event.dirty.join()) }`,
      `Text(note('ui ' + this.double + this.double))\n${button('go', `this.model.n++; this.model.n++; note('stale ' + this.double)`)}`,
    )}`);
  expect(app.log.splice(0)).toEqual([2, 'ui 22']);
  app.node('go').values.onClick();
  await Promise.resolve();
  expect(app.log.splice(0)).toEqual(['sync', 'sync', 'stale 2', 6, 'class 1>3', 'double']);
  expect([app.texts(), app.codes()]).toEqual([['ui 66'], []]);
});

it("leaves a class's @Computed until after its maker has set it up", async () => {
  const app =
    await runArkts(`@ObservedV2 class Model { @Trace name?: string; @Computed get size() { log.push('computed'); return this.name!.length } }
    const model = new Model()
    model.name = 'abc'
    ${pageV2('', `Text('' + model.size + model.size)`)}`);
  expect([app.texts(), app.log, app.codes()]).toEqual([['33'], ['computed'], []]);
});

it('stops a monitor that feeds itself', async () => {
  const app = await runArkts(
    pageV2(`@Local n: number = 0\n@Monitor('n') again() { this.n++ }`, button('go', 'this.n++')),
  );
  app.click('go');
  expect(app.codes()).toEqual(['monitor-loop']);
});

it('has AppStorageV2 and the monitors of UIUtils, with their error codes', async () => {
  const app = await runArkts(`${KIT}
    @ObservedV2 class Model { @Trace n: number = 0 }
    function heard() { note('heard') }
    ${pageV2(
      `model: Model = AppStorageV2.connect(Model, 'test', () => new Model())`,
      `Text('' + this.model.n)
       ${button('add', `UIUtils.addMonitor(this.model, 'n', heard); UIUtils.applySync(() => AppStorageV2.connect(Model, 'test').n++); note('applied')`)}
       ${button('clear', `UIUtils.clearMonitor(this.model, 'n'); this.model.n++`)}
       ${button('bad', [`AppStorageV2.connect(Date, 'test')`, `AppStorageV2.remove('test'); AppStorageV2.connect(Model, 'test')`, `UIUtils.addMonitor({}, 'n', heard)`, `UIUtils.addMonitor(this, 'n', () => {})`].map(logCode).join('\n'))}`,
    )}`);
  for (const id of ['add', 'clear', 'bad']) app.click(id);
  expect([app.texts(), app.log]).toEqual([['2'], ['heard', 'applied', 140107, 140104, 130000, 130002]]);
});

it('@ReusableV2 starts its state afresh, and sleeps in the pool', async () => {
  const app = await runArkts(`@ObservedV2 class Model { @Trace n: number = 0 }\nconst model = new Model()
    ${component(
      'Cell',
      `@Param @Once given: number = 0\n@Local own: number = 0\nmodel: Model = model\n@Monitor('model.n') heard() { log.push('monitor') }
       aboutToAppear() { log.push('appear'); this.own = 5 }\naboutToReuse() { log.push('reuse') }`,
      `Text([this.given, this.own, model.n].join())`,
      '@ReusableV2 @ComponentV2',
    )}
    ${pageV2('@Local n: number = 0', `if (this.n % 2 === 0) { Cell({ given: this.n }) }\n${button('next', 'this.n++')}\n${button('model', 'model.n++')}`)}`);
  for (const id of ['next', 'model', 'next']) app.click(id);
  expect([app.texts(), app.log]).toEqual([['2,0,1'], ['appear', 'reuse']]);
});

describe('Repeat', () => {
  const CELL = component(
    'Cell',
    `@Param text: string = ''\naboutToAppear() { log.push(this.text) }`,
    'Text(this.text)',
    '@ComponentV2',
  );

  it("updates the item and index of a kept key, and gives a gone key's components to a new one", async () => {
    const app = await runArkts(
      `${CELL}\n${pageV2(
        `@Local names: string[] = ['a', 'b']`,
        `Repeat<string>(this.names).each((each: RepeatItem<string>) => { Cell({ text: each.item + each.index }) }).key((name: string) => name)
       ${button('go', `this.names = ['b', 'c', 'd']`)}`,
      )}`,
    );
    expect([after(app, 'go'), app.log, app.codes()]).toEqual([['b0', 'c1', 'd2'], ['a0', 'b1', 'd2'], []]);
  });

  it('with virtualScroll gives the components of an item that has left to the next', async () => {
    const app = await runArkts(
      `${CELL}\n${pageV2(
        `@Local rows: string[] = Array.from({ length: 50 }, (_: undefined, at: number) => 'row ' + at)\nscroller: Scroller = new Scroller()`,
        `List({ scroller: this.scroller }) {
         Repeat<string>(this.rows).virtualScroll().each((each: RepeatItem<string>) => { ListItem() { Cell({ text: each.item }) }.height(50) })
       }.height(100)
       ${button('down', 'this.scroller.scrollBy(0, 50)')}`,
      )}`,
    );
    for (let step = 0; step < 20; step++) app.click('down');
    expect([app.texts(), app.codes()]).toEqual([expect.arrayContaining(['row 20', 'row 21']), []]);
    expect(app.log.length).toBeLessThan(10);
  });

  it('with virtualScroll builds what is in view, by template, and loads items as they are needed', async () => {
    const app = await runArkts(
      `${pageV2(
        `@Local rows: number[] = []`,
        `List() {
         Repeat<number>(this.rows)
           .each((each: RepeatItem<number>) => { ListItem() { Text('row ' + each.item) }.height(50) })
           .template('odd', (each: RepeatItem<number>) => { ListItem() { Text('odd ' + each.item) }.height(50) })
           .templateId((n: number) => (n % 2 ? 'odd' : ''))
           .virtualScroll({ onTotalCount: () => 100000, onLazyLoading: (index: number) => { this.rows[index] = index } })
       }.height(100).cachedCount(0)
       ${button('go', 'this.rows[0] = 7; this.rows[1] = 9; log.push(this.rows.length)')}`,
      )}`,
    );
    expect(app.texts().slice(0, 2)).toEqual(['row 0', 'odd 1']);
    expect([after(app, 'go').slice(0, 2), app.codes()]).toEqual([['odd 7', 'odd 9'], []]);
    expect(app.log[0]).toBeLessThan(5);
  });
});
