import { BusinessError } from '../../../native-components/base/business-error.js';
import { toText } from '../../../native-components/base/resource.js';
import {
  findModule,
  project,
  type ProjectModule,
  type Resources,
  resourcesSeenBy,
  type ResourceTable,
  type ResourceValue,
} from '../project.js';
import { matchQualifiers } from './qualifiers.js';
import type { Traits } from './traits.js';

export const ResourceError = {
  INVALID_ID: 9001001,
  NO_MATCH_FOR_ID: 9001002,
  INVALID_NAME: 9001003,
  INVALID_PATH: 9001005,
  CYCLIC_REFERENCE: 9001006,
} as const;

const LONGEST_REFERENCE_CHAIN = 20;
const seenByModule = new WeakMap<ProjectModule, Resources>();
const searchOrders = new WeakMap<ResourceTable, WeakMap<Traits, string[]>>();

/** What a module's code sees. With no such module, what the one that started sees. */
export function resourcesOf(moduleName: string | undefined): Resources {
  const module = moduleName === undefined ? undefined : findModule(moduleName);
  if (!module || module === project.modules[0]) return project;
  if (!seenByModule.has(module)) seenByModule.set(module, resourcesSeenBy(module));
  return seenByModule.get(module)!;
}

/** Splits `[shop].string.title` into its module and `app.string.title`, and `[shop].a.txt` likewise. */
export function splitModule(reference: string): [moduleName: string | undefined, rest: string] {
  const [, moduleName, rest] = /^\[(.+?)\]\.(.*)$/s.exec(reference) ?? [];
  return [moduleName, rest ?? reference];
}

/** The folders that suit the device come first. Any other is better than nothing. */
function searchOrder(table: ResourceTable, traits: Traits): string[] {
  if (!searchOrders.has(table)) searchOrders.set(table, new WeakMap());
  const byTraits = searchOrders.get(table)!;
  const all = Object.keys(table);
  if (!byTraits.has(traits)) byTraits.set(traits, [...new Set([...matchQualifiers(all, traits), ...all])]);
  return byTraits.get(traits)!;
}

function findIn({ resources }: Resources, name: string, traits: Traits): ResourceValue | undefined {
  const qualifier = searchOrder(resources, traits).find((folder) => Object.hasOwn(resources[folder]!, name));
  return qualifier === undefined ? undefined : resources[qualifier]![name];
}

/**
 * The value of `app.string.title`, `sys.color.brand` or `[shop].string.title`. It follows references such as
 * `$color:brand`, and throws a BusinessError where that leads nowhere.
 */
export function lookUp(
  reference: string,
  traits: Traits,
  owner: Resources = project,
  hops = 0,
): ResourceValue {
  const [moduleName, rest] = splitModule(reference);
  const resources = moduleName ? resourcesOf(moduleName) : owner;
  const name = moduleName ? `app.${rest}` : rest;
  const value = findIn(resources, name, traits) ?? (moduleName ? findIn(owner, name, traits) : undefined);
  if (value === undefined)
    throw new BusinessError(ResourceError.INVALID_NAME, `There is no resource "${name}".`);
  if (hops > LONGEST_REFERENCE_CHAIN)
    throw new BusinessError(ResourceError.CYCLIC_REFERENCE, `The resource "${name}" refers to itself.`);
  const follow = <T>(item: T): T | ResourceValue => {
    const next = typeof item === 'string' ? referenceIn(item) : undefined;
    return next ? lookUp(next, traits, resources, hops + 1) : item;
  };
  if (Array.isArray(value)) return value.map(follow) as string[];
  if (typeof value !== 'object') return follow(value);
  return Object.fromEntries(Object.entries(value).map(([form, text]) => [form, follow(text) as string]));
}

/** The name that `$string:title` or `$ohos:color:brand` stands for, in a resource or a settings file. */
export function referenceIn(text: string | undefined): string | undefined {
  const [, system, type, key] = /^\$(ohos:)?([a-z]+):(\w+)$/.exec(text ?? '') ?? [];
  return key && `${system ? 'sys' : 'app'}.${type}.${key}`;
}

/** Fills `%s`, `%d`, `%f` and `%1$s`. */
export function format(text: string, args: readonly unknown[]): string {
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

/** The first argument is the quantity. It also fills the text, unless others follow it. */
export function formatPlural(
  forms: Record<string, string>,
  args: readonly unknown[],
  traits: Traits,
): string {
  const form = forms[new Intl.PluralRules(traits.language).select(Number(args[0]))] ?? forms['other'] ?? '';
  return format(form, args.length > 1 ? args.slice(1) : args);
}
