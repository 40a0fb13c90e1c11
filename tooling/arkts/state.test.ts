import { describe, expect, it } from 'vitest';
import { button } from './test-support/programs.js';
import { page, runArkts } from './test-support/run-arkts.js';

const child = (members: string, ui: string, name = 'Child') =>
  `@Component struct ${name} {\n${members}\nbuild() { Column() {\n${ui}\n} } }`;

describe('@State', () => {
  it.each([
    ['a number', '0', 'this.value++', 'this.value', '1'],
    ['an array', '[1]', 'this.value.push(2)', 'this.value.join()', '1,2'],
    ['a Map', 'new Map()', `this.value.set('k', 'v')`, `this.value.get('k')`, 'v'],
    ['a Set', 'new Set()', 'this.value.add(1)', 'this.value.size', '1'],
    ['a Date', 'new Date(2020, 5)', 'this.value.setFullYear(2031)', 'this.value.getFullYear()', '2031'],
    ["an instance's field", 'new Box()', `this.value.label = 'new'`, 'this.value.label', 'new'],
  ])('sees a change to %s', async (_what, initial, change, shown, expected) => {
    const app = await runArkts(`class Box { label: string = 'old' }
      ${page(`@State value: ESObject = ${initial}`, `Text(\`\${${shown}}\`)\n${button('go', change)}`)}`);
    expect(app.texts()).not.toEqual([expected]);
    app.click('go');
    expect(app.texts()).toEqual([expected]);
  });

  it('sees neither a deeper change nor a plain member, as on a device', async () => {
    const app = await runArkts(
      page(
        `@State deep: ESObject = { inner: { n: 0 } }\nplain: number = 0`,
        `Text(\`\${this.deep.inner.n} \${this.plain}\`)\n${button('go', 'this.deep.inner.n++; this.plain++')}`,
      ),
    );
    app.click('go');
    expect(app.texts()).toEqual(['0 0']);
  });

  it("keeps the identity of the library's objects", async () => {
    const app = await runArkts(`const metrics = LengthMetrics.vp(1)
      ${child('@Prop held: LengthMetrics', 'Text(`${this.held === metrics}`)')}
      ${page('@State held: LengthMetrics = metrics', 'Text(`${this.held === metrics}`)\nChild({ held: this.held })')}`);
    expect(app.texts()).toEqual(['true', 'true']);
  });
});

describe('between components', () => {
  it("@Prop is a deep copy that the parent's next change replaces", async () => {
    const app =
      await runArkts(`class Cart { items: string[] = ['a']; owner: string = 'x'; show() { return this.owner + this.items } }
      ${child('@Prop cart: Cart', `Text(this.cart.show())\n${button('own', `this.cart.items.push('b'); this.cart.owner = 'y'`)}`)}
      ${page(
        '@State cart: Cart = new Cart()\n@State other: number = 0',
        `Text(this.cart.show() + this.other)\nChild({ cart: this.cart })
         ${button('other', 'this.other++')}\n${button('parent', `this.cart.owner = 'z'`)}`,
      )}`);
    app.click('own');
    app.click('other');
    expect(app.texts()).toEqual(['xa1', 'ya,b']);
    app.click('parent');
    expect(app.texts()).toEqual(['za1', 'za']);
  });

  it.each(['this.count', '$count'])(
    '@Link writes back through %s, over two levels and a builder',
    async (given) => {
      const app = await runArkts(`
      ${child('@Link n: number', `Text('leaf' + this.n)\n${button('add', 'this.n++')}`, 'Leaf')}
      @Builder function between(params: ESObject) { Leaf({ n: params.n }) }
      ${child('@Link middle: number', 'between({ n: this.middle })')}
      ${page('@State count: number = 1', `Text('top' + this.count)\nChild({ middle: ${given} })`)}`);
      app.click('add');
      expect(app.texts()).toEqual(['top2', 'leaf2']);
    },
  );

  it('@Provide reaches @Consume by name or alias, and the nearest wins', async () => {
    const app = await runArkts(`
      ${child(`@Consume theme: string\n@Consume('n') count: number`, `Text(this.theme + this.count)\n${button('add', 'this.count++')}`, 'Leaf')}
      ${child(`@Provide({ allowOverride: 'theme' }) theme: string = 'dark'`, 'Leaf()')}
      ${page(`@Provide theme: string = 'light'\n@Provide('n') total: number = 0`, `Text('' + this.total)\nChild()`)}`);
    app.click('add');
    expect(app.texts()).toEqual(['1', 'dark1']);
  });

  it('@ObjectLink sees a change inside an @Observed item', async () => {
    const app = await runArkts(`
      class Named { name: string = 'n' }
      @Observed class Task extends Named { done: boolean = false }
      @Observed class Tags extends Array<string> {}
      @Observed class Note implements Named { @Track name: string; constructor(name: string) { this.name = name } }
      ${child('@ObjectLink task: Task\n@ObjectLink tags: Tags\n@ObjectLink note: Note', 'Text(`${this.task.done} ${this.tags.length} ${this.note.name}`)')}
      ${page(
        `@State all: ESObject[] = [new Task(), new Tags(), new Note('old')]`,
        `Child({ task: this.all[0], tags: this.all[1], note: this.all[2] })
         ${button('task', 'this.all[0].done = this.all[0] instanceof Named')}
         ${button('tags', `this.all[1].push('t')`)}\n${button('note', `this.all[2].name = 'new'`)}`,
      )}`);
    const after = (id: string) => (app.click(id), app.texts()[0]);
    expect([after('task'), after('tags'), after('note')]).toEqual(['true 0 old', 'true 1 old', 'true 1 new']);
  });

  it.each([
    ['@Link n: number', 'Index.ets:2: the @Link member n needs'],
    ['@Consume n: number', 'Index.ets:2: @Consume needs "n"'],
  ])('says where %s has no source', async (member, message) => {
    const app = await runArkts(`${child(member, '')}\n${page('', `Child()\nText('rest')`)}`);
    expect(app.messages()).toEqual([expect.stringContaining(message)]);
    expect(app.texts()).toEqual(['rest']);
  });
});

