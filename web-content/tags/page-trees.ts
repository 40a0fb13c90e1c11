import { beforeOtherTasks } from './before-other-tasks.js';
import { createPageObserver, followPageObservers, hiddenFromPages } from './page-observer.js';
import { isElement, quiet } from './quiet.js';
import { onShadowRoot, shadowRootOf } from './shadow-roots.js';

export type Tree = Document | ShadowRoot;

/** What happened to the `<embed>` and `<object>` elements of a page. One that was moved is in both sets. */
export interface TreeChanges {
  readonly left: Set<HTMLElement>;
  readonly entered: Set<HTMLElement>;
  readonly records: readonly MutationRecord[];
}

export interface TreeListener {
  changed(changes: TreeChanges): void;
  /** The page has an iframe whose `sandbox` keeps its document from us. */
  foundSandbox(frame: HTMLIFrameElement): void;
  /** Something happened that may move tags without a mutation. */
  stirred(cause: 'scroll' | 'other'): void;
}

const MUTATIONS: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributes: true,
  attributeOldValue: true,
};

/** None of these is sure to leave a shadow tree, so every tree is listened to. */
const STIRRING_EVENTS = [
  'scroll',
  'load',
  'error',
  'toggle',
  'slotchange',
  'fullscreenchange',
  'transitionstart',
  'transitionend',
  'animationstart',
  'animationiteration',
  'animationend',
  'contentvisibilityautostatechange',
];

const surfaceFrames = /* @__PURE__ */ new WeakSet<Element>();

/** Marks a frame as ours: what it shows is no part of the page. */
export function excludeFrame(frame: Element): void {
  surfaceFrames.add(frame);
}

export const isExcludedFrame = (frame: Element): boolean => surfaceFrames.has(frame);

const noChanges = (records: readonly MutationRecord[] = []): TreeChanges => ({
  left: new Set(),
  entered: new Set(),
  records,
});

/** Follows every tree of a page: its document, its shadow roots, and those of its same-origin frames. */
export class PageTrees {
  private readonly observers = new Map<Tree, MutationObserver>();
  private readonly teardowns = new Map<Tree, () => void>();
  private readonly frames = new Map<HTMLIFrameElement, Document | null>();
  private held: MutationRecord[] = [];

  constructor(
    private readonly page: Document,
    private readonly listener: TreeListener,
  ) {}

  /** Finds what is there already. */
  start(): void {
    this.rescan(this.page);
  }

  /** Runs work whose own mutations are not the page's, and are not to be reported. */
  unobserved(work: () => void): void {
    this.held = this.held.concat(this.takeRecords());
    try {
      hiddenFromPages(work);
    } finally {
      this.takeRecords();
      if (this.held.length > 0) queueMicrotask(() => this.flush());
    }
  }

  /** Reports now what has yet to be reported: mutations, and the documents that frames have left. */
  flush(): void {
    this.deliver([]);
    for (const [frame, document] of [...this.frames])
      if (document && !document.defaultView) this.refreshFrame(frame);
  }

  dispose(): void {
    for (const observer of this.observers.values()) observer.disconnect();
    this.observers.clear();
    for (const teardown of this.teardowns.values()) teardown();
    this.teardowns.clear();
    this.frames.clear();
    this.held = [];
  }

  private takeRecords(): MutationRecord[] {
    return [...this.observers.values()].flatMap((observer) => observer.takeRecords());
  }

  private deliver(fresh: MutationRecord[]): void {
    const records = this.held.concat(fresh, this.takeRecords());
    this.held = [];
    if (records.length === 0 || this.teardowns.size === 0) return;
    const changes = noChanges(records);
    const [removed, added] = [new Set<Node>(), new Set<Node>()];
    for (const { removedNodes } of records) {
      for (const node of removedNodes) if (isElement(node)) this.leave(node, changes, removed);
    }
    for (const { target, addedNodes } of records) {
      // `document.open()` drops every listener.
      if (this.teardowns.has(target as Tree)) this.listenTo(target as Tree);
      for (const node of addedNodes) if (this.holds(node)) this.enter(node, changes, added);
    }
    this.listener.changed(changes);
  }

  private holds(node: Node): node is Element {
    return isElement(node) && this.teardowns.has(quiet(node).ownerDocument) && quiet(node).isConnected;
  }

  private rescan(tree: Tree): void {
    // Records that came after the scan would tell of what it has found as if that were a change.
    this.deliver([]);
    const changes = noChanges();
    this.enterTree(tree, changes, new Set());
    this.listener.changed(changes);
  }

