import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { BrowserType } from '@playwright/test';
import { InputError } from '../files/input-error.js';

export interface Playwright {
  /** The files of `@playwright/test` and of its command. */
  readonly entry: string;
  readonly cli: string;
  readonly chromium: BrowserType;
}

/** Looks beside this package, and then from each of the folders. */
export function findPlaywright(folders: readonly string[], own: string = import.meta.url): Playwright {
  for (const from of [own, ...folders.map((folder) => join(folder, 'index.js'))]) {
    const require = createRequire(from);
    let entry: string;
    try {
      entry = require.resolve('@playwright/test');
    } catch {
      continue;
    }
    return {
      entry,
      cli: require.resolve('@playwright/test/cli'),
      chromium: (require(entry) as Pick<Playwright, 'chromium'>).chromium,
    };
  }
  throw new InputError(
    'The test command needs Playwright Test. Install it with: npm install --save-dev @playwright/test',
  );
}