describe('@Watch', () => {
  it('is called at once for each change, and not for the first value or an equal one', async () => {
    const app = await runArkts(
      page(
        `@State @Watch('changed') n: number = 0\n@Watch('changed') @State list: number[] = []
         changed(name: string) { log.push(name + this.n) }`,
        button('go', `this.n = 0; this.n = 1; log.push('then'); this.list.push(1)`),
      ),
    );
    app.click('go');
    expect(app.log).toEqual(['n1', 'then', 'list1']);
  });

  it('follows @Prop and @Link until the component is gone', async () => {
    const app = await runArkts(`
      ${child(`@Prop @Watch('seen') a: number\n@Link @Watch('seen') b: number\nseen(name: string) { log.push(name) }`, '')}
      ${page(
        '@State n: number = 0\n@State shown: boolean = true',
        `if (this.shown) { Child({ a: this.n, b: this.n }) }\n${button('add', 'this.n++')}\n${button('hide', 'this.shown = false')}`,
      )}`);
    for (const id of ['add', 'hide', 'add']) app.click(id);
    expect(app.log).toEqual(['b', 'a']);
  });
});

describe('storage', () => {
  it('@StorageLink goes both ways and @StorageProp one', async () => {
    const app = await runArkts(`AppStorage.setOrCreate('n', 5)
      ${page(
        `@StorageLink('n') both: number = 0\n@StorageProp('n') one: number = 0\n@StorageLink('new') made: string = 'made'`,
        `Text(\`\${this.both} \${this.one} \${AppStorage.get('n')} \${AppStorage.Get('new')}\`)
         ${button('one', 'this.one = 0')}\n${button('both', 'this.both++')}\n${button('api', `AppStorage.link('n').set(9)`)}`,
      )}`);
    const after = (id: string) => (app.click(id), app.texts()[0]);
    expect([after('one'), after('both'), after('api')]).toEqual(['5 0 5 made', '6 6 6 made', '9 9 9 made']);
  });

  it("shares a page's LocalStorage with its components", async () => {
    const app = await runArkts(`const storage = new LocalStorage({ n: 3 })
      ${child(`@LocalStorageLink('n') n: number = 0`, button('add', 'this.n++'))}
      ${page(`@LocalStorageProp('n') n: number = 0`, `Text('' + this.n)\nChild()`).replace('@Entry', '@Entry(storage)')}`);
    app.click('add');
    expect(app.texts()).toEqual(['4']);
  });
});

describe('two-way binding', () => {
  it.each(['$$this.on', 'this.on!!'])('%s follows a Toggle, beside its own onChange', async (bound) => {
    const app = await runArkts(
      page(
        '@State on: boolean = false',
        `Toggle({ type: ToggleType.Switch, isOn: ${bound} }).id('toggle').onChange(() => {})\nText('' + this.on)`,
      ),
    );
    app.node('toggle').writeBack('isOn', true);
    expect(app.texts()).toEqual(['true']);
  });

  it('binds an attribute to a field of an object', async () => {
    const app = await runArkts(
      page(
        '@State form: ESObject = { agreed: false }',
        `Checkbox().select($$this.form.agreed).id('box')\nText('' + this.form.agreed)`,
      ),
    );
    app.node('box').writeBack('select', true);
    expect(app.texts()).toEqual(['true']);
  });
});

describe('state management V2', () => {
  it('traces fields, passes params and events, and monitors paths', async () => {
    const app = await runArkts(`
      @ObservedV2 class Model { @Trace items: number[] = []; @Trace name: string = 'old' }
      @ComponentV2 struct Stepper2 {
        @Param value: number = 0
        @Param @Once first: number = 0
        @Event $value: (value: number) => void
        @Consumer() model: Model = new Model()
        build() { Text(\`\${this.value} \${this.first} \${this.model.items}\`).id('step').onClick(() => this.$value(this.value + 1)) }
      }
      @Entry @ComponentV2 struct Index {
        @Monitor('model.name') renamed(event: IMonitor) { log.push(event.value()?.before, event.value()?.now) }
        @Local n: number = 1
        @Provider() model: Model = new Model()
        @Computed get double() { return this.n * 2 }
        build() { Column() {
          Stepper2({ value: this.n!!, first: this.n })
          Text('' + this.double)
          ${button('model', `this.model.items.push(7); this.model.name = 'new'`)}
        } }
      }`);
    app.click('step');
    app.click('model');
    expect(app.texts()).toEqual(['2 1 7', '4']);
    expect(app.log).toEqual(['old', 'new']);
  });
});
