import { toRaw } from '@vue/reactivity';
import { isObject } from '../data.js';
import { type Dependency, forgetSources, type Reader, readingAs } from '../dependency.js';
import { trackAnyField } from './fields.js';
import { Task } from './updates.js';

interface Change {
  readonly path: string;
  readonly before: unknown;
  readonly now: unknown;
}

/** ArkUI's `IMonitor`. */
export interface MonitorEvent {
  readonly dirty: string[];
  value(path?: string): Change | undefined;
}

export interface MonitorOptions {
  /** Calls back at each change, as `@SyncMonitor` does. */
  readonly isSynchronous?: boolean;
  /** Allows a final `.*`, and counts a path that can no longer be followed as changed to undefined. */
  readonly isExtended?: boolean;
}

const UNREACHABLE = Symbol('unreachable');

/** One path of a monitor, with the value that it last had. */
class Path implements Reader {
  readonly role = 'monitor';
  readonly sources = new Set<Dependency>();
  value: unknown;
  isTouched = false;

  constructor(
    readonly text: string,
    private readonly monitor: Monitor,
  ) {}

  sourceChanged(): void {
    this.isTouched = true;
    this.monitor.sourceChanged();
  }

  read(): unknown {
    forgetSources(this);
    this.isTouched = false;
    return readingAs(this, () => {
      let value: unknown = this.monitor.owner;
      for (const key of this.text.split('.')) {
        if (!isObject(value)) return UNREACHABLE;
        if (key === '*') trackAnyField(toRaw(value));
        else if (key in value) value = Reflect.get(value, key);
        else return UNREACHABLE;
      }
      return value;
    });
  }
}

/** Calls back when the value at one of its paths has been replaced. */
export class Monitor extends Task {
  readonly role = 'monitor';
  private readonly paths = new Map<string, Path>();

  constructor(
    readonly owner: object,
    private readonly callback: (event: MonitorEvent) => unknown,
    private readonly options: MonitorOptions,
  ) {
    super(`The monitor ${callback.name}`);
  }

  add(paths: readonly string[]): this {
    for (const text of paths)
      if (!this.paths.has(text)) this.paths.set(text, this.started(new Path(text, this)));
    return this;
  }

  remove(paths: readonly string[]): void {
    for (const text of paths) {
      if (this.paths.has(text)) forgetSources(this.paths.get(text)!, true);
      this.paths.delete(text);
    }
  }

  override sourceChanged(): void {
    if (this.options.isSynchronous && !this.isAsleep?.()) this.runGuarded();
    else super.sourceChanged();
  }

  run(): unknown {
    const changes = [...this.paths.values()].flatMap((path) => this.changeAt(path) ?? []);
    if (changes.length === 0) return undefined;
    return this.callback.call(this.owner, {
      dirty: changes.map(({ path }) => path),
      value: (path) => changes.find((change) => !path || change.path === path),
    });
  }

  restart(): void {
    for (const path of this.paths.values()) this.started(path);
  }

  override stop(): void {
    this.remove([...this.paths.keys()]);
    super.stop();
  }

  private started(path: Path): Path {
    const value = path.read();
    path.value = value === UNREACHABLE ? undefined : value;
    return path;
  }

  private changeAt(path: Path): Change | undefined {
    const { isTouched, text, value: before } = path;
    if (this.options.isExtended && !isTouched) return undefined;
    const found = path.read();
    if (found === UNREACHABLE && !this.options.isExtended) return undefined;
    const now = (path.value = found === UNREACHABLE ? undefined : found);
    if (text.endsWith('.*')) return { path: text, before: undefined, now: undefined };
    return now === before ? undefined : { path: text, before, now };
  }
}

class Watcher extends Task {
  readonly role = 'monitor';

  constructor(
    private readonly read: () => unknown,
    private readonly callback: () => void,
  ) {
    super('A watcher of traced fields');
    this.restart();
  }

  run(): void {
    this.restart();
    this.callback();
  }

  restart(): void {
    forgetSources(this);
    readingAs(this, this.read);
  }
}

/** Calls back after the event in which a traced field that `read` reads has changed. Gives the way to stop. */
export function watchTraced(read: () => unknown, callback: () => void): () => void {
  const watcher = new Watcher(read, callback);
  return () => watcher.stop();
}
