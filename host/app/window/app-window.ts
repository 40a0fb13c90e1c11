import { shallowReactive } from '@vue/reactivity';
import { Visibility } from '../../../native-components/base/box-options.js';
import { BusinessError } from '../../../native-components/base/business-error.js';
import { NO_INSETS } from '../../../geometry/plane.js';
import { Signal } from '../../../native-components/base/signal.js';
import { SafeArea } from '../../../native-components/layout/safe-area.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import type { LocalStorage } from '../../arkts/storage.js';
import {
  orientationOf,
  type SystemBar,
  VirtualDevice,
  type WindowRequests,
} from '../../screen/virtual-device.js';
import type { DeclaredAbility } from '../abilities/want.js';
import { BackLayer } from '../pages/back-layer.js';
import { type EntryPage, loadPage, type PageAddress } from '../pages/entry-page.js';
import { PageStack } from '../pages/page-stack.js';
import { StartPages } from '../pages/start-pages.js';
import { project } from '../project.js';
import { Orientation } from './window-enums.js';

export type WindowEvent = 'shown' | 'active' | 'resumed' | 'paused' | 'inactive' | 'hidden' | 'destroyed';

/** What an app can set on its window. */
export interface WindowSettings {
  /** Whether pages are laid out under the bars too. */
  readonly isLayoutFullScreen: boolean;
  readonly orientation: Orientation;
  readonly statusBar: SystemBar;
  readonly navigationIndicator: SystemBar;
  readonly backgroundColor: string | undefined;
}

export const WINDOW_STATE_ABNORMAL = 1300002;
let lastId = 0;

/** An ability's main window. It fills the screen, and holds the pages. */
export class AppWindow {
  readonly id = ++lastId;
  readonly name: string;
  readonly moduleName: string | undefined;
  readonly pages: PageStack;
  readonly events = new Signal<[WindowEvent]>();
  /** Settles once a page that exists has been asked for. */
  readonly contentRequested: Promise<void>;
  /** The latest `loadContent`. */
  content: Promise<void> | undefined;
  /** What `LocalStorage.getShared` gives. */
  storage: LocalStorage | undefined;
  isDestroyed = false;
  private readonly state: { isShown: boolean; settings: WindowSettings };
  private readonly device: VirtualDevice;
  private readonly stopFollowing: () => void;
  private markRequested!: () => void;

  constructor(
    readonly runtime: Runtime,
    private readonly declared: DeclaredAbility | undefined,
    private readonly back: () => boolean,
  ) {
    this.name = `${project.app.bundleName.split('.').at(-1)}${this.id - 1}`;
    this.moduleName = declared?.module.name;
    this.pages = new PageStack(runtime);
    this.contentRequested = new Promise((resolve) => (this.markRequested = resolve));
    const written = declared?.settings.orientation?.toUpperCase() as keyof typeof Orientation;
    const settings: WindowSettings = {
      isLayoutFullScreen: false,
      orientation: Orientation[written] ?? Orientation.UNSPECIFIED,
      statusBar: { isShown: declared !== undefined },
      navigationIndicator: { isShown: declared !== undefined },
      backgroundColor: undefined,
    };
    this.state = shallowReactive({ isShown: false, settings });
    this.device = runtime.service(VirtualDevice);
    this.stopFollowing = this.device.changed.subscribe(() => this.isShown && this.keepOutOfBars());
  }

  get isShown(): boolean {
    return this.state.isShown;
  }

  get settings(): WindowSettings {
    return this.state.settings;
  }

  set(changes: Partial<WindowSettings>): void {
    this.state.settings = { ...this.settings, ...changes };
    if (this.isShown || this.pages.visits.length === 0) this.askDevice();
  }

  /** Makes the device's bars and orientation this window's. */
  askDevice(): void {
    const { statusBar, navigationIndicator } = this.settings;
    if (this.declared || this.lockedOrientation() || this.device.requests)
      this.device.request({ orientation: this.lockedOrientation(), statusBar, navigationIndicator });
    this.keepOutOfBars();
  }

  setShown(isShown: boolean): void {
    this.state.isShown = isShown;
    if (isShown) this.askDevice();
    const events = isShown
      ? (['shown', 'active', 'resumed'] as const)
      : (['paused', 'inactive', 'hidden'] as const);
    for (const event of events) this.events.emit(event);
    this.pages.setWindowShown(isShown);
  }

  /** Settles once the page's file has run. As on a device, the page is built only after that, on the next frame. */
  loadContent(address: PageAddress | EntryPage, storage?: LocalStorage): Promise<void> {
    this.storage = storage ?? this.storage;
    const load = (wanted: PageAddress): Promise<EntryPage> =>
      loadPage(wanted, this.moduleName, WINDOW_STATE_ABNORMAL);
    const loading = this.runtime.service(StartPages).inPlaceOf(address, load);
    const content = loading.then((opened) => {
      if (this.content !== content || this.isDestroyed) return;
      this.pages.show(
        opened.map(({ page, address: from, params }) => this.pages.newVisit(page, from, params)),
      );
    });
    const isMissingPage = (error: unknown): boolean =>
      error instanceof BusinessError && error.code === WINDOW_STATE_ABNORMAL;
    // A slow file counts as asked for, so only the look-up by name, which is at once, is waited for.
    const lookedUp = new Promise<void>((resolve) => this.runtime.clock.after(0, resolve));
    Promise.race([content, lookedUp]).then(
      this.markRequested,
      (error) => isMissingPage(error) || this.markRequested(),
    );
    return (this.content = content);
  }

  open(page: EntryPage): void {
    this.pages.show([this.pages.newVisit(page)]);
  }

  destroy(): void {
    this.isDestroyed = true;
    this.stopFollowing();
    this.pages.show([]);
    this.runtime.flush();
    this.events.emit('destroyed');
  }

  build(): void {
    BackLayer({ back: this.back }, () => this.pages.build())
      .width('100%')
      .height('100%')
      .backgroundColor(this.settings.backgroundColor)
      .visibility(this.isShown ? Visibility.Visible : Visibility.Hidden);
  }

  private lockedOrientation(): WindowRequests['orientation'] {
    const name = Orientation[this.settings.orientation];
    if (name === 'LOCKED') return orientationOf(this.runtime.screen);
    return name.includes('PORTRAIT') ? 'portrait' : name.includes('LANDSCAPE') ? 'landscape' : undefined;
  }

  private keepOutOfBars(): void {
    const [top, bottom] = [this.device.barHeight('statusBar'), this.device.barHeight('navigationIndicator')];
    this.runtime.service(SafeArea).insets = this.settings.isLayoutFullScreen
      ? NO_INSETS
      : { ...NO_INSETS, top, bottom };
  }
}
