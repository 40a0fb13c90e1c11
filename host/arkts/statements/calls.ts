// What the compiler puts round UI statements, and round the arguments of the app's own components and builders.
import { If } from '../../../native-components/building/control-flow.js';
import { WrappedBuilder } from '../../../native-components/nodes/builder-node.js';
import { type Dependency, forgetSources, type Reader, readingAs, unobserved } from '../dependency.js';
import { stateError } from '../errors.js';
import { isPrintable, suspectLostUpdate, textsUnder } from '../lost-updates.js';
import { findHost } from '../struct.js';
import { currentOwner, describeStatement, ownedBy, runningStatement, type Statement } from './statement.js';

/** Where a parameter came from, so that a `@Link` can share that variable. */
export type Link = [owner: object, name: string];

/** An object literal whose values are worked out each time that they are wanted. */
export interface LazyParams {
  readonly getters: Readonly<Record<string, () => unknown>>;
  readonly links: Readonly<Record<string, Link | undefined>>;
}

let lastBranch = 0;
const builders = new WeakSet<object>();
const structs = new WeakSet<object>();
const lazyParams = new WeakMap<object, LazyParams>();

/** Marks a `@Builder` function. */
export function builder(build: object): void {
  builders.add(build);
}

export function markStruct(factory: object): void {
  structs.add(factory);
}

const isOwn = (callee: object): boolean => builders.has(callee) || structs.has(callee);

/** A component or an `if`. `self` is the `this` of the code round it. */
export function ui(self: unknown, at: string, run: () => unknown): void {
  describeStatement({ at, owner: findHost(self) ?? currentOwner(), follows: true, run });
}

/** Notices when state that a builder took by value has moved on. */
class ByValueWatch implements Reader {
  readonly role = 'statement';
  readonly sources = new Set<Dependency>();

  constructor(
    private readonly statement: Statement,
    private readonly read: () => unknown,
    private readonly passed: unknown,
  ) {}

  sourceChanged(): void {
    const { statement, passed } = this;
    const cure =
      'Pass one object literal, as in builder({ value: this.value }), or read the state inside the builder.';
    suspectLostUpdate(statement, cure, () => {
      const now = unobserved(this.read);
      const shows = (value: unknown): boolean =>
        textsUnder(statement).some((text) => text.includes(String(value)));
      return now !== passed && shows(passed) && !shows(now)
        ? 'This builder took state by value, so it still shows the old value.'
        : undefined;
    });
  }
}

function watchByValue(statement: Statement, read: () => unknown): void {
  const passed = read();
  if (!isPrintable(passed)) return;
  const watch = new ByValueWatch(statement, read, passed);
  readingAs(watch, read);
  statement.cleanUps.push(() => forgetSources(watch, true));
}

/**
 * The call of a builder, which runs once. `byValue` reads the arguments that are members of the struct.
 * `callee` is given where the compiler cannot tell a builder from a component.
 */
export function call(
  self: unknown,
  at: string,
  run: () => unknown,
  byValue: (() => unknown)[] = [],
  callee?: object,
): void {
  if (callee && !builders.has(callee)) return ui(self, at, run);
  const watched = (): void => {
    const statement = runningStatement()!;
    if (statement.runs === 1) for (const read of byValue) watchByValue(statement, read);
    run();
  };
  describeStatement({ at, owner: findHost(self) ?? currentOwner(), follows: false, run: watched });
}

/** What `mutableBuilder` gives. Unlike a `WrappedBuilder`, it is built again when its variable is assigned. */
export class MutableBuilder extends WrappedBuilder<unknown[]> {}

export const mutableBuilder = (build: (...args: unknown[]) => unknown): MutableBuilder =>
  new MutableBuilder(build);

/** The call of a method of what a state variable holds, which is a wrapped builder. */
export function callWrapped(self: unknown, at: string, held: () => unknown, run: () => unknown): void {
  ui(self, at, () => {
    const wrapped = held();
    const key =
      wrapped instanceof MutableBuilder
        ? runningStatement()!.remembered(wrapped.builder, () => ++lastBranch)
        : 0;
    If(key, () => call(self, at, run));
  });
}

/** For a component that runs its block later, and again at each of its own updates. The block is built only once. */
export function withLateBlock(factory: (...args: unknown[]) => unknown, at: string): typeof factory {
  return (...args) => {
    const run = args.pop() as () => unknown;
    const code = { at, owner: currentOwner(), follows: false, run, isOld: !runningStatement()?.isRefreshing };
    return factory(...args, () => describeStatement(code));
  };
}

/** For a call whose result is an argument: a builder is put off until it is wanted, and anything else runs now. */
export function deferBuilder(self: unknown, run: () => unknown, callee?: object): unknown {
  if (callee && !isOwn(callee)) return run();
  const owner = findHost(self) ?? currentOwner();
  return () => ownedBy(owner, run);
}

export const lazyParamsOf = (given: object): LazyParams | undefined => lazyParams.get(given);

/**
 * The object literal of a call. A builder takes it by reference: each read goes back to the caller's state.
 * `byValue` is set where there are more arguments. `callee` is given where it may be a component of a library.
 */
export function params(
  getters: LazyParams['getters'],
  links: Record<string, Link>,
  byValue: boolean,
  callee?: object,
): object {
  // A builder's parameter passes on the link that it was given.
  const origins = Object.entries(links).map(([name, link]) => [
    name,
    lazyParams.get(link[0])?.links[link[1]] ?? link,
  ]);
  const isPlain = (callee && !isOwn(callee)) || (byValue && !(callee && structs.has(callee)));
  const given = isPlain
    ? Object.fromEntries(Object.entries(getters).map(([name, get]) => [name, get()]))
    : new Proxy(getters, BY_REFERENCE);
  lazyParams.set(given, { getters, links: Object.fromEntries(origins) as LazyParams['links'] });
  return given;
}

/** A `@LocalBuilder` stays its own struct's, so it does not follow the V1 state of a child that calls it. */
export function bindLocal(self: object, build: (...args: unknown[]) => unknown): typeof build {
  return (...args) => {
    const [caller, given] = [currentOwner(), lazyParams.get(args[0] as object)];
    if (!given || args.length > 1 || caller === findHost(self) || caller?.structType.isV2)
      return build.apply(self, args);
    const getters = Object.entries(given.getters).map(([name, get]) => [
      name,
      (): unknown => unobserved(get),
    ]);
    return build.call(
      self,
      params(
        Object.fromEntries(getters) as LazyParams['getters'],
        given.links as Record<string, Link>,
        false,
      ),
    );
  };
}

/** The getters for `...source` in such a literal. */
export const spread = (source: object | undefined): LazyParams['getters'] =>
  Object.fromEntries(Object.entries(source ?? {}).map(([name, value]) => [name, (): unknown => value]));

const BY_REFERENCE: ProxyHandler<LazyParams['getters']> = {
  get: (getters, name: string) => (Object.hasOwn(getters, name) ? getters[name]!() : getters[name]),
  set(_getters, name) {
    throw stateError(
      'builderParameterWritten',
      `A @Builder cannot assign to its parameter ${String(name)}. Pass UIUtils.makeBinding with a setter.`,
    );
  },
};
