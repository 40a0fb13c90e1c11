import { lineage } from '../input/node-input.js';
import type { Runtime } from '../tree/runtime.js';
import type { Scene } from '../tree/scene.js';
import type { UINode } from '../tree/ui-node.js';
import type { FocusStep } from './built-in-focus.js';
import { entryInside, entryOf, firstEntry, isTabStep } from './entry.js';
import { FocusManager } from './focus-manager.js';
import { boundsInScene, findNode, isReachable } from './focus-tree.js';
import { entryOfStop, indexedStops, indexOfStop } from './tab-order.js';
import { neighboursOf } from './traversal.js';

export type TabStep = 'next' | 'previous';

/** `moved` includes staying put at an edge that holds the focus in. `left`: Tab has gone past a tag's last stop. */
export type StepResult = 'moved' | 'left' | undefined;

const isGroup = (node: UINode): boolean => node.values.focusScopeId?.[1] === true;
const isBoundary = (node: UINode): boolean => !node.parent || node.focus?.modal === true;

/** Moves the focus for Tab, the arrows, Enter and Esc. */
export class Navigation {
  private readonly manager: FocusManager;
  /** The indexed stops that Tab has been to, and the roots of their scenes or menus. */
  private readonly tabbedTo = new WeakSet<UINode>();

  constructor(private readonly runtime: Runtime) {
    this.manager = runtime.service(FocusManager);
  }

  /** Tab arrives from outside. False if the scene has nowhere to put the focus. */
  enter(scene: Scene, step: TabStep): boolean {
    this.manager.setActive(true);
    return this.enterBoundary(scene.root, step);
  }

  /** A whole step from the focused node, with no handlers between. */
  step(step: FocusStep): StepResult {
    const { focused } = this.manager;
    for (const node of focused ? lineage(focused) : []) {
      const result = this.stepAt(node, step);
      if (result) return result;
    }
    return undefined;
  }

  /** What one node of the focus chain does with a step. Undefined hands it to its parent. */
  stepAt(node: UINode, step: FocusStep): StepResult {
    const { focused, history } = this.manager;
    const path = focused ? lineage(focused) : [];
    const depth = path.indexOf(node);
    const boundary = path.findIndex(isBoundary);
    if (depth < 0 || depth > boundary) return undefined;
    const isTab = isTabStep(step);
    const indexed = isTab && depth === 0 && this.stepByIndex(path[boundary]!, step as TabStep);
    if (indexed) return indexed;

    const approach = { history, step, from: boundsInScene(focused!) };
    const skipsGroup = isTab && path.slice(depth, boundary).some(isGroup);
    const sibling =
      depth > 0 && !skipsGroup ? firstEntry(neighboursOf(node, path[depth - 1]!, step), approach) : undefined;
    if (this.goTo(sibling ?? this.namedNext(node, step))) return 'moved';
    if (depth === boundary && isTab) return this.passEnd(node, step as TabStep);
    const holdsArrows = node.focus?.modal || (isGroup(node) && node.values.focusScopeId![2] === false);
    return holdsArrows && !isTab ? 'moved' : undefined;
  }

  /** Whether `tabIndex` orders the focused node's scene, and Tab has yet to start on that order. */
  awaitsFirstIndex(): boolean {
    const root = this.manager.focused?.scene?.root;
    return root !== undefined && !this.tabbedTo.has(root) && indexedStops(root).length > 0;
  }

  /** Enter on a `tabStop`. `resume` goes back to where the focus was, not to the first child. */
  descend(stop: UINode, resume = false): boolean {
    const { history } = this.manager;
    return this.goTo(entryInside(stop, resume ? { history } : { history, step: 'next' }));
  }

  /** Esc: to the nearest `tabStop` round the focused node. */
  ascend(): boolean {
    const { focused } = this.manager;
    return this.goTo(focused && lineage(focused).find((node) => node !== focused && node.values.tabStop));
  }

  private namedNext(node: UINode, step: FocusStep): UINode | undefined {
    const id = node.values.nextFocus?.[step === 'next' ? 'forward' : step === 'previous' ? 'backward' : step];
    const target = id ? findNode([node.scene!, ...this.runtime.scenes], id) : undefined;
    return target && isReachable(target) ? entryOf(target, { history: this.manager.history }) : undefined;
  }

  private stepByIndex(boundary: UINode, step: TabStep): StepResult {
    const stops = indexedStops(boundary);
    if (stops.length === 0) return undefined;
    const current = this.tabbedTo.has(boundary) ? indexOfStop(stops, this.manager.focused) : -1;
    if (current < 0) return this.enterBoundary(boundary, step) ? 'moved' : undefined;
    const next = stops[current + (step === 'next' ? 1 : -1)];
    return next && this.visit(next) ? 'moved' : this.passEnd(boundary, step);
  }

  /** The host's tree and a menu wrap round. A tag hands the focus back to its page. */
  private passEnd(boundary: UINode, step: TabStep): StepResult {
    if (!boundary.parent && boundary.scene !== this.runtime.hostScene) return 'left';
    this.enterBoundary(boundary, step);
    return 'moved';
  }

  private enterBoundary(boundary: UINode, step: TabStep): boolean {
    const stop = indexedStops(boundary).at(step === 'next' ? 0 : -1);
    if (!stop) return this.goTo(entryInside(boundary, { history: this.manager.history, step }));
    this.tabbedTo.add(boundary);
    return this.visit(stop);
  }

  private visit(stop: UINode): boolean {
    const isFirstVisit = !this.tabbedTo.has(stop);
    this.tabbedTo.add(stop);
    return this.goTo(entryOfStop(stop, isFirstVisit, this.manager.history));
  }

  private goTo(node: UINode | undefined): boolean {
    if (node) this.manager.moveTo(node, 'key');
    return node !== undefined;
  }
}
