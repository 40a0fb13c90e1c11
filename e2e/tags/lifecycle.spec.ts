import { embed, expect, GREEN, object, RED, TALL, test, WHITE } from './tag-page.js';

const OBJECTS = { rule: ['object', 'native/'] };

test('a change of src or type makes a new tag, and a change of id does not', async ({ tags, stage }) => {
  await tags.open(embed('a', '', 'src="one"') + '<embed id="b" width="90" height="50">');
  await tags.expectHistory('CREATE a');
  await tags.run(`window.t = a; t.id = 'renamed'; t.src = 'one'; t.style.marginTop = '30px'`);
  await tags.expectRect('a', [0, 30, 200, 100]);
  await tags.run(
    `t.src = 'two'; await wait(100); b.type = 'Native/Late;v=1'; await wait(100); t.type = 'other/box'`,
  );
  await tags.expectHistory('CREATE a', 'DESTROY a', 'CREATE renamed', 'CREATE b', 'DESTROY renamed');
  const [first, second, late] = await tags.heard('CREATE');
  expect([first.info.src, second.info.src, late.info.type]).toEqual(['one', 'two', 'native/late']);
  expect(first.info.url).toBe('/page.html');
  expect(new Set([first.embedId, second.embedId, late.embedId]).size).toBe(3);
  expect((await tags.heard('DESTROY'))[0].info).toMatchObject({
    position: { x: 0, y: 30 },
    width: 200,
    height: 100,
  });
  await stage.shows(10, 140, RED);
});

test('CREATE waits for a box, but not for a size or for the viewport', async ({ tags, stage }) => {
  await tags.open(embed('hidden', 'display:none') + embed('zero', 'height:0') + TALL + embed('far'));
  await tags.expectHistory('CREATE zero', 'CREATE far');
  await tags.run(`hidden.style.display = 'block'`);
  await tags.expectHistory('CREATE zero', 'CREATE far', 'CREATE hidden');
  await tags.expectVisibility('hidden', true);
  await tags.rest();
  await tags.expectVisibility('zero');
  await tags.expectVisibility('far');
  await stage.shows(150, 10, GREEN);
});

test("CREATE waits for the page's style sheets", async ({ tags, stage, page }) => {
  await page.route('**/slow.css', async (route) => {
    await new Promise((resolve) => setTimeout(resolve, 500));
    await route.fulfill({ contentType: 'text/css', body: '#a{width:80px;height:40px}#b{display:none}' });
  });
  await tags.open('<embed id="a" type="native/box"><embed id="b" type="native/box">', {
    head: '<link rel="stylesheet" href="/slow.css">',
  });
  await tags.expectHistory('CREATE a');
  expect((await tags.heard('CREATE'))[0].info).toMatchObject({ width: 80, height: 40 });
  expect(await stage.diagnostics()).toEqual([]);
});

test('UPDATE follows causes that make no mutation and no event', async ({ tags, page }) => {
  await tags.open(
    `<style>p{margin:0}p:hover{padding-top:40px}</style><p style="height:20px"></p><div id="d">${embed('t')}</div>`,
  );
  await tags.rest();
  await page.mouse.move(300, 10);
  await tags.expectRect('t', [0, 60, 200, 100]);
  await tags.rest();
  await tags.run(`document.styleSheets[0].insertRule('div{margin-left:25px}')`);
  await tags.expectRect('t', [25, 60, 200, 100]);
  await tags.rest();
  await tags.run(
    `t.animate({ scale: 0.5 }, { duration: 150, delay: 100, fill: 'forwards', easing: 'ease-out' })`,
  );
  await tags.expectRect('t', [75, 85, 100, 50]);
});

