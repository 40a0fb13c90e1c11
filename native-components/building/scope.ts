import { EffectFlags, pauseTracking, ReactiveEffect, resetTracking } from '@vue/reactivity';
import { collect, type Description } from './description.js';
import { Instance } from './instance.js';
import type { Runtime } from '../tree/runtime.js';
import type { UINode } from '../tree/ui-node.js';

/** Runs `work` without making the build that is running depend on what it reads. */
export function untracked<T>(work: () => T): T {
  pauseTracking();
  try {
    return work();
  } finally {
    resetTracking();
  }
}

/** An instance with a build function of its own, which runs again when state that it read changes. */
export abstract class Scope extends Instance {
  private readonly effect = new ReactiveEffect<Description[]>(() => collect(() => this.build()));
  private phase: 'idle' | 'building' | 'reconciling' = 'idle';

  /** `name` stands for the build function in diagnostics. */
  constructor(
    runtime: Runtime,
    parent: Instance | undefined,
    protected name: string,
    addsLevel = true,
  ) {
    super(runtime, parent, addsLevel);
    // Without the flag, a build that changes its own state would go unnoticed.
    (this.effect as unknown as { flags: number }).flags |= EffectFlags.ALLOW_RECURSE;
    this.effect.scheduler = () => this.invalidate();
  }

  protected abstract build(): void;

  /** A build that throws leaves what the last one built. A call from inside a rebuild waits for it to end. */
  rebuild(): void {
    if (this.isDisposed) return;
    if (this.phase !== 'idle') return this.runtime.builds.add(this);
    this.runtime.builds.run(this, () => {
      this.phase = 'building';
      const described = this.runtime.diagnostics.guard(this.name, () => this.effect.run(), this.tag);
      this.phase = 'reconciling';
      try {
        if (described) untracked(() => this.reconcile(described));
      } finally {
        this.phase = 'idle';
      }
    });
  }

  override dispose(): void {
    this.effect.stop();
    this.runtime.builds.remove(this);
    super.dispose();
  }

  /** Called when state that it read has changed. */
  protected invalidate(): void {
    if (this.phase === 'building') this.reportOwnChange();
    else this.runtime.builds.add(this);
  }

  private reportOwnChange(): void {
    this.runtime.diagnostics.report({
      code: 'state-changed-in-build',
      kind: 'mistake',
      message: `${this.name} changed state that it reads. It was not run again, or it would never end.`,
      cure: 'Change state in an event callback or in aboutToAppear, not while building.',
      tag: this.tag,
    });
  }
}

export interface FragmentOptions {
  /** Stands for the build function in diagnostics. */
  readonly name: string;
  readonly build: () => unknown;
  /** Hears the top nodes whenever they may have changed. */
  readonly built: (nodes: readonly UINode[]) => void;
  /** Lets custom components in the fragment find their ancestors. */
  readonly parent?: Instance | undefined;
}

/** A tree built apart from the one round it: the app, a BuilderNode, a lazy item, a popup. Start it with `rebuild`. */
export class Fragment extends Scope {
  constructor(
    runtime: Runtime,
    private readonly options: FragmentOptions,
  ) {
    super(runtime, options.parent, options.name);
  }

  protected override build(): void {
    this.options.build();
  }

  protected override childNodesChanged(): void {
    this.options.built(this.childNodes);
  }
}
