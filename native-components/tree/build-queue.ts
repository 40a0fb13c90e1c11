import type { Runtime } from './runtime.js';

export interface Rebuildable {
  readonly depth: number;
  /** Stands in for `depth` in the queue. Those of one rank run in the order of `serial`. */
  readonly rank?: number;
  readonly serial?: number;
  rebuild(): void;
}

/** Builds that keep making each other stale get this many rounds. */
const MOST_ROUNDS = 100;

const rankOf = ({ rank, depth }: Rebuildable): number => rank ?? depth;

/** The builds whose state has changed. They run again outermost first, since a parent may remove a child. */
export class BuildQueue {
  /** Set when a tree grows too deep: the rest of that build is skipped, or a forking recursion would never end. */
  abandoned = false;
  private readonly stale = new Set<Rebuildable>();
  private nesting = 0;

  constructor(private readonly runtime: Runtime) {}

  get isBuilding(): boolean {
    return this.nesting > 0;
  }

  add(scope: Rebuildable): void {
    this.stale.add(scope);
    this.runtime.requestFlush();
  }

  has(scope: Rebuildable): boolean {
    return this.stale.has(scope);
  }

  remove(scope: Rebuildable): void {
    this.stale.delete(scope);
  }

  drop(): void {
    this.stale.clear();
  }

  /** Runs one build, which is then no longer stale. */
  run(scope: Rebuildable, build: () => void): void {
    this.stale.delete(scope);
    this.during(build);
  }

  /** Runs work that is part of building, so that no flush starts inside it. */
  during(work: () => void): void {
    this.nesting++;
    try {
      work();
    } finally {
      if (--this.nesting === 0) this.abandoned = false;
    }
  }

  flush(): void {
    if (this.isBuilding) return;
    let reached = -1;
    for (let round = 0; round < MOST_ROUNDS && this.stale.size > 0;) {
      const turns = [...this.stale].map((scope) => ({
        scope,
        rank: rankOf(scope),
        serial: scope.serial ?? 0,
      }));
      turns.sort((one, other) => one.rank - other.rank || one.serial - other.serial);
      // A change that is handed down the tree takes a round for each level, and is no loop.
      const top = turns.find(({ rank }) => rank >= 0)?.rank ?? -1;
      if (top <= reached) round++;
      reached = Math.max(reached, top);
      for (const { scope } of turns) if (this.stale.delete(scope)) scope.rebuild();
    }
    if (this.stale.size === 0) return;
    this.drop();
    this.runtime.diagnostics.report({
      code: 'build-loop',
      kind: 'error',
      message: `Components kept changing each other's state for ${MOST_ROUNDS} rounds of building, and were stopped.`,
      cure: 'Change state in event callbacks, not in build functions.',
    });
  }
}
