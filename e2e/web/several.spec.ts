import { doc, expect, RED, tag, test } from './open-web.js';

const [GREEN, BLUE] = [
  [0, 255, 0],
  [0, 0, 255],
];

test('two Webs keep their own tags, bridge and history, and one can go without the other', async ({
  page,
  stage,
  web,
}) => {
  stage.serve('/a.html', doc(`${tag('t')}<script>document.title = side.name()</script>`));
  await stage.mount((sl) => {
    window.controllers = { left: new sl.WebviewController(), right: new sl.WebviewController() };
    window.sides = sl.state(['left', 'right']);
    const side = (name) =>
      sl
        .Web({ src: '/a.html', controller: controllers[name] })
        .width(350)
        .enableNativeEmbedMode(true)
        .javaScriptProxy({ object: { name: () => name }, name: 'side', methodList: ['name'] })
        .nativeComponents({
          '*': () =>
            sl
              .Column()
              .width('100%')
              .height('100%')
              .backgroundColor(name === 'left' ? '#ff0000' : '#0000ff'),
        })
        .onPageEnd(() => log.push({ kind: 'end', value: controllers[name].getTitle() }))
        .onNativeEmbedLifecycleChange(({ status, info }) =>
          log.push({ kind: name, value: [status, info.position.x] }),
        );
    return () => sl.Row(() => sl.ForEach(sides.value, side, (name) => name)).width('100%');
  });
  await stage.shows(20, 20, RED);
  await stage.shows(370, 20, BLUE);
  await web.poll(async () => (await web.heard('end')).sort()).toEqual(['left', 'right']);

  await web.loading(() => page.evaluate(() => controllers.left.loadUrl('/a.html?again')));
  expect(await page.evaluate(() => Object.values(controllers).map((c) => c.accessBackward()))).toEqual([
    true,
    false,
  ]);
  await page.evaluate(() => (sides.value = ['right', 'left']));
  await stage.shows(20, 20, BLUE);
  await page.evaluate(() => (sides.value = ['right']));
  await web.poll(async () => (await web.heard('left')).map(([status]) => status)).toEqual([0, 2, 0, 2]);
  expect(await web.heard('right')).toEqual([[0, 0]]);
});

test('host components above and beside a Web draw and take input in tree order', async ({
  page,
  stage,
  web,
}) => {
  stage.serve(
    '/a.html',
    doc(
      `<body bgcolor="#0000ff" onclick="parent.log.push({ kind: 'click', value: 'page' })"><div style="height:500px">`,
    ),
  );
  await stage.mount((sl) => {
    const controller = new sl.WebviewController();
    const box = (name, color) =>
      sl
        .Column()
        .width(100)
        .height(100)
        .backgroundColor(color)
        .onClick(() => log.push({ kind: 'click', value: name }));
    return () =>
      sl
        .Row(() => {
          box('beside', '#00ff00');
          sl.Stack({ alignContent: sl.Alignment.TopStart }, () => {
            box('under', '#000000').margin({ top: 200 });
            sl.Web({ src: '/a.html', controller });
            box('above', '#ff0000');
          }).layoutWeight(1);
        })
        .alignItems(sl.VerticalAlign.Top)
        .width('100%');
  });
  const spots = [
    [50, 50, GREEN],
    [150, 50, RED],
    [150, 250, BLUE],
  ];
  for (const [x, y, color] of spots) await stage.shows(x, y, color);
  for (const [x, y] of spots) await page.touchscreen.tap(x, y);
  await web.poll(() => web.heard('click')).toEqual(['beside', 'above', 'page']);
  for (const [x, y] of spots) await page.mouse.click(x, y);
  await web.poll(async () => (await web.heard('click')).slice(3)).toEqual(['beside', 'above', 'page']);
});

test('a Web inside a tag has tags of its own, which take input and end with the outer tag', async ({
  page,
  stage,
  web,
}) => {
  stage.serve(
    '/outer.html',
    doc(`${tag('outer', 'margin:50px;width:400px;height:300px')}<div style="height:9000px"></div>`),
  );
  stage.serve('/inner.html', doc(`<body bgcolor="#00ff00">${tag('inner', 'margin:30px')}`));
  await web.open('/outer.html', (web, note) => {
    const inner = (window.inner ??= new sl.WebviewController());
    const box = () =>
      sl
        .Column()
        .width('100%')
        .height('100%')
        .backgroundColor('#0000ff')
        .onClick(({ x, y }) => note('click', [x, y]));
    web.nativeComponents({
      '*': () =>
        sl
          .Web({ src: '/inner.html', controller: inner })
          .enableNativeEmbedMode(true)
          .nativeComponents({ '*': box })
          .onNativeEmbedLifecycleChange((event) => note('lifecycle', event)),
    });
  });
  await stage.shows(60, 60, GREEN);
  await stage.shows(90, 90, BLUE);
  await page.touchscreen.tap(90, 100);
  await web.poll(() => web.heard('click')).toEqual([[10, 20]]);

  await web.call('scrollTo', 0, 8000);
  await stage.shows(90, 90, [255, 255, 255]);
  await web.call('scrollTo', 0, 0);
  await stage.shows(90, 90, BLUE);
  await web.expectLifecycle('CREATE outer', 'CREATE inner');
  await web.expectCodes();

  await web.inPage('outer.remove()');
  await web
    .poll(async () =>
      (await web.heard('lifecycle'))
        .filter((e) => e.status === 2)
        .map((e) => e.info.id)
        .sort(),
    )
    .toEqual(['inner', 'outer']);
});

test('a page that nests itself is noted at the second level and stopped at the limit', async ({
  stage,
  web,
}) => {
  stage.serve('/a.html', doc(tag('t')));
  await stage.mount((sl) => {
    let level = 0;
    const Nest = sl.component(
      class extends sl.CustomComponent {
        controller = new sl.WebviewController();
        src = `/a.html?${level++}`;
        build() {
          sl.Web({ src: this.src, controller: this.controller })
            .enableNativeEmbedMode(true)
            .nativeComponents({ '*': () => Nest() });
        }
      },
    );
    return () => Nest();
  });
  await web.expectCodes('nested-too-deep', 'nesting-limit');
});

test('a hidden Web keeps its page; one that is moved in the DOM loads it again and keeps its history', async ({
  page,
  stage,
  web,
}) => {
  stage.serve('/a.html', doc(tag('t')));
  await web.open('/a.html', (web) =>
    web.visibility((window.visibility ??= sl.state(sl.Visibility.None)).value),
  );
  await web.inPage(`mark = 1; history.pushState('kept', '', '?two')`);
  await page.evaluate(() => (visibility.value = sl.Visibility.Visible));
  await stage.shows(20, 20, RED);
  expect(await web.inPage('mark')).toBe(1);

  await web.loading(() => page.evaluate(() => document.body.append(document.getElementById('app'))));
  await web.expectLifecycle('CREATE t', 'DESTROY t', 'CREATE t');
  await stage.shows(20, 20, RED);
  expect(await web.inPage('[location.search, history.state, history.length]')).toEqual(['?two', 'kept', 2]);
});
