import { extname, join } from 'node:path';
import type { ResourceTable, ResourceValue } from '../../../host/app/project.js';
import { InputError } from '../../files/input-error.js';
import { displayPath, findPath, listFolder } from '../../files/paths.js';
import { readJson } from '../../files/read-text.js';
import { mediaTypeOf } from '../../server/media-types.js';
import { encodePath, type ServedFolder } from '../../server/served-folders.js';
import type { Project } from './project.js';
import { SYSTEM_RESOURCES } from './system-resources.js';

const NOT_QUALIFIERS = ['rawfile', 'resfile'];

/** `base` first, then such folders as `zh_CN` and `dark`. */
function qualifiersIn(root: string): string[] {
  const others = listFolder(root).filter((name) => ![...NOT_QUALIFIERS, 'base'].includes(name.toLowerCase()));
  return ['base', ...others];
}

const folderIn = (root: string, path: string): string => findPath(root, path) ?? join(root, path);
const mediaPrefix = (qualifier: string): string => `resources/${qualifier}/media/`;

/**
 * A browser cannot load `resource://rawfile/`, so a page's own links become relative. The `src` and `data` of a
 * same-layer tag are the app's to read, and stay as written.
 */
function relinkRawfiles(html: string, path: string): string {
  const toRoot = '../'.repeat(path.split('/').length - 1) || './';
  return html.replace(
    /<(?:embed|object|param)\s[^<>]*>|((?:src|href|poster)\s*=\s*["']?|url\(["']?)resource:\/\/rawfile\//gi,
    (whole, before?: string) => (before ? before + toRoot : whole),
  );
}

const isPictureOrFont = (file: string): boolean => /^(image|font)\//.test(mediaTypeOf(file));

/** The folders that the browser may read: raw files, media, and the pictures and fonts in `ets`, never sources or settings. */
export function resourceFolders({ module, resourceRoots }: Project): ServedFolder[] {
  const resources = resourceRoots.flatMap((root) => [
    { prefix: 'rawfile/', folder: folderIn(root, 'rawfile'), rewrite: relinkRawfiles },
    ...qualifiersIn(root).map((qualifier) => ({
      prefix: mediaPrefix(qualifier),
      folder: folderIn(root, `${qualifier}/media`),
    })),
  ]);
  return [...resources, { prefix: '', folder: folderIn(module, 'ets'), serves: isPictureOrFont }];
}

function elementValue(value: unknown): ResourceValue {
  if (!Array.isArray(value)) return value as ResourceValue;
  const items = value as { value?: unknown; quantity?: string }[];
  if (!items.some((item) => item?.quantity)) return items.map((item) => (item?.value ?? item) as string);
  return Object.fromEntries(items.map((item) => [item.quantity, String(item.value)]));
}

function readElements(file: string): [string, ResourceValue][] {
  return Object.entries(readJson(file)).flatMap(([type, entries]) => {
    const list = (Array.isArray(entries) ? entries : [entries]) as { name?: unknown; value?: unknown }[];
    return list.map((entry, index): [string, ResourceValue] => {
      if (typeof entry?.name === 'string' && entry.value != null) {
        return [`app.${type}.${entry.name}`, elementValue(entry.value)];
      }
      throw new InputError(`${displayPath(file)}: Entry ${index + 1} of "${type}" needs a name and a value.`);
    });
  });
}

/** Reads every `$r` value. `onRead` hears of each file before it is read. */
export function readResources({ resourceRoots }: Project, onRead?: (file: string) => void): ResourceTable {
  const table: ResourceTable = { base: SYSTEM_RESOURCES };
  for (const root of resourceRoots) {
    for (const qualifier of qualifiersIn(root)) {
      const elements = folderIn(root, `${qualifier}/element`);
      const values = listFolder(elements)
        .filter((name) => /\.json5?$/i.test(name))
        .flatMap((name) => {
          onRead?.(join(elements, name));
          return readElements(join(elements, name));
        });
      for (const name of listFolder(folderIn(root, `${qualifier}/media`))) {
        const stem = name.slice(0, name.length - extname(name).length);
        values.push([`app.media.${stem}`, encodePath(mediaPrefix(qualifier) + name)]);
      }
      if (values.length > 0) table[qualifier] = { ...Object.fromEntries(values), ...table[qualifier] };
    }
  }
  return table;
}
