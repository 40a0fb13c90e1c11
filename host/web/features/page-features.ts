import { describeError } from '../../../native-components/base/diagnostics.js';
import type { ControlledWeb } from '../controller/attachment.js';
import type { PageWindow } from '../pages/page-window.js';
import type { PageRoute } from '../requests/page-route.js';
import { ATTRIBUTES_BY_FEATURE } from './feature-attributes.js';
import type { FeaturePage } from './feature-page.js';
import { guardProtectedResources } from './protected-resources.js';

interface Feature {
  /** Runs once for each document: before its scripts, unless the app turned the feature on later. */
  equip(page: FeaturePage): void;
  /** Runs once for each Web, before that. */
  start?(web: ControlledWeb): void;
}

type FeatureName = keyof typeof ATTRIBUTES_BY_FEATURE;

let code: Promise<typeof import('./all-features.js')> | undefined;

/** One promise for all callers keeps their calls in order. */
export const loadFeatures = (): NonNullable<typeof code> => (code ??= import('./all-features.js'));

/** Those that a static call has turned on for every Web. */
export const FEATURES_EVERYWHERE = new Set<FeatureName>();

/** Gives one Web's documents to the features that it uses. A Web that uses none loads none of their code. */
export class PageFeatures {
  private readonly asked = new Set<string>();
  private readonly loading = new Set<Promise<void>>();
  private readonly loaded: ((window: PageWindow, route: PageRoute | undefined) => void)[] = [];
  private readonly routes = new Map<PageWindow, PageRoute | undefined>();
  private readonly pages = new Map<PageWindow, FeaturePage>();

  constructor(private readonly web: ControlledWeb) {}

  /** Undefined if all that the attributes need is here. The promise never rejects. */
  load(): Promise<unknown> | undefined {
    const isSet = (attribute: string): boolean => Reflect.get(this.web.settings, attribute) !== undefined;
    for (const [name, attributes] of Object.entries(ATTRIBUTES_BY_FEATURE))
      if (Object.keys(attributes).some(isSet)) this.use(name as FeatureName);
    for (const name of FEATURES_EVERYWHERE) this.use(name);
    return this.loading.size > 0 ? Promise.all(this.loading) : undefined;
  }

  /** Turns a feature on, for the documents that are open too. */
  use(name: FeatureName): void {
    if (this.asked.has(name)) return;
    this.asked.add(name);
    const loading = this.fetch(name)
      .catch((error: unknown) => {
        const message = `the code for "${name}" did not load: ${describeError(error)}`;
        this.web.node.report(
          'web-feature-failed',
          message,
          'Check that the server has all files of the build, and reload.',
          'error',
        );
      })
      .finally(() => this.loading.delete(loading));
    this.loading.add(loading);
  }

  /** Call it before the document's scripts, and the result when the document goes. */
  equip(window: PageWindow, route: PageRoute | undefined): () => void {
    this.routes.set(window, route);
    guardProtectedResources(this.web, window, (feature) => this.asked.has(feature));
    for (const equip of this.loaded) equip(window, route);
    return () => {
      this.pages.get(window)?.close();
      this.pages.delete(window);
      this.routes.delete(window);
    };
  }

  settingsChanged(): void {
    for (const page of this.pages.values()) page.settingsChanged();
  }

  private async fetch(name: FeatureName): Promise<void> {
    const { FeaturePage, ...features } = await loadFeatures();
    // Downloads bring all the code of routed requests with them.
    const feature: Feature =
      name === 'downloads' ? await import('./downloads/page-downloads.js') : features[name];
    const equip = (window: PageWindow, route: PageRoute | undefined): void => {
      if (!this.pages.has(window)) this.pages.set(window, new FeaturePage(this.web, window, route));
      this.web.diagnostics.guard(`The Web's ${name}`, () => feature.equip(this.pages.get(window)!));
    };
    feature.start?.(this.web);
    this.loaded.push(equip);
    for (const [window, route] of this.routes) equip(window, route);
  }
}
