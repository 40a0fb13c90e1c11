import { type AsyncCallback, BusinessError } from '../../native-components/base/business-error.js';
import type { Resource } from '../../native-components/base/resource.js';
import { partOf } from '../arkts/missing.js';
import { $r, $rawfile, nameOfId, resourceValue } from './resources.js';
import { promiseOrCallback } from '../../native-components/base/async-forms.js';
import { Listeners } from '../../native-components/base/listeners.js';

const NO_SUCH_RAWFILE = 9001005;

function nameOf(resource: Resource | number): string {
  return typeof resource === 'number' ? (nameOfId(resource) ?? `id ${resource}`) : String(resource.params[0]);
}

function getStringSync(resource: Resource | number, ...args: unknown[]): string {
  const given = args.length > 0 || typeof resource === 'number' ? args : resource.params.slice(1);
  return String($r(nameOf(resource), ...given).value);
}

async function readRawfile(path: string): Promise<Uint8Array> {
  const response = await fetch(String($rawfile(path).value));
  if (!response.ok)
    throw new BusinessError(NO_SUCH_RAWFILE, `There is no file "${path}" in resources/rawfile.`);
  return new Uint8Array(await response.arrayBuffer());
}

const resourceManager = {
  getStringSync,
  getStringByNameSync: (name: string, ...args: unknown[]) => String($r(`app.string.${name}`, ...args).value),
  getStringValue: (resource: Resource | number, callback?: AsyncCallback<string>) =>
    promiseOrCallback(async () => getStringSync(resource), callback),
  getStringArrayValueSync: (resource: Resource | number) => resourceValue(nameOf(resource)),
  getRawFileContent: (path: string, callback?: AsyncCallback<Uint8Array>) =>
    promiseOrCallback(() => readRawfile(path), callback),
};

function createContext(): object {
  const listeners = new Listeners();
  return partOf('@kit.AbilityKit', 'context', {
    resourceManager: partOf('@kit.LocalizationKit', 'resourceManager', resourceManager),
    eventHub: {
      on: (event: string, callback: () => void) => listeners.add(event, callback),
      off: (event: string, callback?: () => void) => listeners.remove(event, callback),
      emit: (event: string, ...args: unknown[]) => listeners.call(event, args),
    },
  });
}

let context: object | undefined;

/** As much of the ability's context as a browser can give: its resources and its event hub. */
export function getContext(): object {
  return (context ??= createContext());
}
