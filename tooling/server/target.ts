import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, extname, relative, resolve } from 'node:path';
import type { Start } from '../../host/app/project.js';
import { findModuleIn, findModuleRound, findProjectsBelow } from '../arkts/project/find-module.js';
import { Project } from '../arkts/project/project.js';
import { pageNameOf } from '../arkts/project/registration.js';
import { resourceFolders } from '../arkts/project/resources.js';
import { InputError } from '../files/input-error.js';
import { displayPath, findFile, isFile, listFolder, withSlashes } from '../files/paths.js';
import { isHtmlFile } from './media-types.js';
import { decodePath, encodePath, findServedFile, type ServedFolder } from './served-folders.js';

interface ArktsTarget {
  readonly kind: 'arkts';
  /** The module's folder, with `ets/` and `resources/`. */
  readonly root: string;
  /** The page's file, where no ability runs. */
  readonly entry?: string;
  readonly start: Start;
  /** Messages name files from here. */
  readonly projectRoot: string;
}

/** What the user named, as the server needs it. */
export type Target = { readonly title: string; readonly folders: readonly ServedFolder[] } & (
  | ArktsTarget
  | { readonly kind: 'app'; readonly root: string; readonly entry: string }
  /** A bare page, whose tags get stand-in components. `src` is relative to the site's root. */
  | { readonly kind: 'page'; readonly src: string }
);

const APP_FILES = ['app.ts', 'app.js', 'app.mts', 'app.mjs'];

function barePageTarget(project: Project, entry: string, isPageChosen: boolean): Target {
  const start = { page: pageNameOf(project.main, entry), isPageChosen };
  const folders = resourceFolders(project);
  return {
    kind: 'arkts',
    root: project.main.folder,
    projectRoot: project.root,
    entry,
    start,
    title: basename(entry),
    folders,
  };
}

/** With no `start`, it is for generated code that starts the app in its own way. */
export function sourceSetTarget(
  folder: string,
  start: Start = { isPageChosen: false },
  project = new Project(folder),
): Target {
  return {
    kind: 'arkts',
    root: folder,
    projectRoot: project.root,
    start,
    title: basename(project.root),
    folders: resourceFolders(project),
  };
}

/** A module with an ability starts that, as on a device. `folder` is one of its source sets. */
export function moduleTarget(folder: string, chosenPage?: string): Target {
  const project = new Project(folder);
  const { main } = project;
  const ability = main.mainAbility;
  const isPageChosen = chosenPage !== undefined;
  if (!main.entryFileOf(ability)) return barePageTarget(project, main.findPage(chosenPage), isPageChosen);
  const page = isPageChosen ? pageNameOf(main, main.findPage(chosenPage)) : main.pages[0];
  return sourceSetTarget(folder, { ability: ability?.name, page, isPageChosen }, project);
}

/** The module of the only project in a checkout's subfolders. */
function findModuleBelow(folder: string): string | undefined {
  const projects = findProjectsBelow(folder);
  if (projects.length <= 1) return projects[0] && findModuleIn(projects[0]);
  const list = projects.map((project) => `\n  ${displayPath(project)}`).join('');
  throw new InputError(`${folder} holds ${projects.length} projects. Name the one that you want:${list}`);
}

function appTarget(entry: string): Target {
  const root = dirname(entry);
  return { kind: 'app', root, entry, title: basename(root), folders: [{ prefix: '', folder: root }] };
}

function pageTarget(folder: string, file: string): Target {
  const folders = [{ prefix: '', folder }];
  const src = encodePath(withSlashes(relative(folder, file)));
  const path = decodePath(src);
  if (!path || !findServedFile(folders, path)) {
    throw new InputError(`${file} is a dotfile or lies outside ${folder}, so it is not served.`);
  }
  return { kind: 'page', src, title: basename(file), folders };
}

function fileTarget(file: string, typed: string): Target {
  if (isHtmlFile(file)) return pageTarget(dirname(file), file);
  if (extname(file).toLowerCase() === '.ets')
    return barePageTarget(new Project(findModuleRound(file)), file, true);
  if (/\.m?[jt]s$/i.test(file)) return appTarget(file);
  throw new InputError(`${typed} is not an .ets page, an app.ts or an HTML file.`);
}

function choosePage(folder: string, typed: string, page?: string): string {
  if (page) {
    const file = findFile(folder, page, `${page}.html`);
    if (file) return file;
    throw new InputError(`There is no page "${page}" in ${typed}.`);
  }
  const names = listFolder(folder).filter(isHtmlFile);
  const file = findFile(folder, 'index.html', 'index.htm', ...(names.length === 1 ? names : []));
  if (file) return file;
  throw new InputError(
    names.length > 0
      ? `${typed} has no index.html. Choose a page with --page: ${names.join(', ')}.`
      : `${typed} holds nothing to run: no ets/ folder, app.ts or HTML page. "same-layer init" writes a starter.`,
  );
}

function folderTarget(folder: string, typed: string, page?: string): Target {
  const isWebSite =
    listFolder(folder).some(isHtmlFile) || findFile(folder, ...APP_FILES, ...(page ? [page] : []));
  const module = findModuleIn(folder) ?? (isWebSite ? undefined : findModuleBelow(folder));
  if (module) return moduleTarget(module, page);
  // A plain web site's script is often called app.js, so only app.ts outranks the pages beside it.
  const app = findFile(folder, ...(listFolder(folder).some(isHtmlFile) ? ['app.ts'] : APP_FILES));
  return app && !page ? appTarget(app) : pageTarget(folder, choosePage(folder, typed, page));
}

export function resolveTarget(typed: string, page?: string): Target {
  if (!existsSync(typed)) throw new InputError(`There is no file or folder at ${resolve(typed)}.`);
  const path = realpathSync(typed);
  if (!isFile(path)) return folderTarget(path, resolve(typed), page);
  if (page) throw new InputError(`--page chooses a page of a folder, but ${typed} is a file.`);
  return fileTarget(path, typed);
}

/** The page that another server shows at `upstream`. */
export function upstreamTarget({ host, pathname, search, hash }: URL): Target {
  return { kind: 'page', src: `.${pathname}${search}${hash}`, title: host, folders: [] };
}
