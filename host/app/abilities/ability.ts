import { describeError } from '../../../native-components/base/diagnostics.js';
import type { Application } from '../application.js';
import { createAbilityContext } from '../contexts/ability-context.js';
import { project } from '../project.js';
import { AppWindow } from '../window/app-window.js';
import { createWindowStage, type WindowStage } from '../window/window-stage.js';
import { LastExitReason, LaunchReason, type LifecycleEvent } from './ability-constants.js';
import { type Hooks, instantiate } from './instantiate.js';
import type { AbilityResult, DeclaredAbility, Want } from './want.js';

const LAUNCH_PARAM = {
  launchReason: LaunchReason.START_ABILITY,
  lastExitReason: LastExitReason.NORMAL,
  lastExitMessage: '',
};
/** From this target level on, the back key leaves an ability running unless it says otherwise. */
const KEPT_ON_BACK_SINCE = 12;
const NO_RESULT: AbilityResult = { resultCode: -1, want: {} };

/** One running UIAbility, with its window. A bare page has one too, with no declaration and no code. */
export class Ability {
  readonly window: AppWindow;
  /** The `UIAbilityContext`. */
  readonly context: object;
  readonly windowStage: WindowStage;
  /** The app's own object. Undefined if its file or its constructor failed. */
  instance: Hooks | undefined;
  state: 'initial' | 'foreground' | 'background' | 'destroyed' = 'initial';
  /** Settles, with words for a diagnostic, once something has failed that may keep it from loading a page. */
  readonly failed: Promise<string>;
  /** What `onAcceptWant` called it, for the launch type `specified`. */
  key: unknown;
  /** Each hears the result of `terminateSelfWithResult`. */
  readonly callers: ((result: AbilityResult) => void)[] = [];
  fail!: (cause: string) => void;

  constructor(
    readonly app: Application,
    readonly declared?: DeclaredAbility,
  ) {
    this.failed = new Promise((resolve) => (this.fail = resolve));
    this.window = new AppWindow(app.runtime, declared, () => this.back());
    this.context = createAbilityContext(this);
    this.windowStage = createWindowStage(this);
  }

  get name(): string {
    return this.declared?.settings.name ?? 'EntryAbility';
  }

  async create(want: Want): Promise<void> {
    const { app, name, declared, context, windowStage } = this;
    const load = declared?.module.abilities[name];
    this.instance = await instantiate(app.runtime, name, load, {
      context,
      launchWant: want,
      lastRequestWant: want,
    });
    if (!this.instance) this.fail('it could not be created');
    this.step('onAbilityWillCreate', 'onAbilityCreate', 'onCreate', want, { ...LAUNCH_PARAM });
    this.step('onWindowStageWillCreate', 'onWindowStageCreate', 'onWindowStageCreate', windowStage);
  }

  /** For a start that finds it running. */
  receive(want: Want): void {
    if (this.instance) Object.assign(this.instance, { lastRequestWant: want });
    this.step('onWillNewWant', 'onNewWant', 'onNewWant', want, { ...LAUNCH_PARAM });
  }

  toForeground(): void {
    if (this.state === 'foreground' || this.state === 'destroyed') return;
    this.state = 'foreground';
    this.call('onWillForeground');
    this.step('onAbilityWillForeground', 'onAbilityForeground', 'onForeground');
    this.window.setShown(true);
    this.announce('onWindowStageActive');
    this.call('onDidForeground');
  }

  toBackground(): void {
    if (this.state !== 'foreground') return;
    this.state = 'background';
    this.announce('onWindowStageInactive');
    this.call('onWillBackground');
    this.window.setShown(false);
    this.step('onAbilityWillBackground', 'onAbilityBackground', 'onBackground');
    this.call('onDidBackground');
  }

  minimize(): void {
    this.app.abilities.moveToBackground(this);
  }

  show(): void {
    this.app.abilities.bringToFront(this);
  }

  async destroy(result: AbilityResult = NO_RESULT): Promise<void> {
    this.toBackground();
    this.state = 'destroyed';
    this.call('onWindowStageWillDestroy', this.windowStage);
    this.window.destroy();
    this.step('onWindowStageWillDestroy', 'onWindowStageDestroy', 'onWindowStageDestroy');
    this.announce('onAbilityWillDestroy');
    await Promise.allSettled([this.call('onDestroy')]);
    this.announce('onAbilityDestroy');
    for (const caller of this.callers.splice(0)) caller(result);
  }

  /** Calls one of the app's hooks, if it has that one. A throw is reported, and ends only that hook. */
  call(hook: string, ...args: unknown[]): unknown {
    const failed = (error: unknown): never => {
      this.fail(`its ${hook} threw (${describeError(error)})`);
      throw error;
    };
    return this.app.runtime.diagnostics.guard(`${this.name}.${hook}`, () => {
      try {
        const result = this.instance?.[hook]?.(...args);
        return result instanceof Promise ? result.catch(failed) : result;
      } catch (error) {
        return failed(error);
      }
    });
  }

  private step(before: LifecycleEvent, after: LifecycleEvent, hook: string, ...args: unknown[]): void {
    this.announce(before);
    this.call(hook, ...args);
    this.announce(after);
  }

  private announce(event: LifecycleEvent): void {
    if (this.instance) this.app.lifecycle.emit(event, this);
  }

  /** The back key, on the last page. A bare page has nowhere to go. */
  private back(): boolean {
    if (!this.declared || this.state !== 'foreground') return false;
    const level = project.sdk.target ?? project.sdk.compile ?? project.sdk.compatible ?? KEPT_ON_BACK_SINCE;
    const isKept = this.call('onBackPressed') ?? level >= KEPT_ON_BACK_SINCE;
    if (isKept && this.callers.length === 0) this.minimize();
    else void this.app.abilities.terminate(this);
    return true;
  }
}
