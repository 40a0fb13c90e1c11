import { toBase64 } from '../../../native-components/base/base64.js';
import { pathInModule } from '../../app/system/seed.js';
import { appSandbox } from '../../sandbox/app-sandbox.js';
import { fromStored, parsePreferences } from '../../sandbox/preferences-file.js';

export function fileAsBase64(path: string): string | undefined {
  const bytes = appSandbox().read(
    path.startsWith('file://') ? path : pathInModule(appSandbox(), 'files', path),
  );
  return bytes && toBase64(bytes);
}

export function flushedPreferences(name: string): Record<string, unknown> {
  const bytes = appSandbox().read(pathInModule(appSandbox(), 'preferences', name));
  const values = (bytes && parsePreferences(bytes)) ?? [];
  return Object.fromEntries([...values].map(([key, stored]) => [key, fromStored(stored)]));
}