  private enterTree(tree: Tree, changes: TreeChanges, seen: Set<Node>): void {
    const document = tree.ownerDocument ?? tree;
    if (!document.defaultView) return;
    followPageObservers(document);
    if (!this.observers.has(document))
      this.observers.set(
        document,
        createPageObserver(document, (records) => this.deliver(records)),
      );
    if (!this.teardowns.has(tree)) {
      this.observers.get(document)!.observe(tree, MUTATIONS);
      this.listenTo(tree);
    }
    for (const child of tree.children) this.enter(child, changes, seen);
  }

  private enter(top: Element, changes: TreeChanges, seen: Set<Node>): void {
    for (const element of unseenElements(top, seen)) {
      const name = quiet(element).localName;
      const shadowRoot = shadowRootOf(element);
      if (name === 'embed' || name === 'object') changes.entered.add(element);
      else if (name === 'iframe' || name === 'frame') this.enterFrame(element as HTMLIFrameElement, changes);
      else if (shadowRoot) this.enterTree(shadowRoot, changes, seen);
    }
  }

  private leave(top: Element, changes: TreeChanges, seen: Set<Node>): void {
    for (const element of unseenElements(top, seen)) {
      const name = quiet(element).localName;
      const inner = shadowRootOf(element) ?? this.frames.get(element as HTMLIFrameElement);
      this.frames.delete(element as HTMLIFrameElement);
      if (name === 'embed' || name === 'object') changes.left.add(element);
      else if (inner) this.leaveTree(inner, changes, seen);
    }
  }

  private leaveTree(tree: Tree, changes: TreeChanges, seen: Set<Node>): void {
    this.teardowns.get(tree)?.();
    this.teardowns.delete(tree);
    this.observers.get(tree)?.disconnect();
    this.observers.delete(tree);
    for (const child of tree.children) this.leave(child, changes, seen);
  }

  /** Follows the frame to the document that it has now. One of another origin has none. */
  private enterFrame(frame: HTMLIFrameElement, changes: TreeChanges): void {
    const [before, now] = [this.frames.get(frame), frame.contentDocument];
    if (frame.hasAttribute('sandbox') && !frame.sandbox?.contains('allow-same-origin'))
      this.listener.foundSandbox(frame);
    if (surfaceFrames.has(frame) || before === now) return;
    if (before) this.leaveTree(before, changes, new Set());
    this.frames.set(frame, now);
    if (now) this.enterTree(now, changes, new Set());
  }

  private refreshFrame(frame: HTMLIFrameElement): void {
    this.deliver([]);
    if (!this.frames.has(frame)) return;
    const changes = noChanges();
    this.enterFrame(frame, changes);
    this.listener.changed(changes);
  }

  private listenTo(tree: Tree): void {
    this.teardowns.get(tree)?.();
    const stop = new AbortController();
    const options = { capture: true, passive: true, signal: stop.signal };
    for (const type of STIRRING_EVENTS) tree.addEventListener(type, this.onStirringEvent, options);
    const stopShadowRoots = 'defaultView' in tree ? this.listenToDocument(tree, options) : undefined;
    this.teardowns.set(tree, () => {
      stop.abort();
      stopShadowRoots?.();
    });
  }

  private listenToDocument(document: Document, options: AddEventListenerOptions): () => void {
    const frame =
      document === this.page ? null : (document.defaultView?.frameElement as HTMLIFrameElement | null);
    // The parser attaches a declarative shadow root with no record, and closes an <object> with none.
    document.addEventListener('readystatechange', () => this.rescan(document), options);
    document.fonts.addEventListener('loadingdone', this.onStirringEvent, options);
    document.defaultView?.addEventListener('resize', this.onStirringEvent, options);
    // The next document is there as soon as this one has gone, and has yet to be parsed.
    const followFrame = (): void => beforeOtherTasks(() => this.refreshFrame(frame!));
    if (frame) document.defaultView?.addEventListener('pagehide', followFrame, options);
    return onShadowRoot(document, (root) => {
      if (root.isConnected) this.enterTree(root, noChanges(), new Set());
    });
  }

  private readonly onStirringEvent = (event: Event): void => {
    const { type, target } = event;
    if (type === 'load' && this.frames.has(target as HTMLIFrameElement))
      this.refreshFrame(target as HTMLIFrameElement);
    // Every row of a long list tells of its first state, and only the few in view have anything new to show.
    if (
      type === 'contentvisibilityautostatechange' &&
      !(event as ContentVisibilityAutoStateChangeEvent).skipped
    )
      this.listener.changed(noChanges());
    this.listener.stirred(type === 'scroll' ? 'scroll' : 'other');
  };
}

/** The element and its descendants, unless an earlier call with the same set has been through them. */
function unseenElements(top: Element, seen: Set<Node>): HTMLElement[] {
  if (seen.has(top)) return [];
  const elements = [top, ...quiet(top).querySelectorAll('*')].filter((element) => !seen.has(element));
  for (const element of elements) seen.add(element);
  return elements as HTMLElement[];
}
