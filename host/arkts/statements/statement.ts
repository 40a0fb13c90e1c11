// The compiler wraps each UI statement in `ui` or `call`, so that each runs again by itself.
import {
  describe,
  type DescribedType,
  type Description,
} from '../../../native-components/building/description.js';
import type { Instance } from '../../../native-components/building/instance.js';
import { Scope } from '../../../native-components/building/scope.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import { type Dependency, forgetSources, type Reader, readingAs } from '../dependency.js';
import type { StructHost } from '../struct-host.js';

/** What a statement is described with. */
export interface Code {
  /** File and line. */
  readonly at: string;
  /** The struct in whose code it stands. A global builder's statements belong to its caller. */
  readonly owner: StructHost | undefined;
  /** Whether it follows the state that it reads. The call of a builder does not. */
  readonly follows: boolean;
  /** Set where the toolkit may describe it again, and that is not to count as new code. */
  readonly isOld?: boolean;
  run(): unknown;
}

/** A custom component that has been constructed, and waits for its parent's `onDidBuild`. */
export interface Waiting extends Instance {
  start(): void;
}

let running: Statement | undefined;
let lexicalOwner: StructHost | undefined;
let lastSerial = 0;

export const runningStatement = (): Statement | undefined => running;
export const currentOwner = (): StructHost | undefined => lexicalOwner;

/** Makes what `describeUi` describes belong to `owner`. */
export function ownedBy<T>(owner: StructHost | undefined, describeUi: () => T): T {
  const outer = lexicalOwner;
  lexicalOwner = owner ?? outer;
  try {
    return describeUi();
  } finally {
    lexicalOwner = outer;
  }
}

/** The nearest build function above an instance. */
export function scopeAbove({ parent }: Instance): Scope | undefined {
  return !parent || parent instanceof Scope ? parent : scopeAbove(parent);
}

/**
 * One UI statement. It keeps the code that it was first described with, and so the variables that this closed over.
 * Only the toolkit can give it new code, by running a builder again, as `BuilderNode.update` does.
 */
export class Statement extends Scope implements Reader {
  readonly role = 'statement';
  readonly sources = new Set<Dependency>();
  readonly serial = ++lastSerial;
  runs = 0;
  /** Set while it runs with new code, which the statements in it then take too. */
  isRefreshing = false;
  /** Set while it runs. The outermost running statement starts these. */
  waiting: Waiting[] | undefined;
  /** Run when its code has returned, while it still notes what is read. */
  readonly finishers: (() => void)[] = [];
  /** Run when it is disposed. */
  readonly cleanUps: (() => void)[] = [];
  protected code!: Code;
  private memory: Map<object, unknown> | undefined;
  private shownNodes: readonly UINode[] = [];

  constructor(parent: Instance, addsLevel = false) {
    super(parent.runtime, parent, 'A statement', addsLevel);
  }

  get at(): string {
    return this.code.at;
  }

  override get place(): string {
    return this.at;
  }

  get owner(): StructHost | undefined {
    return this.code.owner;
  }

  /** Statements run again component by component, and within one in the order of their making. */
  get rank(): number {
    return this.enclosing?.rank ?? this.depth;
  }

  get isStale(): boolean {
    return this.runtime.builds.has(this) || this.owner?.isFrozen === true;
  }

  override get nodes(): readonly UINode[] {
    return this.shownNodes;
  }

  override update({ args: [code] }: Description): void {
    const above = scopeAbove(this);
    if (this.runs === 0) this.take(code as Code);
    else if (above instanceof Statement ? above.isRefreshing : !(code as Code).isOld)
      this.refresh(code as Code);
  }

  override rebuild(): void {
    if (this.isDisposed) return;
    if (this.waiting) return super.rebuild();
    if (this.runs > 0 && this.owner?.postpones(this, () => this.invalidate()))
      return this.runtime.builds.remove(this);
    const outer = this.enclosing?.waiting;
    const waiting = (this.waiting = outer ?? []);
    this.runtime.builds.during(() => {
      try {
        super.rebuild();
      } finally {
        this.waiting = undefined;
        this.isRefreshing = false;
      }
      this.didBuild?.();
      if (!outer) this.changeTogether(waiting, (component) => component.start());
    });
  }

  override dispose(): void {
    forgetSources(this, true);
    super.dispose();
    this.shownNodes = [];
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp();
  }

  sourceChanged(): void {
    this.invalidate();
  }

  /** Runs again, and so does every statement in it, down to the custom components. */
  refresh(code: Code = this.code): void {
    this.isRefreshing = true;
    this.take(code);
  }

  /** Runs `work` so that the statement depends on what it reads, even if it is the call of a builder. */
  following<T>(work: () => T): T {
    return readingAs(this, work);
  }

  /** What one kind of construct keeps from one run of this statement to the next. */
  remembered<T>(kind: object, first: () => T): T {
    this.memory ??= new Map();
    if (!this.memory.has(kind)) this.memory.set(kind, first());
    return this.memory.get(kind) as T;
  }

  /** Runs after each build, before the custom components in it start. */
  protected didBuild?(): void;

  /** The statement whose run this one's first run is part of. */
  protected get enclosing(): Statement | undefined {
    const above = scopeAbove(this);
    return above instanceof Statement ? above : undefined;
  }

  protected take(code: Code): void {
    this.code = code;
    this.name = code.owner ? `${code.at}: ${code.owner.typeName}.build` : `${code.at}: a builder`;
    this.rebuild();
  }

  protected override build(): void {
    const [outer, outerOwner] = [running, lexicalOwner];
    // oxlint-disable-next-line no-this-alias -- the constructs that it runs ask for it
    [running, lexicalOwner] = [this, this.owner];
    this.runs++;
    forgetSources(this);
    try {
      readingAs(this.code.follows ? this : undefined, () => {
        this.code.run();
        for (const finish of this.finishers) finish();
      });
    } finally {
      this.finishers.length = 0;
      [running, lexicalOwner] = [outer, outerOwner];
    }
  }

  /** Most runs change only attributes, and then the container need not list its children again. */
  protected override childNodesChanged(): void {
    const [before, nodes] = [this.shownNodes, this.childNodes];
    if (before.length === nodes.length && nodes.every((node, index) => node === before[index])) return;
    this.shownNodes = nodes;
    super.childNodesChanged();
  }
}

const STATEMENT: DescribedType = { name: 'A UI statement', instantiate: (parent) => new Statement(parent) };
// It counts as a level, so that a builder that calls itself with no end is stopped.
const CALL: DescribedType = { name: 'A builder', instantiate: (parent) => new Statement(parent, true) };

export function describeStatement(code: Code): void {
  describe(code.follows ? STATEMENT : CALL, [code], undefined, code.at);
}
