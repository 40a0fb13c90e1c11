import { expect, test } from 'vitest';
import { component, CustomComponent } from '../../building/custom-component.js';
import { RouteMap } from '../../building/route-map.js';
import { drive } from '../../input/test-support/driver.js';
import { BackKey } from '../../tree/back-key.js';
import { Stack } from '../basic/stack.js';
import { Scroll } from '../containers/scroll.js';
import { at, Box } from '../containers/test-support/helpers.js';
import {
  LaunchMode,
  NavDestination,
  NavDestinationMode,
  Navigation,
  NavigationOperation,
  NavigationTitleMode,
  NavPathStack,
} from './index.js';

const EVENTS =
  'onWillAppear onReady onAppear onWillShow onShown onActive onWillHide onInactive onHidden onWillDisappear onDisAppear'.split(
    ' ',
  );

function open(
  more = (navigation) => navigation,
  { page = (destination, _name) => destination, stack = new NavPathStack(), ...screen } = {},
) {
  const log: string[] = [];
  const Page = component(
    class extends CustomComponent<{ name: string }> {
      aboutToAppear = () => log.push(`${this.props.name} aboutToAppear`);
      aboutToDisappear = () => log.push(`${this.props.name} aboutToDisappear`);
      build() {
        const { name } = this.props;
        const destination = NavDestination(() => Stack().id(name).size({ width: '100%', height: '100%' }))
          .title(name)
          .mode(name === 'dialog' ? NavDestinationMode.DIALOG : undefined);
        for (const event of EVENTS) destination[event](() => log.push(`${name} ${event}`));
        page(destination, name);
      }
    },
  );
  const ui = drive(
    () =>
      more(
        Navigation(stack, () =>
          Scroll(() => Box(2000))
            .id('home')
            .size({ width: '100%', height: '100%' }),
        )
          .title('Home')
          .navDestination((name) => name.startsWith('no') || Page({ name })),
      ),
    screen,
  );
  /** Lets the transition end, and gives what the pages heard. */
  const heard = () => (ui.wait(600), log.splice(0).join(', '));
  const shown = () => (
    heard(),
    ui
      .nodes()
      .filter((node) => node.values.id && node.shown)
      .map((node) => node.values.id)
  );
  const button = (name) => {
    const node = ui.nodes().find((each) => each.shown && each.semantics?.name === name);
    return node && { x: node.toScene().e + 10, y: node.toScene().f + 10 };
  };
  return { ...ui, stack, heard, shown, button, back: () => ui.runtime.service(BackKey).press() };
}

test('pages hear of a push and a pop in order, and a covered one keeps its nodes', () => {
  const ui = open();
  ui.stack.pushPathByName('a', 1);
  expect(ui.heard()).toBe(
    'a aboutToAppear, a onWillAppear, a onReady, a onAppear, a onWillShow, a onShown, a onActive',
  );
  const first = ui.node('a');
  ui.stack.pushPathByName('b', 2);
  expect(ui.heard()).toBe(
    'b aboutToAppear, b onWillAppear, b onReady, b onAppear, a onWillHide, b onWillShow, a onInactive, a onHidden, b onShown, b onActive',
  );
  expect([ui.shown(), ui.bounds('b')]).toEqual([['b'], [0, 56, 400, 344]]);
  ui.stack.pop();
  ui.wait(100);
  expect([ui.node('a').shown, ui.bounds('b')[0] > 0]).toEqual([true, true]);
  expect(ui.heard()).toBe(
    'b onWillHide, a onWillShow, b onInactive, b onHidden, b onWillDisappear, a onShown, a onActive, b onDisAppear, b aboutToDisappear',
  );
  expect([ui.node('a') === first, ui.codes()]).toEqual([true, []]);
});

test('a dialog leaves what is under it shown, and takes the touches', () => {
  const ui = open();
  ui.stack.pushPathByName('a', 1);
  ui.heard();
  ui.stack.pushPathByName('dialog', 1);
  expect(ui.heard().match(/\ba on\w+/g)).toEqual(['a onInactive']);
  expect(ui.shown()).toEqual(['a', 'dialog']);
});

