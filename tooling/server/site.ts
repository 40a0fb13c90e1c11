import { relative, resolve } from 'node:path';
import type { LaunchSettings } from '../../host/launch/index.js';
import { InputError } from '../files/input-error.js';
import { withSlashes } from '../files/paths.js';
import { bundleApp, type AppBundle } from './app-bundle.js';
import { parseDevice, parseRule, resolveAliases, type AppOptions } from './app-options.js';
import { hostPage } from './host-page.js';
import { type Place, Places } from './places.js';
import { loadRuntime } from './runtime-bundle.js';
import { filesNeededBy } from './runtime-chunks.js';
import { resolveTarget, sourceSetTarget, upstreamTarget, type Target } from './target.js';

/** The runtime's entries that each kind of app imports. */
const RUNTIME_ENTRIES: Record<Target['kind'], string[]> = {
  page: ['stand-ins.js'],
  app: ['library.js'],
  arkts: ['arkts.js', 'library.js'],
};

interface SiteSettings {
  upstream?: URL;
  sourcemap: boolean;
  isWatched?: boolean;
  /** The version before, and the files that have been saved since. */
  last?: { site: Site; saved: readonly string[] };
}

/** One version of the user's app: what `serve` answers from and what `build` writes. */
export class Site {
  readonly target: Target;
  readonly app: Promise<AppBundle>;
  /** The scripts that browsers have asked for. */
  readonly sent = new Set<string>();
  /** Those of the last version, if this one is a patch of it and so has the same names. */
  private readonly wanted: Promise<string[]> | undefined;
  private readonly strict?: boolean;
  private places?: Places;
  private readonly device: LaunchSettings['device'];

  /** Throws if the options are wrong. Faults in the app's code are in `app.errors`. */
  constructor(options: AppOptions, { upstream, sourcemap, isWatched, last }: SiteSettings) {
    const { target, page, entryCode, strict } = options;
    this.target =
      entryCode !== undefined
        ? sourceSetTarget(target!)
        : upstream && !target
          ? upstreamTarget(new URL(page ?? '', upstream))
          : resolveTarget(target ?? '.', page);
    this.device = parseDevice(options.device);
    this.strict = strict;
    const rule = parseRule(options.rule);
    if (rule && this.target.kind !== 'page') {
      throw new InputError('--rule is for bare HTML pages. An app calls registerNativeEmbedRule on its Web.');
    }
    if (upstream && target && this.target.kind === 'page') {
      throw new InputError(`${target} is a bare page, and --proxy names another. Leave one of them out.`);
    }
    const settings = { rule, alias: resolveAliases(options.alias), sourcemap, entryCode, strict, isWatched };
    const bundle = (): Promise<AppBundle> => bundleApp(this.target, settings);
    const patched = last?.site.app.then(({ patch }) => patch?.(last.saved));
    this.app = patched?.then((app) => app ?? bundle()) ?? bundle();
    this.wanted = patched?.then((app) => (app ? [...last!.site.sent] : []));
  }

  /** `file:line` for the first of a stack's frames that is the user's. */
  async findPlace(frames: readonly string[]): Promise<string | undefined> {
    const [place] = await this.placesOf(frames);
    return place && `${place.name}:${place.line}`;
  }

  async placesOf(frames: readonly string[]): Promise<Place[]> {
    const { target } = this;
    if (target.kind === 'page') return [];
    const from = target.kind === 'arkts' ? target.projectRoot : target.root;
    const { files } = await this.app;
    return (this.places ??= new Places(files, target.root, (file) => withSlashes(relative(from, file)))).list(
      frames,
    );
  }

  /** The file that a diagnostic's place names. Only code that went into the app is found, as in its source map. */
  async findSource(name: string): Promise<string | undefined> {
    const { target } = this;
    if (target.kind === 'page') return undefined;
    const file = resolve(target.kind === 'arkts' ? target.projectRoot : target.root, name);
    return /\.(ets|m?[jt]s)$/i.test(file) && (await this.app).sources.includes(file) ? file : undefined;
  }

  /** The HTML of the host page, for a place that is `base` away from the site's root. */
  async hostPage(base: string, settings: Omit<LaunchSettings, 'title' | 'arkts'>): Promise<string> {
    const { kind, title } = this.target;
    return hostPage({
      base,
      preloads: [
        ...filesNeededBy(['launch.js', ...RUNTIME_ENTRIES[kind]], await loadRuntime()),
        ...((await this.wanted) ?? []),
      ],
      // Only an app.ts imports CSS. Other pages need not wait for the compiler.
      hasStyles: kind === 'app' && (await this.app).files.has('app.css'),
      settings: { title, arkts: kind === 'arkts', device: this.device, strict: this.strict, ...settings },
    });
  }
}
