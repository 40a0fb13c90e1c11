import type { Plugin } from 'vite';
import { MANUAL_PATH, sendManualPage } from '../server/reader/manual.js';
import { pathOf } from '../server/requests.js';
import { decodePath } from '../server/served-folders.js';

/** Gives the playground the manual at the address that `same-layer serve` has for it. */
export const manualPlugin = (): Plugin => ({
  name: 'same-layer:manual',
  configureServer({ middlewares }): void {
    middlewares.use((request, response, next) => {
      const path = decodePath(pathOf(request));
      if (path?.startsWith(MANUAL_PATH)) sendManualPage(path, response).catch(next);
      else next();
    });
  },
});
