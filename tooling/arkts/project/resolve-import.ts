import { basename, dirname, join, resolve } from 'node:path';
import type { MissingModule } from '../../../host/arkts/missing.js';
import { findFile, isFile } from '../../files/paths.js';
import { sourceRootsOf } from './build-profile.js';
import type { Module } from './module.js';
import type { Project } from './project.js';
import { objectAt } from './settings.js';

export type Resolution =
  | { readonly file: string }
  /** The `BuildProfile` that the IDE would generate for this module. */
  | { readonly profileOf: Module }
  /** It is there, but not as source that a browser could run. */
  | { readonly missing: MissingModule };

const ENDINGS = ['.ets', '.ts', '.js', '', '/Index.ets', '/index.ts', '/index.js'];
const DECLARATION_ENDINGS = ['.d.ets', '.d.ts', '/Index.d.ets', '/index.d.ts'];

/** The exact spellings come first, which saves listing a folder for each ending that is not there. */
function fileAt(folder: string, path: string, endings: string[]): string | undefined {
  const paths = endings.map((ending) => path + ending);
  const exact = paths.find((one) => isFile(join(folder, one)));
  return exact === undefined ? findFile(folder, ...paths) : join(folder, exact);
}

const standInCure = (specifier: string): string => `Give it a stand-in with --alias ${specifier}=FILE.`;

export function notInstalled(specifier: string): MissingModule {
  return {
    reason: 'is not installed',
    cure: `Run "ohpm install" in the project, or give it a stand-in with --alias ${specifier}=FILE.`,
  };
}

export function nativeLibrary(specifier: string): MissingModule {
  return { reason: 'is a native library, which a browser cannot load', cure: standInCure(specifier) };
}

function sourceAt(folder: string, path: string, specifier: string): Resolution | undefined {
  const file = fileAt(folder, path, ENDINGS);
  if (file && !/\.d\.e?ts$/i.test(file)) return { file };
  if (!file && !fileAt(folder, path, DECLARATION_ENDINGS)) return undefined;
  return { missing: { reason: 'holds only declarations', cure: standInCure(specifier) } };
}

function inPackage(
  project: Project,
  folder: string,
  path: string | undefined,
  specifier: string,
): Resolution | undefined {
  const { packages } = project;
  if (
    objectAt(packages.manifestOf(folder), 'metadata')['byteCodeHar'] === true ||
    findFile(folder, 'ets/modules.abc')
  ) {
    const cure = `Ask for a build with byteCodeHar off, or give it a stand-in with --alias ${specifier}=FILE.`;
    return { missing: { reason: 'is a HAR that holds only byte code', cure } };
  }
  if (path) {
    const roots = ['.', ...sourceRootsOf(project, folder), 'src/main'];
    return roots.reduce<Resolution | undefined>(
      (found, root) => found ?? sourceAt(join(folder, root), path, specifier),
      undefined,
    );
  }
  const main = packages.mainOf(folder);
  return main ? sourceAt(dirname(main), basename(main), specifier) : sourceAt(folder, '.', specifier);
}

/** What an import means by the project's own rules. Undefined where it has no such file or package. */
export function resolveImport(project: Project, specifier: string, importer: string): Resolution | undefined {
  const module = project.moduleOf(importer) ?? project.main;
  if (specifier.startsWith('.')) {
    // A library imports the generated file by its path, and most checkouts leave that file out.
    const isProfile = resolve(importer, '..', specifier) === join(module.packageFolder, 'BuildProfile');
    return (
      sourceAt(dirname(importer), specifier, specifier) ?? (isProfile ? { profileOf: module } : undefined)
    );
  }
  if (specifier === 'BuildProfile') return { profileOf: module.type === 'har' ? project.main : module };
  const [, name = '', path] = /^((?:@[^/]+\/)?[^/]+)(?:\/(.+))?$/.exec(specifier) ?? [];
  const folder = name && project.findPackage(name, importer);
  if (folder) return inPackage(project, folder, path, specifier);
  const fault = project.packages.faults.get(name);
  if (fault) return { missing: { reason: 'cannot be read', cure: fault } };
  // The IDE also takes a path from the module's own folder.
  return name === 'ets' ? sourceAt(module.folder, specifier, specifier) : undefined;
}
