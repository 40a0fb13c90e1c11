import { BLACK, BLUE, embed, expect, GREEN, object, RED, TALL, test, WHITE, YELLOW } from './tag-page.js';

const level = (name) => `arkwebnativestyle="display:${name}"`;
const SPY = `<script>heard = []; for (const type of ['load', 'error']) document.addEventListener(type, (e) => heard.push(type), true)</script>`;

for (const [name, tag] of Object.entries({
  embed: embed('t', '', 'src="clip.bin"'),
  object: object('t', '<param name="a" value="b">none', 'data="clip.bin"'),
})) {
  test(`the page of an <${name}> keeps its markup and its scroll, and sees no event, history or request`, async ({
    tags,
    stage,
    page,
  }) => {
    const markup = tag.replace('height:100px', 'height:3000px');
    await stage.open();
    const entries = await page.evaluate(() => history.length);
    await tags.open(`${SPY}<div id="d">${markup}</div>`, { rule: [name, 'native/'] });
    await stage.shows(10, 10, RED);
    await tags.run(
      `scrollTo(0, 2000); const tag = t; await wait(50); tag.setAttribute('type', 'native/box')`,
    );
    await stage.shows(10, 10, BLUE);
    expect(await tags.run('return [d.innerHTML, scrollY, heard, document.getAnimations().length]')).toEqual([
      markup.replace(' >', '>'),
      2000,
      [],
      0,
    ]);
    expect(await page.evaluate(() => history.length)).toBe(entries);
    expect(stage.requests.filter(({ url }) => url.includes('clip'))).toEqual([]);
  });
}

test("a tag's name still means the tag, and a page may replace `animate`", async ({ tags, stage }) => {
  await tags.open(
    `<script>Element.prototype.animate = () => ({})</script>${embed('t', '', 'name="player"')}`,
  );
  await stage.shows(10, 10, RED);
  expect(await tags.run('return player === t')).toBe(true);
});

test('every node of the page keeps the prototypes of its own window', async ({ tags, stage }) => {
  await tags.open(
    `<p>text</p><div>${embed('t')}</div><iframe srcdoc='<b>${embed('u', '', level('overlay'))}</b>'></iframe>`,
  );
  await tags.run(`document.body.insertAdjacentHTML('beforeend', '<p>later <i>${embed('v')}</i></p>')`);
  await tags.poll(() => tags.heard('CREATE')).toHaveLength(3);
  await stage.shows(10, 60, RED);
  const strangers = await tags.run(`const inTree = (node, realm) =>
    [...(node instanceof realm.Node ? [] : [node.nodeName]), ...[...node.childNodes].flatMap((child) => inTree(child, realm))];
  return [window, document.querySelector('iframe').contentWindow].flatMap((realm) => inTree(realm.document, realm))`);
  expect(strangers).toEqual([]);
});

test('a page that may not run scripts still has its tags drawn', async ({ tags, stage }) => {
  await tags.open(embed('t'), { runsScripts: false });
  await stage.shows(10, 10, RED);
  await tags.expectTap(20, 30, 't', [20, 30]);
});

test('no tag shows a placeholder, and what is not drawn shows the background of the tag', async ({
  tags,
  stage,
  page,
}) => {
  const clear = embed('clear', 'background:#00f').replace('native/box', 'native/clear');
  await tags.open(`<style>:root{color-scheme:dark;background:#000}</style>${clear}${embed('x').repeat(80)}`, {
    paints: false,
  });
  await tags.rest();
  // A frame that opens later would hide a placeholder, so none may.
  await page.evaluate(() => (window.requestAnimationFrame = () => 0));
  for (const y of [0, 6000]) {
    await tags.run(`scrollTo(0, ${y})`);
    expect(await stage.colorAt(10, 210)).toEqual(BLACK);
  }
  await page.reload();
  await tags.open(`<style>:root{color-scheme:dark}</style>${clear}`);
  await stage.shows(10, 10, RED);
  expect(await stage.colorAt(150, 10)).toEqual(BLUE);
});

test('mending a tag neither restarts its animation nor blurs its field', async ({ tags, page }) => {
  const tag = embed('t', 'display:block!important;animation:fade 99s').replace('native/box', 'native/input');
  await tags.open(`<style>@keyframes fade{to{opacity:.9}}</style>${tag}`);
  await tags.rest();
  await page.mouse.click(100, 50);
  await page.keyboard.type('a');
  const [before, after] = await tags.run(`const time = () => document.getAnimations()[0].currentTime;
    const before = time(); t.type = 'native/input'; await wait(50); return [before, time()]`);
  expect(after).toBeGreaterThanOrEqual(before);
  await page.keyboard.type('b');
  await tags.poll(() => page.evaluate(() => window.typed)).toBe('ab');
});

