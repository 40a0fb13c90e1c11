import { fromBase64 } from '../../../native-components/base/base64.js';
import { describeError } from '../../../native-components/base/diagnostics.js';
import { type PreferenceValue, stringifyPreferences, toStored } from '../../sandbox/preferences-file.js';
import type { Sandbox } from '../../sandbox/sandbox.js';
import type { Seed } from './questions.js';

/** A path that is not absolute is in that directory of the entry module, which is the one that its abilities get. */
export const pathInModule = (sandbox: Sandbox, directory: 'files' | 'preferences', path: string): string =>
  path.startsWith('/') ? path : `/data/storage/el2/base/haps/${sandbox.entryModule}/${directory}/${path}`;

/** Writes the files and preferences that a test gave. */
export async function plantSeed(sandbox: Sandbox, { files, preferences }: Seed): Promise<void> {
  try {
    for (const [path, base64] of Object.entries(files))
      sandbox.write(pathInModule(sandbox, 'files', path), fromBase64(base64));
    for (const [name, values] of Object.entries(preferences)) {
      const stored = Object.entries(values).map(
        ([key, value]) => [key, toStored(value as PreferenceValue)] as const,
      );
      sandbox.write(pathInModule(sandbox, 'preferences', name), stringifyPreferences(new Map(stored)));
    }
    await sandbox.saved();
  } catch (cause) {
    throw new Error(`The test's files and preferences could not be written. ${describeError(cause)}`, {
      cause,
    });
  }
}
