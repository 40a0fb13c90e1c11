// Bundling takes time for every module of a project. Most saves change only the inside of one, so its new code is
// put in place of the old. Anything else is bundled again.
import { resolve } from 'node:path';
import type { Start } from '../../../host/app/project.js';
import { ProjectSources } from '../../arkts/project/project-sources.js';
import { type CompiledFile, compileFile } from '../../vite/compile-file.js';
import type { Bundle } from '../bundle.js';
import { nameInMap } from '../places.js';
import { renderModule } from './render-module.js';
import { findModule, withNamesListed } from './spellings.js';
import { type Splice, spliceCode, spliceMap } from './splice-chunk.js';

type SourceMap = CompiledFile['map'];

/** Makes a source map only when something asks for it, since that takes longer than the patch. */
class PatchedBundle extends Map<string, string | Uint8Array> {
  readonly unmade = new Map<string, () => string>();

  override get(name: string): string | Uint8Array | undefined {
    const make = this.unmade.get(name);
    if (make && this.unmade.delete(name)) this.set(name, make());
    return super.get(name);
  }
}

/** Follows one bundling of an ArkTS project, and then patches its result. */
export class BundlePatcher {
  private readonly modules = new Map<string, { id: string; code: string; serial: number }>();
  /** The files that have been saved since. */
  private readonly saved = new Set<string>();
  private registration: { code: string; base: string } | undefined;

  /** `externals` has the addresses of the modules that are not in the bundle, by name. */
  constructor(
    private readonly target: { root: string; start?: Start },
    private readonly externals: Readonly<Record<string, string>>,
  ) {}

  /** The ArkTS plug-in calls it with each compiled file, and bundles the result. */
  prepare(id: string, code: string, map: SourceMap): { code: string; map: SourceMap } {
    const serial = this.modules.get(resolve(id))?.serial ?? this.modules.size;
    this.modules.set(resolve(id), { id, code, serial });
    return { code: withNamesListed(code, serial), map: { ...map, mappings: `;${map.mappings}` } };
  }

  /** The plug-in calls it with the module that lists the project's pages and resources. */
  noteRegistration(code: string, base: string): void {
    this.registration = { code, base };
  }

  /** `bundle` as it would be with these files saved too. Undefined, or a rejection, asks for bundling again. */
  async patch(bundle: Bundle, files: readonly string[]): Promise<Bundle | undefined> {
    const { registration, target } = this;
    for (const file of files) this.saved.add(file);
    if (!registration || !this.saved.isSubsetOf(this.modules)) return undefined;
    // Nothing watches for a new resource or package, so each save looks for them.
    const sources = new ProjectSources(target.root);
    if (sources.registration(registration.base, target.start) !== registration.code) return undefined;

    const splices = new Map<string, Splice[]>();
    for (const file of this.saved) {
      const found = await this.spliceFor(file, bundle, sources);
      if (!found) return undefined;
      splices.set(found.chunk, [...(splices.get(found.chunk) ?? []), found]);
    }
    const patched = new PatchedBundle(bundle);
    for (const [name, list] of splices) {
      const [chunk, map] = [bundle.get(name), bundle.get(`${name}.map`)] as [string, string];
      patched.set(name, spliceCode(chunk, list));
      patched.unmade.set(`${name}.map`, () => spliceMap(chunk, map, list));
    }
    return patched;
  }

  private async spliceFor(
    file: string,
    bundle: Bundle,
    sources: ProjectSources,
  ): Promise<(Splice & { chunk: string }) | undefined> {
    const { id, code: before, serial } = this.modules.get(file)!;
    const { source, code, map } = await compileFile(id, sources.contextFor(id));
    for (const [name, chunk] of bundle) {
      const place = name.endsWith('.js') && findModule(chunk as string, before, serial);
      if (!place) continue;
      const { externals } = this;
      const rendered = await renderModule(code, {
        ...place,
        chunk: chunk as string,
        before,
        serial,
        externals,
      });
      const inMap = nameInMap(this.target.root, file);
      return rendered === undefined
        ? undefined
        : { ...place, chunk: name, code: rendered, mappings: map.mappings!, source, name: inMap };
    }
    return undefined;
  }
}
