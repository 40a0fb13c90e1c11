import { expect, test } from 'vitest';
import { descendantsOf } from '../../native-components/tree/ui-node.js';
import { INDEX, page, runArkts } from './test-support/run-arkts.js';

test('a struct round a NavDestination has its context before the content is built, and can ask where it is', async () => {
  const app = await runArkts(`
    @Component struct Leaf {
      aboutToAppear() { log.push(this.queryNavDestinationInfo()?.name, this.queryNavigationInfo()?.navigationId); }
      build() { Text('leaf') }
    }
    @Component struct Detail {
      fruit?: Record<string, string>;
      build() {
        NavDestination() { Text(this.fruit!.name); Leaf() }
          .onReady((context: NavDestinationContext) => { this.fruit = context.pathInfo.param as Record<string, string>; })
          .onShown(() => { log.push(this.queryNavDestinationInfo(), this.queryNavDestinationInfo(true)?.index); })
      }
    }
    ${page(
      `@State stack: NavPathStack = new NavPathStack();
       @Builder pages(name: string) { if (name === 'detail') { Detail() } }`,
      `Navigation(this.stack) {
         Text('home').id('open').onClick(() => { this.stack.pushPathByName('detail', { name: 'fig' }, false); })
       }.id('main').navDestination(this.pages)`,
    )}`);
  app.click('open');
  expect([app.texts().filter(Boolean), app.log, app.codes()]).toEqual([
    ['fig', 'leaf'],
    ['detail', 'main', undefined, 0],
    [],
  ]);
});

test('a tab builder follows state, and a page is created when it is first shown', async () => {
  const app = await runArkts(`
    @Component struct Second { aboutToAppear() { log.push('second'); } build() { Text('two') } }
    ${page(
      `@State index: number = 0;
       @Builder tab(index: number) { Text(index === this.index ? 'on' : 'off') }`,
      `Text('go').id('go').onClick(() => { this.index = 1; })
       Tabs({ index: $$this.index }) {
         TabContent() { Text('one') }.tabBar(this.tab(0))
         TabContent() { Second() }.tabBar(this.tab(1))
       }`,
    )}`);
  expect([app.texts(), app.log]).toEqual([['go', 'on', 'off', 'one'], []]);
  app.click('go');
  expect([app.texts(), app.log, app.codes()]).toEqual([['go', 'off', 'on', 'two'], ['second'], []]);
});

test('a Navigator opens its target with its params, and one with no target goes back', async () => {
  const app = await runArkts({
    [INDEX]: page('', `Navigator({ target: 'pages/Next' }) { Text('first') }.params({ word: 'plum' })`),
    'ets/pages/Next.ets': page(
      '',
      `Navigator() { Text((this.getUIContext().getRouter().getParams() as Record<string, string>).word) }`,
    ),
    'resources/base/profile/main_pages.json': '{"src":["pages/Index","pages/Next"]}',
  });
  const follow = () =>
    [...descendantsOf(app.runtime.hostScene.root)].find(
      (node) => node.typeName === 'Navigator' && node.shown,
    )!.input!.click!({} as never);
  follow();
  await expect.poll(app.texts).toEqual(['plum']);
  follow();
  await expect.poll(app.texts).toEqual(['first']);
});
