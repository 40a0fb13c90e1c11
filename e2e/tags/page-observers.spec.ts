import { embed, expect, object, RED, test } from './tag-page.js';

const WATCH = `<script>
  heard = [];
  watcher = new MutationObserver((records) => heard.push(...records.map((r) => r.attributeName ?? r.type)));
  watch = (root) => watcher.observe(root, { attributes: true, childList: true, subtree: true });
</script>`;

test("a page's observers hear its own changes, in order, and none of ours", async ({ tags, stage }) => {
  await tags.open(`<div id="box"></div><iframe id="inner" srcdoc="<body>"></iframe>${WATCH}`);
  await tags.run(`watch(box); box.innerHTML = '${embed('a')}${embed('far').repeat(40)}'; box.title = 'x'`);
  await stage.shows(20, 20, RED);
  // Frames are opened and closed as the page scrolls.
  for (const top of [1500, 3000, 0]) await tags.run(`scrollTo(0, ${top})`).then(tags.rest);
  await tags.run(`a.setAttribute('src', 'other')`);
  await tags.rest();
  expect(await tags.run('return heard')).toEqual(['childList', 'title', 'src']);

  await tags.run(`box.remove(); heard = [];
    const own = new inner.contentWindow.MutationObserver((records) => heard.push(records.length));
    own.observe(inner.contentDocument, { attributes: true, childList: true, subtree: true });
    inner.contentDocument.body.innerHTML = '${embed('b')}'`);
  await stage.shows(30, 30, RED);
  expect(await tags.run('return heard')).toEqual([1]);
  const looks = `return [watcher instanceof MutationObserver, watcher.constructor === MutationObserver,
    new (class extends MutationObserver { x = 1 })(() => {}).x, watcher.takeRecords() instanceof Array]`;
  expect(await tags.run(looks)).toEqual([true, true, 1, true]);
});

test('an editor that redraws whatever changes in it comes to rest', async ({ tags, stage }) => {
  const editor = `<div id="editor"></div><script>
    redraws = 0;
    const watcher = new MutationObserver(() => ++redraws < 20 && draw());
    function draw() {
      watcher.disconnect();
      editor.innerHTML = '${object('t', 'Fallback')}';
      watcher.observe(editor, { attributes: true, childList: true, subtree: true });
    }
    draw();
  </script>`;
  await tags.open(editor, { rule: ['object', 'native/'] });
  await stage.shows(20, 20, RED);
  expect([await tags.run('return redraws'), await tags.heard('DESTROY')]).toEqual([0, []]);
});

test('tags that content-visibility skips cost no style pass, and appear when scrolled to', async ({
  tags,
  stage,
}) => {
  await tags.open('<div id="list" style="height:480px;overflow:auto"></div>');
  await stage.cdp('Performance.enable');
  const stylePasses = async () =>
    (await stage.cdp('Performance.getMetrics')).metrics.find(({ name }) => name === 'RecalcStyleCount').value;
  const before = await stylePasses();
  const row = `<div style="content-visibility:auto;contain-intrinsic-size:100px">${embed('t')}</div>`;
  await tags.run(`list.innerHTML = '${row}'.repeat(400)`);
  await stage.shows(20, 20, RED);
  await tags.rest();
  expect((await stylePasses()) - before).toBeLessThan(200);
  await tags.run('list.scrollTop = 30000');
  await stage.shows(20, 20, RED);
});

test('a sandboxed iframe has working tags if it shares the origin, and else a diagnostic', async ({
  tags,
  stage,
}) => {
  const frame = (id, sandbox) =>
    `<iframe id="${id}" sandbox="${sandbox}" style="border:0" srcdoc='<body style="margin:0">${embed(id)}'></iframe>`;
  await tags.open(frame('open', 'allow-same-origin') + frame('closed', 'allow-scripts'));
  await stage.shows(20, 20, RED);
  await tags.expectHistory('CREATE open');
  expect(await tags.diagnostic('iframe-sandboxed')).toMatch(/"closed".*allow-same-origin/);
});
