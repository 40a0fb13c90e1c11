import { Dependency, FieldDependencies, isRendering, unobserved } from '../dependency.js';
import { stateError } from '../errors.js';
import { absenceOf } from '../missing-values.js';
import { isObservedV2 } from '../v2/fields.js';
import { deepCopy } from './deep-copy.js';
import { type Holder, observerOf, observeV1, trackedFieldsOf } from './observed-object.js';

const trackedFields = new FieldDependencies(true);
/** Stands for the whole of an object with `@Track`, which is what a child is handed. */
const IDENTITY = Symbol('identity');

/** A V1 state variable. A `@Link` or `@Consume` shares the variable of its source. */
export class Variable implements Holder {
  private value: unknown;
  private readonly whole = new Dependency(true);
  private readonly listeners = new Set<{ readonly call: () => void }>();
  private isReleased = false;

  /** `label` names it in errors. An `@ObjectLink` does not `wrap`: it follows only what is observed already. */
  constructor(
    readonly label: string,
    initial: unknown,
    private readonly wraps = true,
  ) {
    this.hold(initial);
  }

  get hasListeners(): boolean {
    return this.listeners.size > 0;
  }

  get(): unknown {
    if (!isRendering()) return this.value;
    this.whole.track();
    const observer = observerOf(this.value);
    if (observer) observer.readThrough = this;
    return this.value;
  }

  /** Reads it without making the running statement depend on it. */
  peek(): unknown {
    return this.value;
  }

  set(next: unknown): void {
    if (next !== this.value) this.replace(next);
  }

  /** Counts as a change even if the value is the same. */
  replace(next: unknown): void {
    const [before, after] = [observerOf(this.value)?.target, observerOf(this.hold(next))?.target];
    const tracked = trackedFieldsOf(after);
    if (before && after && tracked && before.constructor === after.constructor) {
      const changed = [...tracked].filter(
        (field) => Reflect.get(before, field) !== Reflect.get(after, field),
      );
      for (const field of [...changed, IDENTITY]) trackedFields.of(this)?.get(field)?.notify();
    } else this.whole.notify();
    this.emit();
  }

  /** Calls back at once after each change, in the order of subscribing, until the returned function is called. */
  subscribe(call: () => void): () => void {
    const listener = { call };
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Stops following the object that it holds, which may live much longer. */
  release(): void {
    this.isReleased = true;
    observerOf(this.value)?.holders.delete(this);
  }

  contentChanged(field?: PropertyKey): void {
    if (field === undefined) this.whole.notify();
    else trackedFields.of(this)?.get(field)?.notify();
    this.emit();
  }

  trackedFieldRead(field: PropertyKey): void {
    trackedFields.track(this, field);
  }

  private hold(next: unknown): unknown {
    // The result of an API that we lack is a function too, and has been reported already.
    if ((typeof next === 'function' && !absenceOf(next)) || isObservedV2(next)) {
      const what = typeof next === 'function' ? 'a function' : 'an @ObservedV2 or makeObserved object';
      throw stateError('illegalValue', `Illegal variable value: ${this.label} cannot hold ${what}.`);
    }
    const old = observerOf(this.value);
    old?.holders.delete(this);
    if (old?.readThrough === this) old.readThrough = undefined;
    this.value = this.wraps ? observeV1(next) : next;
    if (!this.isReleased) observerOf(this.value)?.holders.add(this);
    return this.value;
  }

  private emit(): void {
    for (const listener of [...this.listeners]) if (this.listeners.has(listener)) unobserved(listener.call);
  }
}

/** Makes the running statement, which hands `value` to a child, follow its replacement even under `@Track`. */
export function followReplacement(value: unknown): void {
  if (trackedFieldsOf(value)) observerOf(value)?.readThrough?.trackedFieldRead(IDENTITY);
}

/** A deep copy that can be changed alone, and that each change of `source` replaces, as `@Prop` is. */
export function followingCopy(label: string, source: Variable): { copy: Variable; stop(): void } {
  const copy = new Variable(label, deepCopy(source.peek()));
  const unsubscribe = source.subscribe(() => copy.replace(deepCopy(source.peek())));
  return {
    copy,
    stop() {
      unsubscribe();
      copy.release();
    },
  };
}
