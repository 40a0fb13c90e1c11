import { toRaw } from '@vue/reactivity';
import { nameMissingMethods } from '../../native-components/base/missing-methods.js';
import { activeRuntimeIfAny } from '../../native-components/tree/active-runtime.js';
import { isObject } from './data.js';
import { currentReader } from './dependency.js';
import { stateError } from './errors.js';
import { findHost } from './struct.js';
import { enableV2Compatibility, observeV1 } from './v1/observed-object.js';
import { isObservedV2 } from './v2/fields.js';
import { Monitor, type MonitorEvent } from './v2/monitor.js';
import { isProxiedByV2, observeDeeply } from './v2/proxies.js';
import { runningTask, runPendingTasks } from './v2/updates.js';

/** State that a builder can read, however many arguments it has. */
export class Binding<T> {
  constructor(protected readonly getter: () => T) {}

  get value(): T {
    return this.getter();
  }
}

/** State that a builder can read and assign. */
export class MutableBinding<T> extends Binding<T> {
  constructor(
    getter: () => T,
    private readonly setter: (value: T) => void,
  ) {
    super(getter);
  }

  override get value(): T {
    return this.getter();
  }

  override set value(next: T) {
    this.setter(next);
  }
}

type MonitorCallback = (event: MonitorEvent) => void;

const addedMonitors = new WeakMap<object, Map<MonitorCallback, Monitor>>();

function checkedPaths(target: unknown, path: unknown): string[] {
  if (!isObservedV2(target) && !findHost(target)?.structType.isV2)
    throw stateError(
      'monitorTarget',
      'The target must be a @ComponentV2 struct, or an @ObservedV2 object with @Trace.',
    );
  const paths: unknown[] = Array.isArray(path) ? path : [path];
  if (!paths.every((each) => typeof each === 'string'))
    throw stateError('monitorPath', 'The path must be a string, or an array of strings.');
  return paths;
}

function checkCallback(callback: unknown): void {
  if (typeof callback !== 'function' || !callback.name)
    throw stateError('monitorCallback', 'The callback must be a function that has a name.');
}

function flush(caller: string, isAllowedInMonitor = false): void {
  if (currentReader()?.role === 'computed')
    throw stateError('flushInComputed', `${caller} cannot be called in @Computed.`);
  if (runningTask() === 'monitor' && !isAllowedInMonitor)
    throw stateError('flushInMonitor', `${caller} cannot be called in @Monitor.`);
  runPendingTasks();
  activeRuntimeIfAny()?.builds.flush();
}

export class UIUtils {
  static {
    nameMissingMethods(this, 'UIUtils');
  }

  /** The object behind an observing proxy. Changes made to it are not seen. */
  static getTarget<T>(source: T): T {
    return toRaw(source);
  }

  static makeObserved<T>(source: T): T {
    return observeDeeply(source);
  }

  static makeV1Observed<T>(source: T): T {
    return !isObject(source) || isObservedV2(source) || isProxiedByV2(source) ? source : observeV1(source);
  }

  static enableV2Compatibility<T>(source: T): T {
    return enableV2Compatibility(source);
  }

  static makeBinding<T>(getter: () => T, setter?: (value: T) => void): Binding<T> {
    return setter ? new MutableBinding(getter, setter) : new Binding(getter);
  }

  static addMonitor(
    target: object,
    path: string | string[],
    callback: MonitorCallback,
    options?: { isSynchronous?: boolean },
  ): void {
    const paths = checkedPaths(target, path);
    checkCallback(callback);
    const monitors = addedMonitors.get(target) ?? new Map<MonitorCallback, Monitor>();
    addedMonitors.set(target, monitors);
    if (!monitors.has(callback)) {
      monitors.set(callback, new Monitor(target, callback, { ...options, isExtended: true }));
      findHost(target)?.adopt(monitors.get(callback)!);
    }
    monitors.get(callback)!.add(paths);
  }

  /** With no callback, it clears all that `addMonitor` added for these paths. */
  static clearMonitor(target: object, path: string | string[], callback?: MonitorCallback): void {
    const paths = checkedPaths(target, path);
    if (callback !== undefined) checkCallback(callback);
    for (const [added, monitor] of addedMonitors.get(target) ?? [])
      if (!callback || added === callback) monitor.remove(paths);
  }

  /** Runs `task`, and brings computed values, monitors and the UI up to date before it returns. */
  static applySync<T>(task: () => T): T {
    if (currentReader()?.role === 'computed') flush('applySync');
    const result = task();
    flush('applySync', true);
    return result;
  }

  static flushUpdates(): void {
    flush('flushUpdates');
  }

  static flushUIUpdates(): void {
    flush('flushUIUpdates');
  }
}
