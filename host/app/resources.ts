import type { Resource } from '../../native-components/base/resource.js';
import { toText } from '../../native-components/base/resource.js';
import { reportUnsupported } from '../arkts/missing.js';
import { project, projectUrl, type ResourceValue } from './project.js';

const TYPE_CODES: Record<string, number> = {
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
};
const LONGEST_REFERENCE_CHAIN = 10;

/** A resource's id is its place here, from 1. */
const usedNames: string[] = [];

export const nameOfId = (id: number): string | undefined => usedNames[id - 1];

/** The browser's language first, then `base`, then whatever has it. */
function lookUp(name: string): ResourceValue | undefined {
  const { resources } = project;
  const { language, script, region } = new Intl.Locale(navigator.language).maximize();
  const preferred = [
    [language, script, region],
    [language, region],
    [language, script],
    [language],
    ['base'],
  ];
  const qualifiers = [...preferred.map((parts) => parts.join('_')), ...Object.keys(resources)];
  return qualifiers.map((qualifier) => resources[qualifier]?.[name]).find((value) => value !== undefined);
}

/** Follows references such as `$color:brand` and `$ohos:color:ohos_id_color_alert`. */
export function resourceValue(name: string, hops = 0): ResourceValue {
  const value = lookUp(name.replace(/^\[.+?\]/, 'app'));
  if (value === undefined) throw new ReferenceError(`There is no resource "${name}".`);
  if (hops > LONGEST_REFERENCE_CHAIN) throw new ReferenceError(`The resource "${name}" refers to itself.`);
  const follow = <T>(item: T): T | ResourceValue => {
    const [, system, type, key] = (typeof item === 'string' && /^\$(ohos:)?([a-z]+):(\w+)$/.exec(item)) || [];
    return key ? resourceValue(`${system ? 'sys' : 'app'}.${type}.${key}`, hops + 1) : item;
  };
  return Array.isArray(value) ? (value.map(follow) as string[]) : follow(value);
}

/** Fills `%s`, `%d`, `%f` and `%1$s`. */
function format(text: string, args: readonly unknown[]): string {
  if (args.length === 0) return text;
  let next = 0;
  return text.replace(
    /%%|%(?:(\d+)\$)?(?:\.(\d+))?([sdf])/g,
    (whole, place?: string, digits?: string, kind?: string) => {
      if (!kind) return '%';
      const arg = args[place ? Number(place) - 1 : next++] as string | number | undefined;
      if (arg === undefined) return whole;
      if (kind === 'd') return String(Math.trunc(Number(arg)));
      return kind === 'f' && digits ? Number(arg).toFixed(Number(digits)) : toText(arg);
    },
  );
}

function resolve(type: string, value: ResourceValue, args: readonly unknown[]): Resource['value'] {
  if (Array.isArray(value)) return value.join();
  if (typeof value === 'object') {
    const form =
      value[new Intl.PluralRules(navigator.language).select(Number(args[0]))] ?? value['other'] ?? '';
    return format(form, args.length > 1 ? args.slice(1) : args);
  }
  if (typeof value !== 'string') return value;
  if (type === 'media') return projectUrl(value);
  return type === 'float' && !Number.isNaN(Number(value)) ? Number(value) : format(value, args);
}

export function $r(name: string, ...args: unknown[]): Resource {
  const type = /\.(\w+)\.[^.]+$/.exec(name)?.[1] ?? '';
  const value = resolve(type, resourceValue(name), args);
  const id = usedNames.indexOf(name) + 1 || usedNames.push(name);
  return { id, type: TYPE_CODES[type] ?? 0, params: [name, ...args], value };
}

export function $rawfile(path: string): Resource {
  const address = path
    .replace(/^\[.+?\]\./, '')
    .split('/')
    .filter(Boolean)
    .map(encodeURIComponent)
    .join('/');
  return { id: 0, type: TYPE_CODES['rawfile']!, params: [path], value: projectUrl(`rawfile/${address}`) };
}

/** A system resource that our table lacks. What it was for keeps its default. */
export function missingResource(place: string, name: string): undefined {
  reportUnsupported(
    'unsupported-resource',
    `The system resource "${name}" is not supported by same-layer.`,
    place,
  );
}
