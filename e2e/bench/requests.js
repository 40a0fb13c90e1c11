// A page of 200 small scripts, style sheets and pictures: as raw files, and answered by onInterceptRequest.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { COMMAND, inFolder, shows, start } from './command.js';

const COUNT = 200;
const FILLER = `/*${'x'.repeat(2000)}*/`;
const KINDS = [
  { ending: 'js', tag: (url) => `<script src="${url}"></script>`, body: `${FILLER} ran++` },
  {
    ending: 'css',
    tag: (url) => `<link rel="stylesheet" href="${url}">`,
    body: `${FILLER} p { color: red }`,
  },
  {
    ending: 'svg',
    tag: (url) => `<img src="${url}">`,
    body: '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
  },
];
const FILES = Array.from({ length: COUNT }, (_, n) => ({
  ...KINDS[n % KINDS.length],
  name: `${n}.${KINDS[n % KINDS.length].ending}`,
}));
const SCRIPTS = FILES.filter(({ ending }) => ending === 'js').length;

const INTERCEPT = `.onInterceptRequest((event) => {
  const name = event.request.getRequestUrl().split('/').pop();
  const response = new WebResourceResponse();
  response.setResponseData($rawfile(name));
  response.setResponseMimeType(TYPES[name.split('.').pop()]);
  return response;
})`;

/** It shows an empty page, and then times the full one from loadUrl to onPageEnd. */
const appSource = (root, attributes) => `import { webview } from '@kit.ArkWeb';
const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css', svg: 'image/svg+xml' };
@Entry @Component struct Index {
  @State note: string = '';
  web: webview.WebviewController = new webview.WebviewController();
  startedAt: number = 0;
  build() { Column() {
    Text(this.note)
    Web({ src: '${root}empty.html', controller: this.web })${attributes}
      .onPageEnd(async () => {
        const time = Date.now() - this.startedAt;
        if (this.startedAt) this.note = 'Loaded ' + await this.web.runJavaScript('ran') + ' in ' + time;
        else setTimeout(() => { this.startedAt = Date.now(); this.web.loadUrl('${root}index.html') }, 500);
      })
  } }
}`;

function writeModule(folder, source) {
  const page = `<!doctype html><script>var ran = 0</script>${FILES.map(({ name, tag }) => tag(name)).join('')}`;
  const raw = [...FILES, { name: 'index.html', body: page }, { name: 'empty.html', body: '<!doctype html>' }];
  const files = [
    ['ets/pages/Index.ets', source],
    ...raw.map(({ name, body }) => [`resources/rawfile/${name}`, body]),
  ];
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

async function readTime(page) {
  const [ran, time] = (await page.getByText(/^Loaded/).textContent()).match(/\d+/g).map(Number);
  if (ran !== SCRIPTS) throw new Error(`Only ${ran} of ${SCRIPTS} scripts ran.`);
  return time;
}

export const interceptedPage = (medians) => async (rig, runs) => {
  const load = (source) => () =>
    inFolder(async (folder) => {
      writeModule(folder, source);
      const options = {
        args: [COMMAND, 'serve', folder],
        path: 'app/',
        isShown: shows('Loaded'),
        afterwards: readTime,
      };
      return (await start(rig, options)).later;
    });
  const figures = await medians(runs, {
    ours: load(appSource('https://bench.invalid/', INTERCEPT)),
    baseline: load(appSource('resource://rawfile/', '')),
  });
  return [{ work: `${COUNT} resources through onInterceptRequest`, unit: 'ms', atMost: 1.5, ...figures }];
};