test('UPDATE follows transitions, inner scrolling, padding, rotation and the window', async ({
  tags,
  page,
}) => {
  await tags.open(
    `<div id="s" style="height:200px;overflow:hidden">${embed('t', 'width:50%;box-sizing:border-box;transition:margin .2s')}${TALL}</div>`,
  );
  await tags.expectRect('t', [0, 0, 350, 100]);
  await tags.run(`t.style.marginTop = '90px'`);
  await tags.expectRect('t', [0, 90, 350, 100]);
  await tags.run('s.scrollTop = 50');
  await tags.expectRect('t', [0, 40, 350, 100]);
  await page.setViewportSize({ width: 400, height: 500 });
  await tags.expectRect('t', [0, 40, 200, 100]);
  await tags.run(`t.style.padding = '10px'`);
  await tags.expectRect('t', [10, 50, 180, 80]);
  await tags.run(`t.style.rotate = '90deg'`);
  await tags.expectRect('t', [140, 0, 180, 80]);
  await tags.expectTap(130, 30, 't', [30, 10]);
});

test('a nudge of one px is no UPDATE, and a change of density is one', async ({ tags, stage }) => {
  await tags.open(embed('t'));
  await tags.run(`await wait(100); t.style.marginLeft = '1px'`);
  await tags.rest();
  expect(await tags.heard('UPDATE')).toEqual([]);
  await stage.cdp('Emulation.setDeviceMetricsOverride', {
    width: 690,
    height: 500,
    deviceScaleFactor: 2,
    mobile: false,
  });
  await tags.expectRect('t', [2, 0, 400, 200]);
});

test('scrolling gives a tag that stays off screen one UPDATE, at the end', async ({ tags }) => {
  await tags.open(embed('near', 'margin-top:300px') + TALL + embed('far'));
  await tags.rest();
  await tags.run(
    'for (let step = 0; step < 20; step++) { scrollBy(0, 10); await new Promise(requestAnimationFrame) }',
  );
  await tags.expectRect('far', [0, 5200, 200, 100]);
  const updated = (await tags.heard('UPDATE')).map(({ id }) => id);
  expect(updated.filter((id) => id === 'far')).toHaveLength(1);
  expect(updated.filter((id) => id === 'near').length).toBeGreaterThan(10);
});

test('visibility counts any part, in scrollers too, and CSS only when asked', async ({ tags }) => {
  await tags.open(`<div id="s" style="height:150px;overflow:auto">${embed('t')}${TALL}</div>`);
  await tags.expectVisibility('t', true);
  await tags.run('s.scrollTop = 100');
  await tags.expectVisibility('t', true, false);
  await tags.run('s.scrollTop = 99');
  await tags.expectVisibility('t', true, false, true);
  await tags.run(
    `s.scrollTop = 0; for (const style of ['none', 'block']) { t.style.display = style; await wait(120) } t.style.width = 0`,
  );
  await tags.rest();
  await tags.expectVisibility('t', true, false, true);
  await tags.change({ options: { supportCssDisplayChange: true } });
  await tags.expectVisibility('t', true, false, true, false);
  await tags.run(`t.style.width = '50px'`);
  await tags.expectVisibility('t', true, false, true, false, true);
  await tags.run('s.hidden = true');
  await tags.expectVisibility('t', true, false, true, false, true, false);
});

test('tags in shadow roots and frames come and go with what holds them', async ({ tags, stage }) => {
  stage.serve('/one.html', `<body style="margin:5px">${embed('one')}`);
  stage.serve('/two.html', `<body style="margin:0">${embed('two')}`);
  await tags.open(
    '<iframe id="f" src="/one.html" style="display:block;margin:20px;border:10px solid"></iframe><div id="h"></div>' +
      TALL,
  );
  await tags.expectRect('one', [35, 35, 200, 100]);
  await stage.shows(45, 45, RED);
  await tags.expectTap(45, 55, 'one', [10, 20]);
  await tags.run(`f.src = '/two.html'`);
  await tags.expectHistory('CREATE one', 'DESTROY one', 'CREATE two');
  await tags.expectVisibility('two', true);
  await tags.run(
    `const root = h.attachShadow({ mode: 'closed' }); await wait(50); root.innerHTML = '${embed('closed')}'; scrollTo(0, 200)`,
  );
  await tags.expectVisibility('two', true, false);
  await tags.expectRect('closed', [0, 10, 200, 100]);
  await stage.shows(10, 20, RED);
  await tags.run('f.remove(); h.remove()');
  await tags.expectHistory(
    'CREATE one',
    'DESTROY one',
    'CREATE two',
    'CREATE closed',
    'DESTROY two',
    'DESTROY closed',
  );
});

