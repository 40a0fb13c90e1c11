// What `npm start` serves: the playground, with the demos' pages under /pages/.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { draftPagesPlugin } from './tooling/playground/draft-pages.js';
import { manualPlugin } from './tooling/playground/manual-plugin.js';
import { servedFoldersPlugin } from './tooling/vite/serving-plugins.js';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: fromRoot('host/playground'),
  cacheDir: fromRoot('node_modules/.vite/playground'),
  publicDir: false,
  plugins: [
    draftPagesPlugin(),
    manualPlugin(),
    servedFoldersPlugin(() => [{ prefix: 'pages/', folder: fromRoot('web-content/pages') }]),
  ],
});
