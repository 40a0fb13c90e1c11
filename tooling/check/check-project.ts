import { join } from 'node:path';
import { CompileError } from '../arkts/compile-error.js';
import { ProjectSources } from '../arkts/project/project-sources.js';
import type { Project } from '../arkts/project/project.js';
import { InputError } from '../files/input-error.js';
import { displayPath, findFolder, isFolder, listFolder } from '../files/paths.js';
import { type AppOptions, resolveAliases } from '../server/app-options.js';
import { resolveTarget } from '../server/target.js';
import { checkFile } from './check-file.js';
import { GAP_KINDS, type GapKind } from './gap.js';

/** One thing that the project uses and we lack. */
export interface Finding {
  readonly kind: GapKind;
  readonly name: string;
  count: number;
  /** Of the first use, from the project's root. */
  readonly file: string;
  readonly line: number;
  readonly advice: string;
}

/** What `check --json` prints. */
export interface CheckReport {
  readonly version: 1;
  /** How many source files were read. */
  readonly files: number;
  readonly missing: Finding[];
  /** Faults that keep a file from compiling. */
  readonly errors: { file: string; line: number; message: string }[];
}

function sourcesUnder(folder: string): string[] {
  return listFolder(folder).flatMap((name) => {
    const path = join(folder, name);
    if (/(?<!\.d)\.(e?ts|js)$/i.test(name)) return isFolder(path) ? [] : [path];
    return !/^(node|oh)_modules$/.test(name) && isFolder(path) ? sourcesUnder(path) : [];
  });
}

/** Of an installed package, only what is imported counts. */
function ownSources({ modules }: Project): string[] {
  const own = modules.filter(({ folder }) => !/[\\/]oh_modules[\\/]/.test(folder));
  return own.flatMap(({ folder }) => findFolder(folder, 'ets') ?? []).flatMap(sourcesUnder);
}

function describeFault(error: InputError, file: string): { line: number; message: string } {
  if (error instanceof CompileError) return { line: error.place.line, message: error.reason };
  const [, line = 1, message] = /^:(\d+): (.*)/s.exec(error.message.replace(displayPath(file), '')) ?? [];
  return { line: Number(line), message: message ?? error.message.replace(displayPath(file), 'This file') };
}

/** Reads a project without running it. */
export async function checkProject(options: Pick<AppOptions, 'target' | 'alias'>): Promise<CheckReport> {
  const typed = options.target ?? '.';
  const target = resolveTarget(typed);
  if (target.kind !== 'arkts')
    throw new InputError(`check reads ArkTS, and ${typed} is not a HarmonyOS project, module or page.`);
  const sources = new ProjectSources(target.root);
  const { project } = sources;
  const standIns = resolveAliases(options.alias);
  const isOnePage = /\.ets$/i.test(typed) && target.entry !== undefined;
  const files = new Set(isOnePage ? [target.entry] : ownSources(project));
  const findings = new Map<string, Finding>();
  const errors: CheckReport['errors'] = [];
  for (const path of files) {
    const file = project.pathOf(path);
    try {
      const { gaps, imports, error } = await checkFile(path, sources, standIns);
      for (const imported of imports) files.add(imported);
      for (const { kind, name, advice, place } of gaps) {
        const finding = findings.get(kind + name) ?? { kind, name, count: 0, file, line: place.line, advice };
        findings.set(kind + name, finding);
        finding.count++;
      }
      if (error) errors.push({ file, ...describeFault(error, path) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push({ file, ...describeFault(error, path) });
    }
  }
  const byCount = [...findings.values()].sort((one, other) => other.count - one.count);
  const missing = GAP_KINDS.flatMap((kind) => byCount.filter((finding) => finding.kind === kind));
  return { version: 1, files: files.size, missing, errors };
}
