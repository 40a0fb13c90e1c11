import { state } from '../../../native-components/building/state.js';
import { VirtualDevice } from '../../screen/virtual-device.js';
import type { Application } from '../application.js';
import { createStageContext } from '../contexts/context.js';
import type { ProjectModule } from '../project.js';
import { Ability } from './ability.js';
import { type Hooks, instantiate } from './instantiate.js';
import { StartupTasks } from './startup-tasks.js';
import { type AbilityResult, type DeclaredAbility, deliveredWant, type Want } from './want.js';

/** An app's running abilities and the stages of their modules. It decides which ability is in front. */
export class AbilityStack {
  /** By module name. One whose module has no AbilityStage is undefined. */
  readonly stages = new Map<string, Hooks | undefined>();
  private readonly running = state<{ all: readonly Ability[] }>({ all: [] });
  /** Those that the back key returns through, the front one last. The others wait in the background. */
  private trail: Ability[] = [];
  private starting: Ability | undefined;
  private lastStart: Promise<unknown> = Promise.resolve();

  constructor(private readonly app: Application) {}

  /** In the order that they started. A build may depend on it. */
  get all(): readonly Ability[] {
    return this.running.value.all;
  }

  /** The one that is starting, or else in front, or else was in front last. Global functions act on it. */
  get top(): Ability | undefined {
    return this.starting ?? this.trail.at(-1) ?? this.all.at(-1);
  }

  get foreground(): Ability | undefined {
    return this.all.find((ability) => ability.state === 'foreground');
  }

  /** Starts the ability, or wakes the running one that its launch type shares. Starts happen one after another. */
  start(declared: DeclaredAbility, want: Want, caller?: (result: AbilityResult) => void): Promise<Ability> {
    const delivered = deliveredWant(want, declared);
    const start = this.lastStart.then(() => this.startNow(declared, delivered, caller));
    this.lastStart = start.catch(() => undefined);
    return start;
  }

  /** The ability of a bare page. It is in front from the start. */
  addBare(): Ability {
    const ability = new Ability(this.app);
    this.running.value = { all: [...this.all, ability] };
    this.bringToFront(ability);
    return ability;
  }

  bringToFront(ability: Ability): void {
    if (ability.state === 'destroyed') return;
    const previous = this.all.filter((other) => other !== ability);
    this.trail = [...this.trail.filter((other) => other !== ability), ability];
    ability.toForeground();
    for (const other of previous) other.toBackground();
    this.tellDevice();
  }

  /** The one that started it comes back, or else the home screen. */
  moveToBackground(ability: Ability): void {
    const wasInFront = ability.state === 'foreground';
    this.trail = this.trail.filter((other) => other !== ability);
    if (wasInFront) this.trail.at(-1)?.toForeground();
    ability.toBackground();
    this.tellDevice();
  }

  /** The user has gone to the home screen. */
  leave(): void {
    this.foreground?.toBackground();
    this.tellDevice();
  }

  async terminate(ability: Ability, result?: AbilityResult): Promise<void> {
    // An ability may end itself in onCreate, and still gets its other hooks first.
    await this.lastStart;
    if (ability.state === 'destroyed') return;
    this.moveToBackground(ability);
    await ability.destroy(result);
    this.running.value = { all: this.all.filter((other) => other !== ability) };
  }

  private async startNow(
    declared: DeclaredAbility,
    want: Want,
    caller?: (result: AbilityResult) => void,
  ): Promise<Ability> {
    const { module, settings } = declared;
    const { launchType = 'singleton' } = settings;
    await this.startStage(module, want);
    const key = launchType === 'specified' ? this.callStage(module.name, 'onAcceptWant', want) : undefined;
    const isShared = launchType === 'singleton' || launchType === 'specified';
    const shared = this.all.find(
      (other) =>
        isShared && other.declared?.settings === settings && other.key === key && other.state !== 'destroyed',
    );
    const ability = shared ?? Object.assign(new Ability(this.app, declared), { key });
    if (caller) ability.callers.push(caller);
    this.starting = ability;
    if (shared) shared.receive(want);
    else {
      this.running.value = { all: [...this.all, ability] };
      ability.window.askDevice();
      await ability.create(want);
    }
    this.starting = undefined;
    if (!this.app.runtime.isDisposed) this.bringToFront(ability);
    return ability;
  }

  private async startStage(module: ProjectModule, want: Want): Promise<void> {
    if (this.stages.has(module.name)) return;
    const members = { context: createStageContext(this.app, module) };
    const name = `the AbilityStage of ${module.name}`;
    this.stages.set(
      module.name,
      module.stage && (await instantiate(this.app.runtime, name, module.stage, members)),
    );
    if (module.startup)
      await this.app.runtime.service(StartupTasks).runAutomatic(module.startup, want, members.context);
    this.callStage(module.name, 'onCreate');
  }

  callStage(moduleName: string, hook: string, ...args: unknown[]): unknown {
    const stage = this.stages.get(moduleName);
    return this.app.runtime.diagnostics.guard(`AbilityStage.${hook}`, () => stage?.[hook]?.(...args));
  }

  private tellDevice(): void {
    const device = this.app.runtime.service(VirtualDevice);
    const isForeground = this.foreground !== undefined;
    if (device.isForeground !== isForeground) device.setForeground(isForeground);
  }
}
