import type { Instance } from '../../native-components/building/instance.js';
import type { UIContext } from '../../native-components/context/ui-context.js';
import { buildOptionsOf } from '../../native-components/nodes/built-content.js';
import { unobserved } from './dependency.js';
import { isOutOfSight, whenInSight } from './freezing.js';
import { reportUnsupported } from './missing.js';
import type { LazyParams } from './statements/calls.js';
import { runningStatement, scopeAbove, Statement } from './statements/statement.js';
import { LocalStorage } from './storage.js';
import type { Params, Struct } from './struct.js';
import type { Variable } from './v1/variable.js';
import { startTasks } from './v2/classes.js';
import type { Task } from './v2/updates.js';

/** What the compiler read from a struct's declaration. */
export interface StructRules {
  readonly at: string;
  readonly isV2?: boolean;
  readonly isReusable?: boolean;
  /** `freezeWhenInactive`. */
  readonly freezes?: boolean;
  /** The members that the parent passes again: `@Prop`, `@ObjectLink` and `@Param`. */
  readonly follows?: readonly string[];
  readonly links?: readonly string[];
}

export interface StructType extends StructRules {
  readonly name: string;
  readonly class: new (host: StructHost) => Struct;
}

/** What one run of the parent's statement passed. */
export interface Passed {
  readonly values: Params;
  readonly lazy: LazyParams | undefined;
  /** The struct in whose code the call stands. */
  readonly owner: StructHost | undefined;
}

/** What a member does in the life of its struct. */
export interface MemberBinding {
  readonly variable?: Variable;
  /** Takes a value that the parent has passed again. */
  receive?(value: unknown): void;
  /** Goes back to its first value, when a V2 component is reused. */
  reset?(): void;
}

type Hook = 'aboutToAppear' | 'onDidBuild' | 'aboutToDisappear' | 'aboutToRecycle' | 'aboutToReuse';

/** Those whose absence changes what shows. */
const UNSUPPORTED_HOOKS = ['pageTransition', 'onWillApplyTheme'];

function* ancestorsOf(instance: Instance): Generator<Instance> {
  for (let above = instance.parent; above; above = above.parent) yield above;
}

/** The custom component behind one struct. Its `build` runs once. */
export class StructHost extends Statement {
  readonly typeName: string;
  /** The component that made it. As on a device, that is the one in whose code the call stands. */
  readonly parentHost: StructHost | undefined;
  readonly storage: LocalStorage;
  readonly members = new Map<string, MemberBinding>();
  readonly provided = new Map<string, Variable>();
  /** The struct and member behind each `@Provider`. */
  readonly providers = new Map<string, [Struct, string]>();
  /** Its computed values and monitors. */
  readonly tasks: Task[] = [];
  /** Its reusable children that are off screen, by reuse id. */
  readonly pool = new Map<string, StructHost[]>();
  /** The `@BuilderParam` that has the block. */
  blockTaker: string | undefined;
  isRecycled = false;
  /** Undefined if its members could not be set up. */
  struct: Struct | undefined;
  /** Whether it is in a BuilderNode with `enableProvideConsumeCrossing`. */
  readonly consumesAcrossNodes: boolean;
  private readonly blockCallers = new Set<Statement>();
  private readonly postponed = new Map<object, () => void>();

  constructor(
    parent: Instance,
    readonly structType: StructType,
    public passed: Passed,
  ) {
    super(parent);
    this.typeName = structType.name;
    this.code = { at: structType.at, owner: this, follows: false, run: () => this.struct?.build() };
    const ancestors = [...ancestorsOf(this)];
    this.parentHost = passed.owner ?? ancestors.find((above) => above instanceof StructHost);
    const ofBuilderNode = ancestors.map(buildOptionsOf).find(Boolean)?.localStorage as
      | LocalStorage
      | undefined;
    this.consumesAcrossNodes = ancestors.some((above) => buildOptionsOf(above)?.enableProvideConsumeCrossing);
    this.storage =
      passed.values['@storage'] ?? this.parentHost?.storage ?? ofBuilderNode ?? new LocalStorage();
  }

