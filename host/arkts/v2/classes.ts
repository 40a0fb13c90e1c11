// The decorators of V2's classes. Structs use them too.
import { type Class, finishedBy } from '../data.js';
import { unobserved } from '../dependency.js';
import { Computed } from './computed.js';
import { notifyField, OBSERVED_V2, trackField } from './fields.js';
import { Monitor, type MonitorEvent, type MonitorOptions } from './monitor.js';
import { observeCollectionIn } from './proxies.js';
import type { Task } from './updates.js';

type MethodDecorator = (prototype: object, name: string) => void;

/** What each instance of one class starts, once it is constructed. */
interface Starters {
  readonly computed: ((instance: object) => Computed)[];
  /** By their paths: of two methods that monitor the same, a device keeps the last. */
  readonly monitors: Map<string, (instance: object) => Monitor>;
}

const startersByClass = new WeakMap<object, Starters>();
const typesByClass = new WeakMap<object, Map<string, Class>>();

function startersOf(prototype: object): Starters {
  if (!startersByClass.has(prototype)) startersByClass.set(prototype, { computed: [], monitors: new Map() });
  return startersByClass.get(prototype)!;
}

// As on a device, the value is kept in `__ob_name`, which is what `JSON.stringify` and `Object.keys` show.
const storeOf = (name: string): string => `__ob_${name}`;

export function readTraced(owner: object, name: string): unknown {
  trackField(owner, name);
  return observeCollectionIn(owner, storeOf(name), Reflect.get(owner, storeOf(name)));
}

export function writeTraced(owner: object, name: string, value: unknown): void {
  if (Reflect.get(owner, storeOf(name)) === value) return;
  Reflect.set(owner, storeOf(name), value);
  notifyField(owner, name);
}

/** `@Trace`. `holder` is the prototype, or for a static field the class. */
export function trace(holder: object, name: string): void {
  const isStatic = typeof holder === 'function';
  if (isStatic) Reflect.set(holder, storeOf(name), Reflect.get(holder, name));
  else Object.defineProperty(holder, OBSERVED_V2, { value: true });
  Object.defineProperty(holder, name, {
    get(this: object) {
      return readTraced(isStatic ? holder : this, name);
    },
    set(this: object, value: unknown) {
      writeTraced(isStatic ? holder : this, name, value);
    },
    enumerable: true,
    configurable: true,
  });
}

/** `@Computed`. */
export function computed(holder: object, name: string, { get }: { get?: () => unknown }): PropertyDescriptor {
  if (!get) throw new TypeError(`@Computed goes on a getter, and ${name} is none.`);
  const values = new WeakMap<object, Computed>();
  const valueOf = (owner: object): Computed => {
    if (!values.has(owner)) values.set(owner, new Computed(owner, name, get));
    return values.get(owner)!;
  };
  startersOf(holder).computed.push(valueOf);
  return {
    get(this: object) {
      return valueOf(this).get();
    },
    set() {
      throw new TypeError(`The @Computed property ${name} cannot be assigned.`);
    },
    configurable: true,
  };
}

function monitoring(paths: string[], options: MonitorOptions): MethodDecorator {
  return (prototype, name) => {
    const method = Reflect.get(prototype, name) as (event: MonitorEvent) => unknown;
    const start = (instance: object): Monitor => new Monitor(instance, method, options).add(paths);
    startersOf(prototype).monitors.set(`${options.isSynchronous} ${paths.join(' ')}`, start);
  };
}

/** `@Monitor`. The paths may follow an object of options. */
export function monitor(...args: (string | object)[]): MethodDecorator {
  const paths = args.filter((arg) => typeof arg === 'string');
  return monitoring(paths, { isExtended: paths.length < args.length });
}

/** `@SyncMonitor`. */
export function syncMonitor(...paths: string[]): MethodDecorator {
  return monitoring(paths, { isSynchronous: true, isExtended: true });
}

/** Starts the computed values and then the monitors that one class declares. */
export function startTasks(instance: object, prototype: object, computes: 'now' | 'soon'): Task[] {
  const { computed: values = [], monitors = [] } = startersByClass.get(prototype) ?? {};
  return unobserved(() => {
    const started = values.map((valueOf) => valueOf(instance));
    for (const value of started) {
      if (computes === 'now') value.get();
      else value.startSoon();
    }
    return [...started, ...[...monitors.values()].map((start) => start(instance))];
  });
}

/** `@ObservedV2`. Monitors start after the constructor, so they do not hear what it sets. */
export function observedV2<Type extends Class>(type: Type): Type {
  const prototype = type.prototype as object;
  if (!startersByClass.has(prototype)) return type;
  return finishedBy(type, (instance) => {
    startTasks(instance, prototype, 'soon');
    return instance;
  });
}

/** `@Type`. */
export function typed(type: Class): MethodDecorator {
  return (prototype, name) => {
    typesByClass.set(prototype, (typesByClass.get(prototype) ?? new Map<string, Class>()).set(name, type));
  };
}

/** The class that `@Type` gave a field of this object. */
export function fieldType(instance: object, name: string): Class | undefined {
  const prototype = Object.getPrototypeOf(instance) as object | null;
  return prototype ? (typesByClass.get(prototype)?.get(name) ?? fieldType(prototype, name)) : undefined;
}
