import { FocusManager } from '../../../native-components/focus/focus-manager.js';
import { KeyRouter } from '../../../native-components/focus/key-router.js';
import { Navigation, type TabStep } from '../../../native-components/focus/navigation.js';
import { click } from '../../../native-components/input/click.js';
import { lineage } from '../../../native-components/input/node-input.js';
import type { Placement } from '../../../native-components/paint/node-painter.js';
import type { Scene } from '../../../native-components/tree/scene.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import { registerDocument } from './active-elements.js';
import { DomFocus, type FocusTargets } from './dom-focus.js';
import { keySampleOf } from './key-samples.js';
import { isPageNode, type PageNode } from './page-node.js';
import { TabGates } from './tab-gates.js';
import { MirrorTree } from './mirror-tree.js';
import {
  AccessibilityAction,
  AccessibilityActionInterceptResult,
} from '../../../native-components/focus/accessibility-options.js';

/** The view that a mirror lies over. */
export interface MirroredView {
  readonly scene: Scene;
  readonly element: HTMLElement;
  readonly stage: HTMLElement;
  placementOf(node: UINode): Placement | undefined;
}

const reverse = (step: TabStep): TabStep => (step === 'next' ? 'previous' : 'next');

/**
 * A scene's accessibility mirror, and the way in for its keys and DOM focus.
 *
 *     <div gate/> <div stage>  <div mirror nodes>…</div>  <div gate/> <a Web's page/> <div gate/>  </div> <div gate/>
 */
export class Mirror implements FocusTargets {
  private readonly mirrorNodes: MirrorTree;
  private readonly gates: TabGates;
  private readonly pageGates = new Map<PageNode, TabGates>();
  private readonly domFocus: DomFocus;
  private readonly manager: FocusManager;
  private readonly navigation: Navigation;
  private readonly stopped = new AbortController();

  constructor(private readonly view: MirroredView) {
    const { scene, stage, element } = view;
    this.manager = scene.runtime.service(FocusManager);
    this.navigation = scene.runtime.service(Navigation);
    this.domFocus = scene.runtime.service(DomFocus);
    this.domFocus.mirrors.set(scene, this);
    this.mirrorNodes = new MirrorTree(stage.ownerDocument, (node) => view.placementOf(node));
    this.gates = new TabGates(stage, (inwards) => this.enter(inwards));
    stage.append(this.mirrorNodes.root);
    registerDocument(stage.ownerDocument);

    const { signal } = this.stopped;
    for (const type of ['keydown', 'keyup'] as const)
      element.addEventListener(type, (event) => this.key(event), { signal });
    element.addEventListener('focusin', ({ target }) => this.focusIn(target), { signal });
    element.addEventListener('focusout', () => this.domFocus.checkSoon(), { signal });
    element.addEventListener('click', (event) => this.click(event), { signal });
  }

  get rest(): HTMLElement {
    return this.mirrorNodes.root;
  }

  elementOf(node: UINode): HTMLElement | undefined {
    return this.mirrorNodes.elementOf(node);
  }

  focus(node: UINode): void {
    if (!isPageNode(node)) this.elementOf(node)?.focus({ preventScroll: true });
    else if (node.focusPage) node.focusPage();
    else this.pageGates.get(node)?.standToEnter('next');
  }

  ownerOf(element: Element): UINode | 'scene' | undefined {
    if (element === this.rest || this.gates.inwardsFrom(element)) return 'scene';
    for (const [page, gates] of this.pageGates)
      if (gates.inwardsFrom(element) || page.pageElement.contains(element)) return page;
    return this.mirrorNodes.nodeOf(element);
  }

  /** Call it after each painting. */
  sync(): void {
    const { scene } = this.view;
    this.domFocus.keepThrough(scene, () => {
      this.mirrorNodes.sync(scene.root);
      const { pages, hasFocusable } = this.mirrorNodes;
      // With no component to visit, the browser's own order is right.
      this.gates.sync(hasFocusable);
      for (const [page, gates] of this.pageGates) {
        if (pages.includes(page)) continue;
        gates.dispose();
        this.pageGates.delete(page);
      }
      for (const page of pages) {
        if (!this.pageGates.has(page))
          this.pageGates.set(
            page,
            new TabGates(page.pageElement, (inwards) => this.leavePage(page, reverse(inwards))),
          );
        this.pageGates.get(page)!.sync(hasFocusable);
      }
    });
  }

  dispose(): void {
    this.stopped.abort();
    this.domFocus.mirrors.delete(this.view.scene);
    for (const part of [this.mirrorNodes, this.gates, ...this.pageGates.values()]) part.dispose();
    if (this.manager.focused?.scene === this.view.scene) this.domFocus.checkSoon();
  }

  private enter(step: TabStep): void {
    if (this.navigation.enter(this.view.scene, step)) this.standAtPage(step);
    else this.gates.standToLeave(step);
  }

  /** Tab has come out of a Web's page. */
  private leavePage(page: PageNode, step: TabStep): void {
    this.manager.moveTo(page, 'key');
    this.manager.setActive(true);
    if (this.navigation.step(step) === 'left') this.gates.standToLeave(step);
    else this.standAtPage(step);
  }

  /** If Tab has brought the focus to a Web, lets the browser take it from there to the page's first or last stop. */
  private standAtPage(step: TabStep): boolean {
    const { focused } = this.manager;
    const gates = isPageNode(focused) ? this.pageGates.get(focused) : undefined;
    gates?.standToEnter(step);
    return gates !== undefined;
  }

  private key(event: KeyboardEvent): void {
    const target = event.target as Element;
    const owner = this.ownerOf(target);
    const isInPage = [...this.pageGates.keys()].some(({ pageElement }) => pageElement.contains(target));
    const sample = owner && !isInPage && !event.defaultPrevented && keySampleOf(event);
    if (!sample) return;
    const step =
      event.type === 'keydown' && event.key === 'Tab' ? (event.shiftKey ? 'previous' : 'next') : undefined;
    const goesIntoPage = [...this.pageGates.values()].some((gates) => gates.inwardsFrom(target) === step);
    const goesOut = step && this.gates.inwardsFrom(target) === reverse(step);
    if (step && (goesIntoPage || goesOut)) return;

    const { scene } = this.view;
    const outcome = scene.runtime.service(KeyRouter).press(sample, scene);
    if (outcome === 'left' && step) this.gates.standToLeave(step);
    else if (outcome === 'consumed' && !(step && this.standAtPage(step))) event.preventDefault();
  }

  private focusIn(target: EventTarget | null): void {
    const node = this.mirrorNodes.nodeOf(target);
    if (node) this.domFocus.arrived(node);
    else this.domFocus.checkSoon();
  }

  /** A screen reader's or a script's click. One from a pointer has gone to the components already. */
  private click({ target, detail }: MouseEvent): void {
    const node = detail === 0 ? this.mirrorNodes.nodeOf(target) : undefined;
    for (const outer of node?.enabled ? lineage(node) : []) {
      const intercept = outer.values.onAccessibilityActionIntercept;
      const result = outer.emit(
        'onAccessibilityActionIntercept',
        intercept,
        AccessibilityAction.ACCESSIBILITY_CLICK,
      );
      if (result === AccessibilityActionInterceptResult.ACTION_INTERCEPT) return;
      if (click(outer) && result !== AccessibilityActionInterceptResult.ACTION_RISE) return;
    }
  }
}
