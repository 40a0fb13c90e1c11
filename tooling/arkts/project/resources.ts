import { statSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { FileList, Resources, ResourceTable, ResourceValue } from '../../../host/app/project.js';
import { InputError } from '../../files/input-error.js';
import { displayPath, findPath, listFolder } from '../../files/paths.js';
import { readJson, readText } from '../../files/read-text.js';
import { mediaTypeOf } from '../../server/media-types.js';
import { encodePath, listServedFiles, type ServedFolder } from '../../server/served-folders.js';
import type { Module } from './module.js';
import type { Project } from './project.js';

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

/** A `resources` folder, and where its files are below the site's root. */
export interface ResourceRoot {
  readonly folder: string;
  readonly prefix: string;
}

export function resourceRootOf(project: Project, owner: Module | 'AppScope'): ResourceRoot {
  if (owner === 'AppScope')
    return { folder: folderIn(project.appScope ?? join(project.root, owner), 'resources'), prefix: '' };
  const prefix = owner === project.main ? '' : `modules/${owner.name}/`;
  return { folder: folderIn(owner.folder, 'resources'), prefix };
}

const fileFolders = ({ folder, prefix }: ResourceRoot): [rawfile: ServedFolder, resfile: ServedFolder] => [
  { prefix: `${prefix}rawfile/`, folder: folderIn(folder, 'rawfile'), rewrite: relinkRawfiles },
  { prefix: `${prefix}resfile/`, folder: folderIn(folder, 'resfile') },
];

const mediaFolders = ({ folder, prefix }: ResourceRoot): ServedFolder[] =>
  qualifiersIn(folder).map((qualifier) => ({
    prefix: prefix + mediaPrefix(qualifier),
    folder: folderIn(folder, `${qualifier}/media`),
  }));

/** The folders that the browser may read: raw files, media, and the pictures and fonts in `ets`, never sources or settings. */
export function resourceFolders(project: Project): ServedFolder[] {
  const { main, modules } = project;
  const roots = (['AppScope', ...modules] as const).map((owner) => resourceRootOf(project, owner));
  // A built package holds its libraries' files among its own.
  const merged = main.libraries.map((library) => ({ ...resourceRootOf(project, library), prefix: '' }));
  return [
    ...[...roots, ...merged].flatMap(fileFolders),
    ...roots.flatMap(mediaFolders),
    { prefix: '', folder: folderIn(main.folder, 'ets'), serves: isPictureOrFont },
  ];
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

function readValues({ folder, prefix }: ResourceRoot, onRead?: (file: string) => void): ResourceTable {
  const table: ResourceTable = {};
  for (const qualifier of qualifiersIn(folder)) {
    const jsonFilesIn = (kind: string): string[] => {
      const holder = folderIn(folder, `${qualifier}/${kind}`);
      const files = listFolder(holder).flatMap((name) => (/\.json5?$/i.test(name) ? join(holder, name) : []));
      for (const file of files) onRead?.(file);
      return files;
    };
    const values = jsonFilesIn('element').flatMap(readElements);
    for (const file of jsonFilesIn('profile'))
      values.push([`app.profile.${parse(file).name}`, readText(file)]);
    for (const name of listFolder(folderIn(folder, `${qualifier}/media`)))
      values.push([`app.media.${parse(name).name}`, encodePath(prefix + mediaPrefix(qualifier) + name)]);
    if (values.length > 0) table[qualifier] = Object.fromEntries(values);
  }
  return table;
}

function listFiles(served: ServedFolder): FileList {
  return Object.fromEntries(
    listServedFiles([served]).map(({ file, path }) => [
      path.slice(served.prefix.length),
      { size: statSync(file).size, address: encodePath(path) },
    ]),
  );
}

/** Reads one `resources` folder. `onRead` hears of each file before it is read. */
export function readResources(root: ResourceRoot, onRead?: (file: string) => void): Resources {
  const [rawfile, resfile] = fileFolders(root);
  return { resources: readValues(root, onRead), rawfiles: listFiles(rawfile), resfiles: listFiles(resfile) };
}
