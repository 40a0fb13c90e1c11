// `$r` and `$rawfile`. They only describe a resource: it is looked up each time that something uses it.
import { describeError } from '../../../native-components/base/diagnostics.js';
import { lookUpResourcesWith, type Resource } from '../../../native-components/base/resource.js';
import { activeRuntimeIfAny } from '../../../native-components/tree/active-runtime.js';
import { reportUnsupported } from '../../arkts/missing.js';
import { project, projectUrl } from '../project.js';
import { format, formatPlural, lookUp, resourcesOf, splitModule } from './look-up.js';
import { namesSystemArt, systemArt } from './system-art.js';
import { currentTraits } from './traits.js';

export const TYPE_CODES: Record<string, number> = {
  color: 10001,
  float: 10002,
  string: 10003,
  plural: 10004,
  boolean: 10005,
  intarray: 10006,
  integer: 10007,
  pattern: 10008,
  strarray: 10009,
  media: 20000,
  rawfile: 30000,
  symbol: 40000,
};
const FIRST_ID = 0x01000000;

/** Ids are handed out as names are first used. */
const ids = new Map<string, number>();

export function idOfName(name: string): number {
  if (!ids.has(name)) ids.set(name, FIRST_ID + ids.size);
  return ids.get(name)!;
}

export const nameOfId = (id: number): string | undefined => [...ids.keys()][id - FIRST_ID];
export const typeOfName = (name: string): string => /\.(\w+)\.[^.]+$/.exec(name)?.[1] ?? '';

function resolve(name: string, args: readonly unknown[]): Resource['value'] {
  if (namesSystemArt(name)) return systemArt(name).value;
  const traits = currentTraits();
  const value = lookUp(name, traits);
  if (Array.isArray(value)) return value.join();
  if (typeof value === 'object') return formatPlural(value, args, traits);
  if (typeof value !== 'string') return value;
  const type = typeOfName(name);
  if (type === 'media') return value.startsWith('data:') ? value : projectUrl(value);
  return type === 'float' && !Number.isNaN(Number(value)) ? Number(value) : format(value, args);
}

/** What shows for a resource that is not there: nothing. */
const EMPTY_VALUES: Record<string, Resource['value']> = { color: '#00000000', float: 0, integer: 0 };

function valueOf([name, ...args]: readonly unknown[]): Resource['value'] {
  try {
    return resolve(String(name), args);
  } catch (error) {
    if (String(name).startsWith('sys.'))
      reportUnsupported(
        'unsupported-resource',
        `The system resource "${String(name)}" is not supported by same-layer.`,
      );
    else
      activeRuntimeIfAny()?.diagnostics.report({
        code: 'missing-resource',
        kind: 'mistake',
        message: describeError(error),
        cure: 'Add it under resources/base, or correct the name that the code works out.',
      });
    return EMPTY_VALUES[typeOfName(String(name))] ?? '';
  }
}

/** A copy of a resource, such as a `@Prop` or the router makes, follows the configuration too. */
const lookUpAgain = (resource: Resource): Resource['value'] =>
  'moduleName' in resource && resource.id >= FIRST_ID ? valueOf(resource.params) : resource.value;

function checkName(caller: string, name: unknown, example: string): void {
  if (typeof name !== 'string')
    throw new TypeError(`${caller} needs a text such as '${example}', and was given ${String(name)}.`);
}

function ownerOf(reference: string): { bundleName: string; moduleName: string } {
  const moduleName = splitModule(reference)[0] ?? project.modules[0]?.name ?? '';
  return { bundleName: project.app.bundleName, moduleName };
}

export function $r(name: string, ...args: unknown[]): Resource {
  checkName('$r', name, 'app.string.title');
  lookUpResourcesWith(lookUpAgain);
  const params = [name, ...args];
  return {
    ...ownerOf(name),
    id: idOfName(name),
    type: TYPE_CODES[typeOfName(name)] ?? 0,
    params,
    get value() {
      return valueOf(params);
    },
  };
}

export function $rawfile(reference: string): Resource {
  checkName('$rawfile', reference, 'index.html');
  const [moduleName, path] = splitModule(reference);
  const parts = path.split('/').filter(Boolean);
  const ownAddress = moduleName && resourcesOf(moduleName).rawfiles[parts.join('/')]?.address;
  const address = ownAddress || `rawfile/${parts.map(encodeURIComponent).join('/')}`;
  const type = TYPE_CODES['rawfile']!;
  return { ...ownerOf(reference), id: 0, type, params: [reference], value: projectUrl(address) };
}

/** A system resource that our table lacks. What it was for keeps its default. */
export function missingResource(place: string, name: string): undefined {
  reportUnsupported(
    'unsupported-resource',
    `The system resource "${name}" is not supported by same-layer.`,
    place,
  );
}
