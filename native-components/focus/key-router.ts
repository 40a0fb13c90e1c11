import { click } from '../input/click.js';
import type { Runtime } from '../tree/runtime.js';
import type { Scene } from '../tree/scene.js';
import type { UINode } from '../tree/ui-node.js';
import type { FocusStep } from './built-in-focus.js';
import { isTabStep } from './entry.js';
import { FocusManager } from './focus-manager.js';
import { KeyProcessingMode } from './focus-options.js';
import { findNode, focusChain } from './focus-tree.js';
import { KeyCode } from './key-code.js';
import { type KeyEvent, KeyType } from './key-event.js';
import { createKeyEvent, isEnter, isStopped, type KeySample, modifiersOf } from './key-sample.js';
import { Navigation, type TabStep } from './navigation.js';
import { Shortcuts } from './shortcuts.js';

/** `editing`: it is the input method's. `left`: Tab is leaving the scene. Only `consumed` cancels the browser's action. */
export type KeyOutcome = 'consumed' | 'editing' | 'left' | 'ignored';

/** One key on its way through the tree. */
interface Delivery {
  readonly event: KeyEvent;
  /** The traversal that it asks for, if it may traverse. */
  readonly step: FocusStep | undefined;
  /** Where the focus rests if no component has it. */
  readonly scene: Scene | undefined;
}

/** The traversal that a key's Down stands for. */
function stepOf(event: KeyEvent): FocusStep | undefined {
  const { ctrl, alt, shift, meta } = modifiersOf(event);
  if (event.type !== KeyType.Down || ctrl || alt || meta) return undefined;
  if (event.keyCode === KeyCode.KEYCODE_TAB) return shift ? 'previous' : 'next';
  return shift
    ? undefined
    : (['up', 'down', 'left', 'right'] as const)[event.keyCode - KeyCode.KEYCODE_DPAD_UP];
}

/** Takes each key through `onKeyPreIme`, shortcuts, the input method, dispatch and bubbling, until it is consumed. */
export class KeyRouter {
  mode = KeyProcessingMode.FOCUS_NAVIGATION;
  private readonly manager: FocusManager;
  private readonly navigation: Navigation;
  private readonly dispatchers = new Set<UINode>();
  /** Set by an Esc that moved nothing: the Tab after it leaves, whatever the app's handlers would do. */
  private mayLeave = false;

  constructor(private readonly runtime: Runtime) {
    this.manager = runtime.service(FocusManager);
    this.navigation = runtime.service(Navigation);
    this.manager.moved.subscribe(() => (this.mayLeave = false));
  }

  /** `scene` is where the key was typed. With none it was typed outside the app, and Tab is not ours to act on. */
  press(sample: KeySample, scene?: Scene): KeyOutcome {
    this.runtime.flush();
    const event = createKeyEvent(sample, this.runtime.clock.now());
    const step = stepOf(event);
    const isTab = isTabStep(step);
    if (this.escapes(event, isTab)) return 'left';
    const { focused, isActive } = this.manager;
    if (isTab) this.manager.setActive(true);
    if (this.beforeIme(event, scene) || this.runtime.service(Shortcuts).trigger(event)) return 'consumed';
    if (focused && focused.focus?.edits?.(event)) return 'editing';

    // The Tab that turns the focus box on only shows where the focus is.
    const traverses = isActive || (isTab && this.navigation.awaitsFirstIndex());
    const outcome = this.deliver({ event, step: traverses ? step : undefined, scene });
    if (outcome || !isTab || !scene) return outcome ?? 'ignored';
    return focused || this.navigation.enter(scene, step as TabStep) ? 'consumed' : 'left';
  }

  /** For a key typed in a Web's page, before the page hears it. True keeps it from the page. */
  beforePage(sample: KeySample): boolean {
    return this.beforeIme(createKeyEvent(sample, this.runtime.clock.now()), undefined);
  }

  /** For a key that the page left alone. The page does its own traversal. */
  afterPage(sample: KeySample): boolean {
    const event = createKeyEvent(sample, this.runtime.clock.now());
    if (this.runtime.service(Shortcuts).trigger(event)) return true;
    return this.deliver({ event, step: undefined, scene: undefined }) === 'consumed';
  }

