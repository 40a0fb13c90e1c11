// The page that `npm start` serves: the inspector round one of the demos.
import { mount } from '../screen/mount.js';
import type { Demo } from './demo.js';
import { EditorPanel } from './editor-panel.js';
import { h } from '../devtools/inspector/dom.js';
import { showInspector } from '../devtools/inspector/index.js';

const ORDER = ['shop', 'lifecycle', 'layers', 'hand-back', 'gestures', 'focus', 'map', 'takeover', 'gallery'];

const modules = import.meta.glob<Demo>('./demos/*.ts', { eager: true, import: 'default' });
const pages = import.meta.glob<string>('../../web-content/pages/*.html', {
  query: '?raw',
  import: 'default',
});
const demos = new Map(
  ORDER.flatMap((name) =>
    modules[`./demos/${name}.ts`] ? [[name, modules[`./demos/${name}.ts`]!] as const] : [],
  ),
);

function navigation(current: string): HTMLElement {
  const links = [...demos].map(([name, { title }]) =>
    h('li', {}, h('a', { href: `/demos/${name}`, 'aria-current': name === current && 'page' }, title)),
  );
  return h('nav', { 'aria-label': 'Demos' }, h('h2', {}, 'Demos'), h('ul', {}, ...links));
}

/** The server holds an edited page at the original's address plus a query, so that its relative links work. */
async function addressOf(name: string, editedHtml: string | undefined): Promise<string> {
  const address = `/pages/${name}.html`;
  if (editedHtml === undefined) return address;
  const response = await fetch(address, { method: 'PUT', body: editedHtml });
  if (!response.ok) throw new Error(await response.text());
  return `${address}?draft=${await response.text()}`;
}

async function showDemo(name: string, demo: Demo): Promise<void> {
  document.title = `${demo.title} · same-layer`;
  const original = await pages[`../../web-content/pages/${name}.html`]!();
  const editor = new EditorPanel(name, original, () => void inspector.then((shown) => shown.restart()));
  const inspector = showInspector(document.body, {
    title: demo.title,
    summary: demo.summary,
    device: demo.device ?? 'phone',
    navigation: navigation(name),
    morePanels: [editor],
    firstPanel: demo.panel,
    start: async (element, options) =>
      mount(element, demo.create(await addressOf(name, editor.editedHtml)), options),
  });
  await inspector;
}

const asked = /^\/demos\/([^/]+)/.exec(location.pathname)?.[1] ?? [...demos.keys()][0]!;
const demo = demos.get(asked);
if (demo) await showDemo(asked, demo);
else
  document.body.append(h('main', {}, h('h1', {}, `There is no demo named "${asked}".`), navigation(asked)));