test('overlays rise above a dialog, in order of level, z-index and the DOM', async ({ tags, stage }) => {
  const at = (left, zIndex) => `position:absolute;left:${left}px;z-index:${zIndex}`;
  await tags.open(
    embed('a', at(0, 1), level('overlay')) +
      embed('b', at(50, 1), level('overlay')) +
      '<style>::backdrop{background:#000}</style><dialog id="d"></dialog><script>d.showModal()</script>',
  );
  await stage.shows(120, 10, RED);
  await tags.expectTap(120, 10, 'b', [70, 10]);
  await tags.run('a.style.zIndex = 2');
  await stage.shows(120, 10, GREEN);
  await tags.run(`b.setAttribute('arkwebnativestyle', 'Display : overlay-infinity')`);
  await stage.shows(120, 10, RED);
  expect(await tags.diagnostic('overlay-spaced')).toContain('display:overlay-infinity');
  await tags.run(`b.removeAttribute('arkwebnativestyle'); a.remove()`);
  await stage.shows(120, 10, BLACK);
  await tags.run('d.close()');
  await stage.shows(120, 10, RED);
});

test('an overlay follows its tag through scrolling, clipping, transforms and hiding', async ({
  tags,
  stage,
}) => {
  await tags.open(
    `<div id="s" style="margin-top:100px;height:200px;overflow:hidden">${embed('t', '', level('overlay'))}${TALL}</div>`,
  );
  await stage.shows(10, 110, RED);
  await tags.run('s.scrollTop = 60');
  await stage.shows(10, 110, BLUE);
  expect(await stage.colorAt(10, 80)).toEqual(WHITE);
  await tags.run(`s.scrollTop = 0; t.style.rotate = '180deg'`);
  await stage.shows(10, 110, YELLOW);
  for (const [style, color] of [
    ['opacity:0', WHITE],
    ['', YELLOW],
    ['visibility:hidden', WHITE],
    ['', YELLOW],
    ['display:none', WHITE],
  ]) {
    await tags.run(`s.style.cssText = 'margin-top:100px;${String(style)}'`);
    await stage.shows(10, 110, color);
  }
});

test('a root of another size is stretched, with a diagnostic, unless object-fit is none', async ({
  tags,
  stage,
  page,
}) => {
  await stage.open();
  await page.evaluate(() => {
    window.hook = ({ status, surfaceId }) => {
      if (status !== sl.NativeEmbedStatus.CREATE) return;
      const node = new sl.BuilderNode(app.uiContext, {
        type: sl.NodeRenderType.RENDER_TYPE_TEXTURE,
        surfaceId,
      });
      node.build(sl.wrapBuilder(() => sl.Column().width(50).height(40).backgroundColor('#ff0000')));
    };
  });
  await tags.open(embed('t'), { paints: false });
  await stage.shows(190, 90, RED);
  expect(await tags.diagnostic('root-size-mismatch')).toMatch(/200×100 px.*50×40 px/);
  await tags.run(`t.setAttribute('arkwebnativestyle', 'object-fit: none')`);
  await stage.shows(60, 30, WHITE);
  expect(await stage.colorAt(45, 35)).toEqual(RED);
});

test("a strict policy works, and object-src 'none' is named", async ({ tags, stage, page }) => {
  const body = '<embed id="t" type="native/box" width="200" height="100">';
  const policy = (text) => ({ headers: { 'content-security-policy': text } });
  await tags.open(body, policy("default-src 'self'; require-trusted-types-for 'script'"));
  await stage.shows(20, 20, RED);
  expect(await stage.diagnostics()).toEqual([]);
  await page.reload();
  await tags.open(body, policy("default-src 'none'"));
  expect(await tags.diagnostic('tag-frame-refused')).toContain('object-src');
  await stage.shows(20, 20, RED);
  await tags.expectTap(28, 38, 't', [20, 30]);
  await page.reload();
  await tags.open('<object type="native/box" data="a" width="200" height="100"></object>', {
    ...policy("object-src 'none'; require-trusted-types-for 'script'"),
    rule: ['object', 'native/'],
  });
  await stage.shows(20, 20, RED);
});

test('where the self-test fails, swapped attributes are masked from script', async ({ tags, stage }) => {
  // The self-test runs in the host, so the host's own policy can fail it.
  const host = await (await fetch(stage.origin)).text();
  stage.serve('/', host, { 'content-security-policy': "object-src 'none'" });
  await tags.open(embed('t', '', 'src="one"'));
  await stage.shows(10, 10, RED);
  await tags.expectTap(20, 30, 't', [20, 30]);
  expect(
    await tags.run(`return [t.matches('[type="text/html"]'), t.type, t.getAttribute('src'), t.src]`),
  ).toEqual([true, 'native/box', 'one', `${stage.origin}/one`]);
  await tags.run(`t.src = 'two'`);
  await tags.expectHistory('CREATE t', 'DESTROY t', 'CREATE t');
  expect((await tags.heard('CREATE'))[1].info).toMatchObject({ type: 'native/box', src: 'two' });
  await stage.shows(10, 10, RED);
  await tags.run(`t.type = 'other/box'`);
  await tags
    .poll(() => tags.run('return t.outerHTML'))
    .toContain('type="other/box" style="display:block;width:200px;height:100px;" src="two">');
});
