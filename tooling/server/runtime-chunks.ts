// A browser spends more on a request than on a small file, and each kit's entry cuts the shared code once more.
import type { Rolldown } from 'vite';
import { withSlashes } from '../files/paths.js';
import type { Bundle } from './bundle.js';

/** Our own modules that `entries` import, directly or not. Packages keep their chunks, so unused parts stay apart. */
function ownModulesOf(entries: string[], context: Rolldown.ChunkingContext): Set<string> {
  const found = new Set(entries);
  const packages = /^\0|\/node_modules\//;
  for (const id of found)
    for (const imported of context.getModuleInfo(id)?.importedIds ?? [])
      if (!packages.test(withSlashes(imported))) found.add(imported);
  for (const entry of entries) found.delete(entry);
  return found;
}

/** One chunk for each stage of a start, with all that its entry files need and no earlier stage has. */
export function chunksByStage(stages: string[][]): Rolldown.CodeSplittingOptions {
  let modules: Set<string>[] | undefined;
  const name = (id: string, context: Rolldown.ChunkingContext): string | undefined => {
    modules ??= stages.map((entries) => ownModulesOf(entries, context));
    const stage = modules.findIndex((set) => set.has(id));
    return stage < 0 ? undefined : `stage-${stage}`;
  };
  return { includeDependenciesRecursively: false, groups: [{ name }] };
}

/** `entries`, and every file that a browser must fetch before it can run them. */
export function filesNeededBy(entries: string[], runtime: Bundle): string[] {
  const found = new Set(entries);
  for (const name of found)
    for (const [, imported] of String(runtime.get(name)).matchAll(/^import (?:.* from )?"\.\/(.+)";$/gm))
      found.add(imported!);
  return [...found];
}