test('a pop and a push of one name in a frame keep the page, unless a new instance is asked for', () => {
  const ui = open();
  ui.stack.pushPathByName('a', 1);
  ui.heard();
  ui.stack.pop();
  ui.stack.pushPathByName('a', 2);
  expect(ui.heard()).toBe('');
  ui.stack.pop();
  ui.stack.pushPath({ name: 'a' }, { launchMode: LaunchMode.NEW_INSTANCE });
  expect(ui.heard()).toMatch(/aboutToAppear.*aboutToDisappear/);
});

test('launch modes and the other operations', () => {
  const params: unknown[] = [];
  const ui = open(undefined, {
    page: (destination) => destination.onNewParam((param) => params.push(param)),
  });
  const { stack } = ui;
  const after = (operation) => (operation(), ui.heard(), stack.getAllPathName().join(''));
  expect(after(() => 'abcd'.split('').forEach((name) => stack.pushPath({ name })))).toBe('abcd');
  expect(
    after(() => stack.pushPath({ name: 'b', param: 7 }, { launchMode: LaunchMode.MOVE_TO_TOP_SINGLETON })),
  ).toBe('acdb');
  expect(after(() => stack.moveToTop('c'))).toBe('adbc');
  expect(after(() => stack.replacePathByName('e', 0))).toBe('adbe');
  expect(after(() => stack.removeByIndexes([0, 9]))).toBe('dbe');
  expect(after(() => stack.setPathStack(stack.getPathStack().reverse()))).toBe('ebd');
  expect(
    after(() => stack.pushPath({ name: 'b', param: 8 }, { launchMode: LaunchMode.POP_TO_SINGLETON })),
  ).toBe('eb');
  expect([params, stack.getParamByName('b'), ui.shown(), stack.popToName('z')]).toEqual([
    [7, 8],
    [8],
    ['b'],
    -1,
  ]);
  expect([after(() => stack.clear()), ui.shown(), ui.codes()]).toEqual(['', ['home'], []]);
});

test('a result reaches onPop and the page below', () => {
  const results: unknown[] = [];
  const ui = open(undefined, {
    page: (destination, name) => destination.onResult((result) => results.push([name, result])),
  });
  ui.stack.pushPathByName('a', 0);
  ui.stack.pushPathByName('b', 0, ({ info, result }) => results.push([info.name, result]));
  ui.heard();
  ui.stack.pop('done');
  ui.heard();
  expect(results).toEqual([
    ['b', 'done'],
    ['a', 'done'],
  ]);
});

test('willShow can redirect, and didShow hears where it went', () => {
  const ui = open();
  const arrivals: unknown[] = [];
  ui.stack.setInterception({
    willShow: (_from, to) => to !== 'navBar' && to.pathStack.pop() && to.pathStack.pushPathByName('login', 0),
    didShow: (from, to, operation) => arrivals.push([from, to !== 'navBar' && to.pathInfo.name, operation]),
  });
  ui.stack.pushPathByName('secret', 0);
  expect(ui.heard()).not.toMatch(/secret on(Ready|Shown)/);
  expect([ui.shown(), arrivals]).toEqual([['login'], [['navBar', 'login', NavigationOperation.PUSH]]]);
});

test('the back key and the back button pop, unless the page takes them', () => {
  let takes = true;
  const ui = open(undefined, { page: (destination) => destination.onBackPressed(() => takes) });
  for (const name of 'ab') ui.stack.pushPathByName(name, 0);
  expect([ui.shown(), ui.back(), ui.shown()]).toEqual([['b'], true, ['b']]);
  takes = false;
  ui.tap(ui.button('Back')!);
  expect([ui.shown(), ui.back(), ui.shown(), ui.back()]).toEqual([['a'], true, ['home'], false]);
});

