import { type FocusCause, FocusManager } from '../../../native-components/focus/focus-manager.js';
import { KeyRouter } from '../../../native-components/focus/key-router.js';
import { Presses } from '../../../native-components/input/presses.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import type { Scene } from '../../../native-components/tree/scene.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import { isTextField } from '../text-fields.js';
import { activeElements } from './active-elements.js';
import { keySampleOf } from './key-samples.js';
import { isPageNode } from './page-node.js';

/** What DomFocus needs of a scene's mirror. */
export interface FocusTargets {
  /** Holds the DOM focus while no component of the scene does. */
  readonly rest: HTMLElement;
  elementOf(node: UINode): HTMLElement | undefined;
  /** Gives the DOM focus to what stands for the node, if anything does yet. */
  focus(node: UINode): void;
  /** What the DOM focus on this element stands for: a node, the scene itself, or nothing of this scene's. */
  ownerOf(element: Element): UINode | 'scene' | undefined;
}

interface Holder {
  readonly mirror: FocusTargets;
  readonly node: UINode | undefined;
}

/** Of several apps in a document, the one that was mounted or pressed last has the keys typed on its body. */
let frontApp: DomFocus | undefined;

/** Keeps the browser's focus and an app's component focus the same, in both directions. */
export class DomFocus {
  readonly mirrors = new Map<Scene, FocusTargets>();
  private readonly manager: FocusManager;
  private readonly stopped = new AbortController();
  /** Set while the DOM focus could not follow, as before the focused node's first painting. */
  private pending: FocusCause | undefined;
  private scrollsIntoView = false;
  private isSyncing = false;
  private cancelCheck: (() => void) | undefined;

  constructor(private readonly runtime: Runtime) {
    this.manager = runtime.service(FocusManager);
    this.manager.moved.subscribe((cause) => this.isSyncing || this.follow(cause));
    runtime.service(Presses).subscribe(({ scene }) => this.pressed(scene));
    this.comeToFront();
    const { signal } = this.stopped;
    // Focus going into or out of a frame shows only as the window's own blur and focus.
    for (const type of ['blur', 'focus']) addEventListener(type, () => this.checkSoon(), { signal });
    for (const type of ['keydown', 'keyup'] as const)
      addEventListener(type, (event) => this.keyOnBody(event), { signal });
  }

  /** The user, a screen reader or a script has put the DOM focus on a node's mirror node or page. */
  arrived(node: UINode): void {
    if (this.isSyncing || this.manager.focused === node) return;
    // It did not come from a press, so the user is to see it, and Enter is to click.
    if (!isPageNode(node)) this.manager.setActive(true);
    this.manager.request(node);
  }

  /** Looks at where the DOM focus is, once the move that is under way has ended. */
  checkSoon(): void {
    if (this.runtime.isDisposed) return;
    this.cancelCheck ??= this.runtime.clock.after(0, () => {
      this.cancelCheck = undefined;
      this.check();
    });
  }

  /** Runs a change to a scene's mirror nodes, and then gives the focus back if that took it away. */
  keepThrough(scene: Scene, change: () => void): void {
    const { focused } = this.manager;
    if (focused?.scene !== scene) return change();
    const held = this.holder()?.node === focused;
    this.quietly(change);
    const cause = this.pending ?? (held && this.holder()?.node !== focused ? 'request' : undefined);
    if (cause) this.follow(cause);
    if (this.scrollsIntoView)
      this.mirrors.get(scene)?.elementOf(focused)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    this.scrollsIntoView = false;
  }

  dispose(): void {
    this.stopped.abort();
    this.cancelCheck?.();
    if (frontApp === this) frontApp = undefined;
  }

  private comeToFront(): void {
    // oxlint-disable-next-line typescript/no-this-alias
    frontApp = this;
  }

  private holder(): Holder | undefined {
    for (const element of activeElements(document).reverse()) {
      // An XComponent's mirror lies within an older one, in the same document.
      for (const mirror of [...this.mirrors.values()].reverse()) {
        const owner = mirror.ownerOf(element);
        if (owner) return { mirror, node: owner === 'scene' ? undefined : owner };
      }
    }
    return undefined;
  }

  private check(): void {
    if (this.pending) return;
    const node = this.holder()?.node;
    if (node) this.arrived(node);
    else if (this.manager.focused) this.manager.moveTo(undefined, 'automatic');
  }

  private follow(cause: FocusCause): void {
    const { focused } = this.manager;
    const holder = this.holder();
    this.pending = undefined;
    if (holder?.node === focused) return;
    if (!focused) return this.quietly(() => holder?.mirror.rest.focus({ preventScroll: true }));
    // An app that reloads beside an editor must not take the keyboard from it.
    if (cause === 'automatic' && !holder && isTextField(activeElements(document).at(-1) ?? null)) return;
    this.quietly(() => this.mirrors.get(focused.scene!)?.focus(focused));
    if (this.holder()?.node !== focused) this.pending = cause;
    this.scrollsIntoView = cause === 'key';
  }

  /** A press's default action is cancelled, so the keyboard has to be brought to the app by hand. */
  private pressed(scene: Scene): void {
    this.comeToFront();
    if (scene !== this.runtime.hostScene || this.holder()) return;
    if (this.manager.focused) this.follow('pointer');
    else this.mirrors.get(scene)?.rest.focus({ preventScroll: true });
  }

  private keyOnBody(event: KeyboardEvent): void {
    const sample =
      frontApp === this && event.target === document.body && !event.defaultPrevented && keySampleOf(event);
    if (sample && this.runtime.service(KeyRouter).press(sample) === 'consumed') event.preventDefault();
  }

  private quietly(change: () => void): void {
    const was = this.isSyncing;
    this.isSyncing = true;
    try {
      change();
    } finally {
      this.isSyncing = was;
    }
  }
}
