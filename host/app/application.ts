import { BusinessError } from '../../native-components/base/business-error.js';
import { Signal } from '../../native-components/base/signal.js';
import { ForEach } from '../../native-components/building/control-flow.js';
import { activeRuntime } from '../../native-components/tree/active-runtime.js';
import type { Runtime } from '../../native-components/tree/runtime.js';
import { SharedStorage } from '../arkts/shared-storage.js';
import { LocalStorage } from '../arkts/storage.js';
import { VirtualDevice } from '../screen/virtual-device.js';
import type { LifecycleEvent } from './abilities/ability-constants.js';
import { AbilityStack } from './abilities/ability-stack.js';
import type { Ability } from './abilities/ability.js';
import { launchMainAbility } from './abilities/launch.js';
import { findAbility, NO_SUCH_ABILITY, type Want } from './abilities/want.js';
import { createApplicationContext } from './contexts/application-context.js';
import { AppConfiguration } from './contexts/app-configuration.js';
import type { EntryPage } from './pages/entry-page.js';
import { provideRouteMaps } from './pages/route-maps.js';
import { routerOf } from './pages/router.js';
import { project } from './project.js';
import { WINDOW_STATE_ABNORMAL } from './window/app-window.js';
import { windowSizeMembers } from './window/window-context.js';

/** One running ArkTS app: Application → Ability → AppWindow → PageStack. Each runtime has its own. */
export class Application {
  readonly project = project;
  /** Fires at each step in the life of any of its abilities. */
  readonly lifecycle = new Signal<[LifecycleEvent, Ability]>();
  readonly abilities: AbilityStack = new AbilityStack(this);
  readonly configuration: AppConfiguration;
  /** The `ApplicationContext`. */
  readonly context: object;
  /** Whether it runs its abilities, and is not a bare page. */
  hasAbilities = false;

  constructor(readonly runtime: Runtime) {
    this.configuration = new AppConfiguration(runtime);
    this.context = createApplicationContext(this);
    provideRouteMaps(runtime);
    runtime.service(SharedStorage).find = () => this.abilities.top?.window.storage;
    runtime.service(VirtualDevice).switched.subscribe((isForeground) => this.follow(isForeground));
    this.configuration.updated.subscribe(() => this.announceConfiguration());
    const router = routerOf(() => this.topAbility.window);
    Object.assign(runtime.context, {
      getRouter: () => router,
      ...windowSizeMembers(runtime),
      getHostContext: () => this.topAbility.context,
      getWindowName: () => this.topAbility.window.name,
      getWindowId: () => this.topAbility.window.id,
      getSharedLocalStorage: () => LocalStorage.getShared(),
    });
  }

  /** The ability that global functions act on. A bare page gets one when it is first needed. */
  get topAbility(): Ability {
    const { top } = this.abilities;
    if (!top && this.hasAbilities)
      throw new BusinessError(WINDOW_STATE_ABNORMAL, 'No ability is running, so there is no window.');
    return top ?? this.abilities.addBare();
  }

  /** Starts the project's main ability, and settles once it has a page. */
  launch(): Promise<void> {
    return launchMainAbility(this);
  }

  /** Starts one of the app's own abilities, of any module, and settles once it is in front. */
  async startAbility(want: Want): Promise<Ability> {
    const declared = findAbility(want);
    if (!declared)
      throw new BusinessError(NO_SUCH_ABILITY, `The app has no ability for ${JSON.stringify(want)}.`);
    this.hasAbilities = true;
    this.configuration.useAppDefaults();
    return this.abilities.start(declared, want);
  }

  openBarePage(page: EntryPage): void {
    this.topAbility.window.open(page);
  }

  /** Describes every window. Call it in the build function that `mount` is given. */
  build(): void {
    ForEach(
      this.abilities.all,
      ({ window }) => window.build(),
      ({ window }) => window.id,
    );
  }

  private follow(isForeground: boolean): void {
    const { top } = this.abilities;
    if (!isForeground) this.abilities.leave();
    else if (top) this.abilities.bringToFront(top);
    else if (this.hasAbilities && project.start.ability)
      void this.runtime.diagnostics.guard('Starting the app again', () => this.launch());
  }

  private announceConfiguration(): void {
    const { abilities, configuration } = this;
    for (const name of abilities.stages.keys())
      abilities.callStage(name, 'onConfigurationUpdate', configuration.describe());
    for (const ability of abilities.all) ability.call('onConfigurationUpdate', configuration.describe());
  }
}

/** The app whose code is running. `caller` names the function that asks, for the error when there is none. */
export const runningApp = (caller: string): Application => activeRuntime(caller).service(Application);