test('the route map builds what the builder does not; a name that nothing builds is named or rejected', async () => {
  const ui = open();
  let config;
  const route = {
    pageSourceFile: 'Note.ets',
    data: { kind: 'short' },
    build: (_name, param) =>
      void NavDestination(() => Stack().id(param)).onReady(
        (context) => (config = context.getConfigInRouteMap()),
      ),
  };
  ui.runtime.service(RouteMap).find = (name) => (name === 'note' ? Promise.resolve(route) : undefined);
  const pushed = ui.stack.pushDestinationByName('note', 'mapped');
  ui.heard();
  await new Promise((resolve) => setTimeout(resolve));
  expect([ui.shown(), config]).toEqual([
    ['mapped'],
    { name: 'note', pageSourceFile: 'Note.ets', data: { kind: 'short' } },
  ]);
  await pushed;
  const refused = ui.stack.pushDestinationByName('nothing', 0);
  expect([ui.shown(), ui.stack.size(), ui.codes()]).toEqual([['mapped'], 1, []]);
  await expect(refused).rejects.toMatchObject({ code: 100006 });
  ui.stack.pushPathByName('nothing', 0);
  expect([ui.shown(), ui.stack.size(), ui.codes()]).toEqual([[], 2, ['destination-not-found']]);
});

test('from 600 vp it splits, and the divider can be dragged within its limits', () => {
  const modes: unknown[] = [];
  const ui = open((navigation) => navigation.onNavigationModeChange((mode) => modes.push(mode)), {
    width: 900,
    height: 1000,
  });
  ui.stack.pushPathByName('a', 0);
  expect([ui.shown(), ui.bounds('a'), ui.button('Back')]).toEqual([
    ['home', 'a'],
    [241, 56, 659, 944],
    undefined,
  ]);
  ui.drag(at(500, 240), at(500, 800));
  expect(ui.bounds('home')[2]).toBe(360);
  ui.runtime.setScreen({ width: 599, height: 1000, density: 1 });
  expect([ui.shown(), modes, ui.button('Back') !== undefined]).toEqual([['a'], [1, 0], true]);
});

test('a free title shrinks as the content scrolls, and grows back at the top', () => {
  const modes: unknown[] = [];
  const ui = open((navigation) => navigation.onTitleModeChange((mode) => modes.push(mode)));
  expect(ui.bounds('home')[1]).toBe(112);
  ui.drag(at(380), at(180), { rest: 200 });
  expect(ui.bounds('home')[1]).toBe(56);
  ui.drag(at(100), at(390), { rest: 200 });
  expect([ui.bounds('home')[1], modes]).toEqual([112, [NavigationTitleMode.Mini, NavigationTitleMode.Full]]);
});

test('menu and toolbar items act, and those that do not fit go under More', () => {
  const acted: string[] = [];
  const items = (names) => [...names].map((value) => ({ value, action: () => acted.push(value) }));
  const ui = open((navigation) =>
    navigation.menus(items('pqrs')).toolbarConfiguration([...items('t'), { ...items('u')[0], status: 1 }]),
  );
  expect([ui.bounds('home'), ui.button('r')]).toEqual([[0, 112, 400, 232], undefined]);
  const title = ui.nodes().find((node) => node.semantics?.text === 'Home')!;
  expect([title.parent!.size.width, ui.button('More')]).toEqual([400, { x: 354, y: 18 }]);
  for (const name of ['q', 't', 'u', 'More', 's']) {
    ui.tap(ui.button(name)!);
    ui.wait(50);
  }
  expect([acted, ui.button('s')]).toEqual([['q', 't', 's'], undefined]);
});

test('a nested Navigation knows its parent, takes the back key first, and hides with its page', () => {
  const [outer, inner, log] = [new NavPathStack(), new NavPathStack(), [] as string[]];
  const ui = drive(() =>
    Navigation(outer).navDestination((name) =>
      NavDestination(() => {
        if (name === 'a')
          Navigation(inner).navDestination(() =>
            NavDestination()
              .onShown(() => log.push('shown'))
              .onHidden(() => log.push('hidden')),
          );
      }),
    ),
  );
  const step = (operation) => (operation(), ui.wait(600));
  inner.pushPathByName('x', 0);
  step(() => outer.pushPathByName('a', 0));
  step(() => outer.pushPathByName('b', 0));
  for (let press = 0; press < 2; press++) step(() => ui.runtime.service(BackKey).press());
  expect([inner.getParent() === outer, outer.size(), inner.size(), log]).toEqual([
    true,
    1,
    0,
    ['shown', 'hidden', 'shown', 'hidden'],
  ]);
});
