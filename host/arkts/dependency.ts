// Who has read which piece of ArkTS state. The toolkit's own state is tracked apart, by Vue.
import { untracked } from '../../native-components/building/scope.js';

/** Code that is to run again when something that it read has changed. */
export interface Reader {
  readonly role: 'statement' | 'computed' | 'monitor';
  readonly sources: Set<Dependency>;
  sourceChanged(): void;
}

let reader: Reader | undefined;

export const currentReader = (): Reader | undefined => reader;

/** Whether a UI statement is running. V1 state is followed by nothing else. */
export const isRendering = (): boolean => reader?.role === 'statement';

export function readingAs<T>(next: Reader | undefined, work: () => T): T {
  const outer = reader;
  reader = next;
  try {
    return work();
  } finally {
    reader = outer;
  }
}

/** Runs `work` so that nothing comes to depend on what it reads. */
export const unobserved = <T>(work: () => T): T => readingAs(undefined, () => untracked(work));

/** One thing that can be read and changed: a variable, or a field of an object. */
export class Dependency {
  readonly readers = new Set<Reader>();

  /** V1 remembers a reader for as long as it lives. V2 remembers only what its last run read. */
  constructor(readonly outlastsRuns = false) {}

  track(): void {
    if (!reader) return;
    this.readers.add(reader);
    reader.sources.add(this);
  }

  notify(): void {
    for (const other of [...this.readers]) other.sourceChanged();
  }
}

/** Call it before each run of a reader, and with `isEnding` after the last. */
export function forgetSources(of: Reader, isEnding = false): void {
  for (const source of of.sources) {
    if (source.outlastsRuns && !isEnding) continue;
    source.readers.delete(of);
    of.sources.delete(source);
  }
}

/** A dependency for each field of each object, made on first use. */
export class FieldDependencies {
  private readonly byObject = new WeakMap<object, Map<unknown, Dependency>>();

  constructor(private readonly outlastsRuns = false) {}

  track(owner: object, key: unknown): void {
    if (!reader) return;
    let fields = this.byObject.get(owner);
    if (!fields) this.byObject.set(owner, (fields = new Map()));
    if (!fields.has(key)) fields.set(key, new Dependency(this.outlastsRuns));
    fields.get(key)!.track();
  }

  /** Undefined while nothing has read any of its fields. */
  of(owner: object): ReadonlyMap<unknown, Dependency> | undefined {
    return this.byObject.get(owner);
  }
}
