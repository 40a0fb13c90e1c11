import { dirname, join } from 'node:path';
import { transform } from '../arkts/compile.js';
import { CompileError, type SourcePlace } from '../arkts/compile-error.js';
import { readImports } from '../arkts/imports.js';
import { LIBRARY } from '../arkts/module-ids.js';
import { parse, placeOf } from '../arkts/parse.js';
import type { ProjectSources } from '../arkts/project/project-sources.js';
import { Unit } from '../arkts/unit.js';
import { foldersUpFrom, isFolder } from '../files/paths.js';
import { readText } from '../files/read-text.js';
import { findGaps } from './find-gaps.js';
import type { Gap, Survey } from './gap.js';
import { loadInventory } from './inventory.js';

export type PlacedGap = Omit<Gap, 'node'> & { readonly place: SourcePlace };

export interface CheckedFile {
  readonly gaps: PlacedGap[];
  /** The source files that it imports. */
  readonly imports: string[];
  /** The first fault that keeps it from compiling, other than its syntax. */
  readonly error?: CompileError;
}

function isNpmPackage(specifier: string, importer: string): boolean {
  const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';
  if (name === LIBRARY || name === 'pixi.js') return true;
  return (
    !name.startsWith('.') &&
    foldersUpFrom(dirname(importer)).some((at) => isFolder(join(at, 'node_modules', name)))
  );
}

/** Throws an `InputError` for a file that cannot be read or parsed. */
export async function checkFile(
  file: string,
  sources: ProjectSources,
  standIns: Survey['standIns'],
): Promise<CheckedFile> {
  const source = readText(file);
  const unit = new Unit(parse(file, source), sources.contextFor(file));
  const resolve: Survey['resolve'] = (specifier) =>
    sources.resolve(specifier, file) ?? (isNpmPackage(specifier, file) ? 'bundled' : undefined);
  const isScript = /\.m?js$/i.test(file);
  const gaps = findGaps({ unit, inventory: await loadInventory(), standIns, resolve })
    // A script is not compiled, and takes its globals from the browser.
    .filter(({ kind }) => !isScript || kind !== 'global')
    .map(({ node, ...gap }) => ({ ...gap, place: placeOf(unit.tree, node.getStart()) }));

  const imports: string[] = [];
  let error: CompileError | undefined;
  for (const [specifier, { names, place }] of readImports(unit.tree)) {
    const found = sources.resolve(specifier, file);
    if (found && 'file' in found && /\.(e?ts|js)$/i.test(found.file)) imports.push(found.file);
    const isNeeded = names.some((name) => unit.names.references.has(name));
    if (!found && specifier.startsWith('.') && isNeeded)
      error ??= new CompileError(place, `Cannot find the module "${specifier}".`, source);
  }
  try {
    if (!isScript) transform(unit);
  } catch (thrown) {
    if (!(thrown instanceof CompileError)) throw thrown;
    error ??= thrown;
  }
  return { gaps, imports, error };
}
