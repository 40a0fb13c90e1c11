import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { build, runnerImport } from 'vite';
import { gridPage, TILE_SVG, VIEWPORT } from './pages.js';

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const importTypeScript = async (path) => (await runnerImport(here(path), { logLevel: 'error' })).module;

const HOST_PAGE = `<!doctype html><body style="margin:0;overflow:hidden">
<div id="app" style="width:100vw;height:100vh"></div><script type="module" src="/bench.js"></script>`;

/** Bundles the library from source, serves it, and starts Chromium. */
export async function openRig() {
  const { LEAN_CHROMIUM_ARGS } = await importTypeScript('../support/chromium-args.ts');
  const { findChromium } = await importTypeScript('../../tooling/chromium/find-chromium.ts');
  const { startStaticServer } = await importTypeScript('../support/static-server.ts');
  const { injectDocumentStart } = await importTypeScript('../../host/web/markup/document-start.ts');
  const outDir = mkdtempSync(join(tmpdir(), 'same-layer-bench-'));
  const rolldownOptions = { input: here('in-page.js'), output: { entryFileNames: 'bench.js' } };
  await build({
    configFile: false,
    logLevel: 'error',
    build: { outDir, emptyOutDir: false, minify: false, rolldownOptions },
  });
  const server = await startStaticServer(outDir);
  server.serve('/', HOST_PAGE);
  server.serve('/tile.svg', TILE_SVG);
  const browser = await chromium.launch({ executablePath: await findChromium(), args: LEAN_CHROMIUM_ARGS });
  let lastPage = 0;

  /** Serves a page as `same-layer serve` would, and gives its address. */
  function serve(html) {
    const path = `/page-${++lastPage}.html`;
    server.serve(path, injectDocumentStart(html));
    return path;
  }

  /** Runs `work` in a new tab. `call(name, …)` calls a function of in-page.js. */
  async function inTab(work, beforeScripts) {
    const context = await browser.newContext({ viewport: VIEWPORT, hasTouch: true });
    try {
      const page = await context.newPage();
      if (beforeScripts) await page.addInitScript(beforeScripts);
      await page.goto(server.origin);
      const devtools = await context.newCDPSession(page);
      const call = (name, ...args) =>
        page.evaluate(([name, args]) => window.bench[name](...args), [name, args]);
      return await work({ page, devtools, call });
    } finally {
      await context.close();
    }
  }

  return {
    serve,
    version: browser.version(),
    browser,
    /** A tab that has shown a page in a bare iframe. */
    inFrame: (work) =>
      inTab(async (tab) => {
        await tab.call('loadInFrame', serve(gridPage('images', 1, 60)));
        return work(tab);
      }),
    /** A tab that has shown a page in a Web. */
    inWeb: (work, beforeScripts) =>
      inTab(async (tab) => {
        await tab.call('mountWeb', serve(gridPage('tags', 1, 60)));
        return work(tab);
      }, beforeScripts),
    inTab,
    newPage: () => browser.newPage({ viewport: VIEWPORT }),
    async close() {
      await browser.close();
      server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}