  /** `UIContext.dispatchKeyEvent`: the component, and the focus chain under it, hear the key. */
  dispatch(id: string | number, event: KeyEvent): boolean {
    const node = findNode(this.runtime.scenes, id);
    return (
      node !== undefined && this.descend(node, { event, step: undefined, scene: undefined }) !== undefined
    );
  }

  private escapes({ type, keyCode }: KeyEvent, isTab: boolean): boolean {
    const isShift = keyCode === KeyCode.KEYCODE_SHIFT_LEFT || keyCode === KeyCode.KEYCODE_SHIFT_RIGHT;
    if (type !== KeyType.Down || isShift) return false;
    const leaves = this.mayLeave && isTab;
    this.mayLeave = keyCode === KeyCode.KEYCODE_ESCAPE;
    return leaves;
  }

  /** Leaf first. With no component focused, the root container has the keys. */
  private chain(scene: Scene = this.runtime.hostScene): UINode[] {
    return focusChain(this.manager.focused ?? scene.root.children[0] ?? scene.root);
  }

  private beforeIme(event: KeyEvent, scene: Scene | undefined): boolean {
    return this.chain(scene).some((node) => this.consumes(node, 'onKeyPreIme', event));
  }

  private deliver(delivery: Delivery): KeyOutcome | undefined {
    const { event, step, scene } = delivery;
    const root = this.chain(scene).at(-1)!;
    const handlersFirst = this.mode === KeyProcessingMode.ANCESTOR_EVENT;
    const outcome = this.descend(root, handlersFirst ? { ...delivery, step: undefined } : delivery);
    if (outcome) return outcome;
    if (handlersFirst && step) return outcomeOf(this.navigation.step(step));
    const isEscape = event.type === KeyType.Down && event.keyCode === KeyCode.KEYCODE_ESCAPE;
    return isEscape && this.manager.isActive && this.navigation.ascend() ? 'consumed' : undefined;
  }

  /** Down the focus chain and back up: each node tries its handlers, then click, then traversal. */
  private descend(node: UINode, delivery: Delivery): KeyOutcome | undefined {
    const { event, step } = delivery;
    const below = this.handDown(node, delivery);
    if (below) return below;
    const usedByComponent = node.focus?.key?.(event) === true;
    if (this.consumes(node, 'onKeyEvent', event) || usedByComponent || this.activates(node, event))
      return 'consumed';
    return step && outcomeOf(this.navigation.stepAt(node, step));
  }

  private handDown(node: UINode, delivery: Delivery): KeyOutcome | undefined {
    // A dispatcher that sends the key to itself gets the ordinary dispatch.
    if (node.values.onKeyEventDispatch && !this.dispatchers.has(node)) {
      this.dispatchers.add(node);
      const consumed = this.consumes(node, 'onKeyEventDispatch', delivery.event);
      this.dispatchers.delete(node);
      return consumed ? 'consumed' : undefined;
    }
    const chain = this.chain(delivery.scene);
    const child = chain[chain.indexOf(node) - 1];
    return child && this.descend(child, delivery);
  }

  private consumes(
    node: UINode,
    name: 'onKeyPreIme' | 'onKeyEventDispatch' | 'onKeyEvent',
    event: KeyEvent,
  ): boolean {
    return node.emit(name, node.values[name], event) === true || isStopped(event);
  }

  /** Enter and Space. */
  private activates(node: UINode, event: KeyEvent): boolean {
    const { focused, isActive } = this.manager;
    const isSelect = isEnter(event) || event.keyCode === KeyCode.KEYCODE_SPACE;
    const isAlone = !Object.values(modifiersOf(event)).includes(true);
    if (!isSelect || !isAlone || !isActive || event.type !== KeyType.Down) return false;
    if (focused && focused.focus?.page) return false;
    if (node.values.tabStop && isEnter(event))
      return (focused ?? node) === node && this.navigation.descend(node, !focused);
    return focused !== undefined && click(node);
  }
}

function outcomeOf(result: 'moved' | 'left' | undefined): KeyOutcome | undefined {
  return result === 'moved' ? 'consumed' : result;
}