test('params come in CREATE, and later changes in order with the values of their moment', async ({
  tags,
}) => {
  const params =
    '<param id="p" name="a" value="1"><param name="a" value="2"><param name="b"><param name="__proto__" value="x"><b><param name="c" value="3"></b>';
  await tags.open(object('t', params, 'data="clip.bin"'), OBJECTS);
  await tags.expectHistory('CREATE t');
  await tags.run(
    `const old = p; old.value = 'x'; old.value = 'y'; old.remove(); old.value = 'z'; t.append(old, document.createElement('param'))`,
  );
  await tags.poll(() => tags.heard('params')).toHaveLength(1);
  const [{ objectAttributeId, paramItems }] = await tags.heard('params');
  expect(objectAttributeId).toBe('t');
  expect(paramItems.map(({ status, id, name, value }) => [status, id, name, value].join())).toEqual([
    '1,p,a,x',
    '1,p,a,y',
    '2,p,a,y',
    '0,p,a,z',
    '0,,,',
  ]);
  const created = await tags.run('return JSON.stringify(parent.log.find((e) => e.kind === "CREATE").info)');
  expect(created).toContain('"src":"clip.bin"');
  expect(created).toContain('"params":{"a":"1","__proto__":"x"}');
});

test('the mode and the rule apply live, and each miss is explained', async ({ tags, stage }) => {
  const others = '<embed type="app/box" width="9" height="9"><embed type="image/png" width="9" height="9">';
  await tags.open(embed('e') + object('o') + others, { isOn: false });
  expect(await tags.diagnostic('embed-mode-off')).toContain('enableNativeEmbedMode(true)');
  await tags.change({ isOn: true });
  await stage.shows(10, 10, RED);
  expect(await tags.diagnostic('tag-misses-rule')).toContain(`registerNativeEmbedRule('object', 'native/')`);
  expect(await tags.diagnostic('type-misses-rule')).toContain('<embed type="app/box">');
  await tags.change(OBJECTS);
  await stage.shows(10, 110, RED);
  await tags.change({ rule: ['embed', 'image/'] });
  expect(await tags.diagnostic('standard-type')).toContain('image/png');
  await tags.change({ rule: ['video', 'native/'] });
  expect(await tags.diagnostic('bad-embed-rule')).toContain('"video"');
  await tags.expectHistory('CREATE e', 'DESTROY e', 'CREATE o', 'DESTROY o');
  expect(await tags.run('return length')).toBe(0);
});

test('an unsized tag is drawn only with supportDefaultIntrinsicSize', async ({ tags, stage }) => {
  await tags.open(
    '<embed id="t" type="native/box"><embed id="sized" type="native/box" width="300" height="150">',
  );
  expect(await tags.diagnostic('tag-unsized')).toContain('id="t"');
  await stage.shows(310, 10, RED);
  expect(await stage.colorAt(10, 10)).toEqual(WHITE);
  await tags.change({ options: { supportDefaultIntrinsicSize: true } });
  await stage.shows(10, 10, RED);
  await tags.expectHistory('CREATE t', 'CREATE sized');
});

test('a cached page keeps its tags, and gives each one DESTROY in the end', async ({ tags, stage, page }) => {
  stage.serve('/next.html', '<p>next');
  await stage.open();
  await page.evaluate(() => sl.WebviewController.enableBackForwardCache({ nativeEmbed: true }));
  await tags.open(embed('t', '', 'arkwebnativestyle="display:overlay"'));
  await stage.shows(150, 10, GREEN);
  await page.evaluate(() => controller.loadUrl('/next.html'));
  await stage.shows(150, 10, WHITE);
  await page.evaluate(() => controller.backward());
  await stage.shows(150, 10, GREEN);
  await tags.expectTap(20, 30, 't', [20, 30]);
  await page.evaluate(() => controller.forward());
  await stage.shows(150, 10, WHITE);
  await page.evaluate(() => app.dispose());
  await tags.expectHistory('CREATE t', 'ENTER_BFCACHE t', 'LEAVE_BFCACHE t', 'ENTER_BFCACHE t', 'DESTROY t');
});