  /** Whether changes of state wait: in the reuse pool, or out of sight with `freezeWhenInactive`. */
  get isFrozen(): boolean {
    const { isV2, freezes } = this.structType;
    if (this.isRecycled) return Boolean(isV2 || freezes);
    return this.freezes && isOutOfSight(this);
  }

  getUIContext(): UIContext {
    return this.runtime.context;
  }

  /** The component round the place where its BuilderNode shows now. */
  get hostAcrossNodes(): StructHost | undefined {
    const own = [...ancestorsOf(this)].at(-1);
    for (let node = this.nodes[0]?.parent; node; node = node.parent) {
      const ancestors = node.instance ? [...ancestorsOf(node.instance)] : [];
      const host =
        ancestors.at(-1) === own ? undefined : ancestors.find((above) => above instanceof StructHost);
      if (host) return host;
    }
    return undefined;
  }

  construct(): void {
    const create = (): Struct => {
      const struct = new this.structType.class(this);
      for (const task of startTasks(struct, this.structType.class.prototype as object, 'now'))
        this.adopt(task);
      return struct;
    };
    const struct = unobserved(() =>
      this.runtime.diagnostics.guard(`Creating ${this.typeName}`, create, this.tag),
    );
    if (!struct) return;
    this.struct = struct;
    this.passed.values['@created']?.(struct);
    for (const hook of UNSUPPORTED_HOOKS.filter((candidate) => candidate in struct))
      reportUnsupported(
        'unsupported-hook',
        `${this.typeName}.${hook} is not supported by same-layer, and is never called.`,
      );
  }

  start(): void {
    this.call('aboutToAppear');
    this.take(this.code);
  }

  /** Makes a computed value or a monitor end with the component, and sleep while that is frozen. */
  adopt(task: Task): void {
    this.tasks.push(task);
    task.isAsleep = () => this.postpones(task, () => task.sourceChanged());
    this.cleanUps.push(() => task.stop());
  }

  /** Describes the block that follows the struct's call. */
  runBlock(): void {
    const caller = runningStatement();
    if (caller && !this.blockCallers.has(caller)) {
      this.blockCallers.add(caller);
      caller.cleanUps.push(() => this.blockCallers.delete(caller));
    }
    this.passed.values['@block']?.();
  }

  receive(passed: Passed): void {
    this.passed = { ...passed, values: { ...this.passed.values, ...passed.values } };
    // The block is the parent's code, so it is new when that is.
    const statement = scopeAbove(this);
    if (statement instanceof Statement && statement.isRefreshing)
      for (const caller of [...this.blockCallers]) caller.refresh();
    for (const name of this.structType.follows ?? []) {
      if (!(name in passed.values)) continue;
      const receive = (): void => this.members.get(name)?.receive?.(passed.values[name]);
      this.runtime.diagnostics.guard(`Passing ${name} to ${this.typeName}`, receive, this.tag);
    }
  }

  /** If the component is frozen, keeps `work` until it wakes, once for each `key`, and gives true. */
  postpones(key: object, work: () => void): boolean {
    if (!this.isFrozen) return false;
    if (this.postponed.size === 0 && !this.isRecycled) whenInSight(this, () => this.wake());
    this.postponed.set(key, work);
    return true;
  }

  wake(): void {
    const waiting = [...this.postponed.values()];
    this.postponed.clear();
    for (const work of waiting) work();
  }

  call(hook: Hook, ...args: [] | [Record<string, unknown>]): void {
    const { struct } = this;
    if (!struct?.[hook]) return;
    const run = (): unknown => (struct[hook] as (...given: unknown[]) => unknown)(...args);
    unobserved(() => this.runtime.diagnostics.guard(`${this.typeName}.${hook}`, run, this.tag));
  }

  override dispose(): void {
    if (this.isDisposed) return;
    if (this.runs > 0) this.call('aboutToDisappear');
    super.dispose();
    for (const recycled of [...this.pool.values()].flat()) recycled.dispose();
    this.pool.clear();
  }

  protected override didBuild(): void {
    this.call('onDidBuild');
  }

  /** Its children start after its own `onDidBuild`, not after that of the component above. */
  protected override get enclosing(): undefined {
    return undefined;
  }

  private get freezes(): boolean {
    return this.structType.freezes ?? this.parentHost?.freezes ?? false;
  }
}
