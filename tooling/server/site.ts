import type { LaunchSettings } from '../../host/launch/index.js';
import { InputError } from '../files/input-error.js';
import { bundleApp, type AppBundle } from './app-bundle.js';
import { parseDevice, parseRule, resolveAliases, type AppOptions } from './app-options.js';
import { hostPage } from './host-page.js';
import { resolveTarget, upstreamTarget, type Target } from './target.js';

/** One version of the user's app: what `serve` answers from and what `build` writes. */
export class Site {
  readonly target: Target;
  readonly app: Promise<AppBundle>;
  private readonly device: LaunchSettings['device'];

  /** Throws if the options are wrong. Faults in the app's code are in `app.errors`. */
  constructor(options: AppOptions, { upstream, sourcemap }: { upstream?: URL; sourcemap: boolean }) {
    const { target, page, entryCode } = options;
    this.target =
      upstream && !target
        ? upstreamTarget(new URL(page ?? '', upstream))
        : resolveTarget(target ?? '.', page);
    this.device = parseDevice(options.device);
    const rule = parseRule(options.rule);
    if (rule && this.target.kind !== 'page') {
      throw new InputError('--rule is for bare HTML pages. An app calls registerNativeEmbedRule on its Web.');
    }
    if (upstream && target && this.target.kind === 'page') {
      throw new InputError(`${target} is a bare page, and --proxy names another. Leave one of them out.`);
    }
    this.app = bundleApp(this.target, { rule, alias: resolveAliases(options.alias), sourcemap, entryCode });
  }

  /** The HTML of the host page, for a place that is `base` away from the site's root. */
  async hostPage(base: string, settings: Omit<LaunchSettings, 'title' | 'arkts'>): Promise<string> {
    const { kind, title } = this.target;
    return hostPage({
      base,
      // Only an app.ts imports CSS. Other pages need not wait for the compiler.
      hasStyles: kind === 'app' && (await this.app).files.has('app.css'),
      settings: { title, arkts: kind === 'arkts', device: this.device, ...settings },
    });
  }
}
