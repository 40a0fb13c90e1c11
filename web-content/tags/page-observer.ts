// A device changes nothing in a page to show a tag, so the page's MutationObservers must not hear of our changes.
// An editor that redraws on each mutation would otherwise make a new tag for each one that we cover, for ever.
import { isElement, quiet } from './quiet.js';

interface PageObserver {
  /** The page's own records, which were taken out of the browser's queue along with ours. */
  held: MutationRecord[];
  /** The browser's `takeRecords`. It must be the page's own, for the records to have the page's prototypes. */
  takeQueued(): MutationRecord[];
  /** Calls the page back with those, in a microtask as the browser would. */
  deliverSoon(): void;
}

type Realm = Window & typeof globalThis;

const states = /* @__PURE__ */ new WeakMap<MutationObserver, PageObserver>();
const observers = /* @__PURE__ */ new Set<WeakRef<MutationObserver>>();
/** The browser's own class, by each realm's `Document`: a page may wrap its MutationObserver again, as zone.js does. */
const nativeClasses = /* @__PURE__ */ new WeakMap<object, typeof MutationObserver>();

const takeHeld = (observer: MutationObserver): MutationRecord[] => states.get(observer)?.held.splice(0) ?? [];

/** A function of the page's realm, so that the browser gives it the page's nodes and reports its errors there. */
export function inRealm<Args extends unknown[]>(
  realm: Realm,
  callback: (...args: Args) => void,
): (...args: Args) => void {
  const call: (this: typeof callback, receiver: undefined, ...args: Args) => void = Reflect.get(
    realm.Function.prototype,
    'call',
  );
  return (call as Function).bind(callback, undefined) as (...args: Args) => void;
}

/** Call it before the page's first script. Observers that were made earlier hear everything. */
export function followPageObservers(page: Document): void {
  const realm = page.defaultView!;
  const native = realm.MutationObserver;
  if (nativeClasses.has(realm.Document) || typeof native !== 'function') return;
  const { prototype } = native;
  // Taken now, because the frame may go on to another origin while records are still asked for.
  const PageArray = realm.Array;
  const takeRecords: MutationObserver['takeRecords'] = Reflect.get(prototype, 'takeRecords');
  const standIn = new Proxy(native, {
    construct(target, [callback]: [MutationCallback], newTarget): MutationObserver {
      if (typeof callback !== 'function')
        return Reflect.construct(target, [callback], newTarget) as MutationObserver;
      const deliver = (queued: MutationRecord[]): void => {
        const records = PageArray.from(takeHeld(observer).concat(queued));
        try {
          if (records.length > 0) callback.call(observer, records, observer);
        } catch (error) {
          realm.reportError(error);
        }
      };
      const observer = Reflect.construct(target, [inRealm(realm, deliver)], newTarget) as MutationObserver;
      const takeQueued = (): MutationRecord[] => takeRecords.call(observer);
      states.set(observer, {
        held: [],
        takeQueued,
        deliverSoon: () => queueMicrotask(() => deliver(takeQueued())),
      });
      observers.add(new WeakRef(observer));
      return observer;
    },
  });
  nativeClasses.set(realm.Document, native);
  const around = (
    name: 'takeRecords' | 'disconnect',
    act: (observer: MutationObserver, result: never) => unknown,
  ): unknown =>
    new Proxy(Reflect.get(prototype, name), {
      apply: (method, observer: MutationObserver) =>
        act(observer, Reflect.apply(method, observer, []) as never),
    });
  Object.assign(prototype, {
    constructor: standIn,
    takeRecords: around('takeRecords', (observer, queued: MutationRecord[]) =>
      PageArray.from(takeHeld(observer).concat(queued)),
    ),
    disconnect: around('disconnect', (observer) => void takeHeld(observer)),
  });
  for (const name of ['MutationObserver', 'WebKitMutationObserver'])
    if (Reflect.get(realm, name) === native) Reflect.set(realm, name, standIn);
}

/** The page's code can run in the middle of our work, as on `blur`, and what it changes elsewhere is still told. */
function isAboutTags({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
  const isOurs = (node: Node): boolean =>
    isElement(node) && quiet(node).matches('embed, object, same-layer-surface, same-layer-surface > *');
  return isOurs(target) || (type === 'childList' && [...addedNodes, ...removedNodes].every(isOurs));
}

function holdRecords(keep: (record: MutationRecord) => boolean): void {
  for (const reference of observers) {
    const observer = reference.deref();
    const state = observer && states.get(observer);
    if (!state) observers.delete(reference);
    const records = state?.takeQueued().filter(keep) ?? [];
    if (!state || records.length === 0) continue;
    state.held = state.held.concat(records);
    state.deliverSoon();
  }
}

/** False in an iframe whose `sandbox` lacks `allow-scripts`. */
export const runsScripts = (page: Document): boolean =>
  !page.defaultView?.matchMedia('(scripting: none)').matches;

let depth = 0;

/** Runs work whose changes to tags no page hears of. */
export function hiddenFromPages(work: () => void): void {
  if (depth++ === 0) holdRecords(() => true);
  try {
    work();
  } finally {
    if (--depth === 0) holdRecords((record) => !isAboutTags(record));
  }
}

/**
 * A MutationObserver for the nodes of a page. One of the host's would hand them out with the host's prototypes,
 * for good, and they would fail `instanceof` in their own page. The observer and its callback both count.
 */
export function createPageObserver(
  page: Document,
  callback: (records: MutationRecord[]) => void,
): MutationObserver {
  // The browser would never call a function of that page.
  if (!runsScripts(page)) return new MutationObserver(callback);
  const realm = page.defaultView!;
  const Observer = nativeClasses.get(realm.Document) ?? realm.MutationObserver;
  return new Observer(inRealm(realm, callback));
}
