import { Alignment } from '../base/alignment.js';
import { Visibility } from '../base/box-options.js';
import { parseColor, type ResourceColor, type Rgba, TRANSPARENT } from '../base/color.js';
import { type Constraints, sameConstraints } from '../base/constraints.js';
import type { Diagnostic } from '../base/diagnostics.js';
import {
  deflate,
  IDENTITY,
  type Matrix,
  multiply,
  NO_INSETS,
  NO_SIZE,
  ORIGIN,
  type Point,
  type Radii,
  type Rect,
  type Size,
  translation,
} from '../../geometry/plane.js';
import { type Length, lengthToVp } from '../base/length.js';
import { sameValue } from '../base/snapshot.js';
import type { AttributeTable, Declared, Values } from './attribute.js';
import { type Box, measureBox } from './box-layout.js';
import { cornerRadii, visualTransform } from './node-transform.js';
import { NodeValues } from './node-values.js';
import type { CommonValues, ComponentParts, NodeInstance } from './open-interfaces.js';
import type { Runtime } from './runtime.js';
import type { Scene, Ticker } from './scene.js';
import { arrangeStacked, measureStacked } from './stack-layout.js';
import type { StyleState } from './style-state.js';
import type { Adornment } from './adornment.js';
import { finishLayout, leaveRest, restingValues } from './layout-steps.js';
import { exitOver, type NodeExtras } from './node-extras.js';

export interface NodeSetup {
  readonly runtime: Runtime;
  readonly typeName: string;
  readonly table: AttributeTable;
  /** Where the node stands among what was built. Content that it builds later belongs under this. */
  readonly instance?: NodeInstance;
}

/** What a node had before an update. */
export interface Previous<Node extends UINode> {
  readonly values: Node['values'];
  readonly args: Node['args'];
}

const NO_BOX: Box = { size: NO_SIZE, margin: NO_INSETS, border: NO_INSETS, inset: NO_INSETS };
let lastUniqueId = 0;

/* oxlint-disable no-unsafe-declaration-merging, no-unused-vars -- every part is optional */
export interface UINode<Table, Args> extends ComponentParts, NodeExtras {}

/**
 * A live component. A subclass overrides the hooks that it needs; as it stands, it stacks its children.
 * `Table` is the type of its own attribute table and `Args` that of its factory's arguments. Lengths are in vp.
 */
export class UINode<Table = object, Args extends readonly unknown[] = readonly unknown[]> {
  readonly uniqueId: number = ++lastUniqueId;
  readonly runtime: Runtime;
  readonly typeName: string;
  readonly instance: NodeInstance | undefined;
  /** Undefined while the node is not under a scene's root. */
  scene: Scene | undefined;
  parent: UINode | undefined;
  children: readonly UINode[] = [];
  /** The factory's arguments, without the children. */
  args = [] as unknown as Args;
  box: Box = NO_BOX;
  /** The top left of the border box, in the parent's. */
  offset: Point = ORIGIN;
  /** Moves all the children without a new layout, as scrolling does. Call `invalidate('paint')` after setting it. */
  childShift: Point = ORIGIN;
  adornment: Adornment = {};
  /** Rises whenever the node's own drawing is out of date. */
  paintVersion = 0;
  isDisposed = false;
  readonly tickers = new Set<Ticker>();
  private readonly resolver: NodeValues;
  private readonly states = new Set<StyleState>();
  private laidOutFor: Constraints | undefined;
  private isDeclared = false;

  constructor({ runtime, typeName, table, instance }: NodeSetup) {
    this.runtime = runtime;
    this.typeName = typeName;
    this.instance = instance;
    this.resolver = new NodeValues(this, table, () => this.refreshValues());
  }

  /** The component's default look, under whatever the app sets. It may depend on `args` and `inState`. */
  protected defaults?(): Partial<CommonValues & Values<Table>>;
  /** Runs once, when `args` and `values` are first set. There are no children and no scene yet. */
  protected created?(): void;
  /** Runs when `args` or `values` have changed, after what depends on them was invalidated. */
  protected updated?(previous: Previous<this>): void;
  /** Runs on joining a scene, parents first, before layout. A node may leave a scene and join again. */
  protected attached?(): void;
  protected detached?(): void;
  /** Runs once, last of all. */
  protected disposed?(): void;

  /** Lays out the content and gives its size. Where `room` has a `width` or `height`, that is the size anyway. */
  protected measure(room: Constraints): Size {
    return measureStacked(this.flowChildren, room);
  }

  /** Places the children that `measure` laid out. `area` is the content box. */
  protected arrange(area: Rect): void {
    arrangeStacked(this.flowChildren, area, this.values.align ?? Alignment.Center);
  }

  get values(): CommonValues & Values<Table> {
    return this.resolver.current as CommonValues & Values<Table>;
  }

  /** Only what the app chained, with no defaults, state styles or animation. */
  get declared(): CommonValues & Values<Table> {
    return this.resolver.declared as CommonValues & Values<Table>;
  }

  get size(): Size {
    return this.box.size;
  }

  get outerSize(): Size {
    const { size, margin } = this.box;
    return {
      width: size.width + margin.left + margin.right,
      height: size.height + margin.top + margin.bottom,
    };
  }

  get contentArea(): Rect {
    return deflate(this.size, this.box.inset);
  }

  /** The children that take up room. Those with a `position` are laid out afterwards, for every container. */
  get flowChildren(): UINode[] {
    return this.children.filter(({ values }) => values.visibility !== Visibility.None && !values.position);
  }

  /** The children that are drawn, bottom first. */
  get paintOrder(): UINode[] {
    const drawn = this.children.filter((child) => !child.values.visibility && !child.isCrowdedOut);
    return drawn.sort((one, other) => (one.values.zIndex ?? 0) - (other.values.zIndex ?? 0));
  }

  /** Whether it is in a scene, and neither it nor an ancestor is hidden. */
  get shown(): boolean {
    return !this.values.visibility && (this.parent ? this.parent.shown : this.scene !== undefined);
  }

  /** Whether it and all its ancestors are enabled. */
  get enabled(): boolean {
    return this.values.enabled !== false && (this.parent?.enabled ?? true);
  }

  get clips(): boolean {
    return this.values.clip ?? false;
  }

  /** What `clips` cuts the content to, besides the corners. */
  get clipArea(): Rect {
    return { ...ORIGIN, ...this.size };
  }

  get radii(): Radii {
    return cornerRadii(this, this.values.borderRadius);
  }

  /** From its own coordinates to its parent's. */
  get transform(): Matrix {
    const shift = this.parent?.childShift ?? ORIGIN;
    const own = multiply(
      translation(this.offset.x + shift.x, this.offset.y + shift.y),
      visualTransform(this),
    );
    return this.outerTransform ? multiply(this.outerTransform, own) : own;
  }

  toScene(): Matrix {
    return this.parent ? multiply(this.parent.toScene(), this.transform) : this.transform;
  }

  toWindow(): Matrix {
    return multiply(this.scene?.toWindow ?? IDENTITY, this.toScene());
  }

  /** Gives undefined for no length, for `auto`, and (with a diagnostic) for one that cannot be read. */
  vp(length: Length | null | undefined, whole = 0): number | undefined {
    if (length == null || length === 'auto') return undefined;
    const converted = lengthToVp(length, whole, this.runtime.screen);
    if (!Number.isNaN(converted)) return converted;
    const shown = typeof length === 'number' ? length : JSON.stringify(length);
    this.report(
      'bad-length',
      `${shown} is not a length.`,
      'Give a number, or text ending in vp, px, fp or %.',
    );
    return undefined;
  }

  /** Gives `otherwise` for no color, and (with a diagnostic) for one that cannot be read. */
  color(color: ResourceColor | undefined, otherwise: Rgba = TRANSPARENT): Rgba {
    const parsed = color === undefined ? otherwise : parseColor(color);
    if (parsed) return parsed;
    this.report(
      'bad-colour',
      `${JSON.stringify(color)} is not a color.`,
      'Give a Color, #RRGGBB, #AARRGGBB or rgba().',
    );
    return otherwise;
  }

  /** Reports a mistake in how the app uses this component. */
  report(code: string, message: string, cure: string, kind: Diagnostic['kind'] = 'mistake'): void {
    this.runtime.diagnostics.report({
      code,
      kind,
      message: `${this.typeName}: ${message}`,
      cure,
      tag: this.instance?.tag,
      place: this.instance?.place,
    });
  }

  /** Calls one of the app's callbacks, if it is set. A throw is reported and gives undefined. */
  emit<A extends unknown[], R>(
    name: string,
    callback: ((...args: A) => R) | undefined,
    ...args: A
  ): R | undefined {
    if (!callback) return undefined;
    return this.runtime.diagnostics.guard(
      `${this.typeName}.${name}`,
      () => callback(...args),
      this.instance?.tag,
    );
  }

  /** Passes a change that the user made to the state bound with `$$` under this name. */
  writeBack(name: string, value: unknown): void {
    for (const [bound, write] of this.values.twoWay ?? [])
      if (bound === name) this.emit(name, write, value as never);
  }

  /** Changes the given parts of the adornment. */
  adorn(parts: Adornment): void {
    this.adornment = { ...this.adornment, ...parts };
    this.scene?.invalidate(this);
  }

  inState(state: StyleState): boolean {
    if (state === 'disabled') return this.declared.enabled === false;
    return state === 'normal' || this.states.has(state);
  }

  setState(state: Exclude<StyleState, 'normal' | 'disabled'>, on: boolean): void {
    if (this.states.has(state) === on) return;
    if (on) this.states.add(state);
    else this.states.delete(state);
    this.refreshValues();
    this.invalidate('paint');
  }

  /**
   * Calls `tick` on every frame with the ms that it has run, until it returns false or the result is called.
   * That time stands still while the node is hidden or its tag is out of view.
   */
  animate(tick: Ticker['tick']): () => void {
    const ticker: Ticker = { tick, elapsed: 0, lastFrame: undefined };
    this.tickers.add(ticker);
    this.scene?.startAnimating(this);
    return () => void this.tickers.delete(ticker);
  }

  /** Asks for a new layout, which includes drawing, or only for new drawing. */
  invalidate(effect: 'layout' | 'paint'): void {
    this.paintVersion++;
    if (effect === 'layout') this.forgetLayout();
    this.scene?.invalidate(this);
  }

  /** Works `values` out again. A subclass calls it when something else that `defaults` reads has changed. */
  refreshValues(args: Args = this.args): void {
    if (this.isDisposed) return;
    const previous = { values: this.values, args: this.args };
    this.args = args;
    const changed = this.resolver.resolve(this.defaults?.(), (state) => this.inState(state));
    const effect = sameValue(previous.args, args) ? changed : 'layout';
    if (!this.isDeclared) {
      this.isDeclared = true;
      this.created?.();
    } else if (effect) {
      if (effect === 'none') this.scene?.invalidate(this);
      else this.invalidate(effect);
      this.resolver.syncHooks();
      this.updated?.(previous as Previous<this>);
    }
  }

  /** Runs when the configuration has changed, and on joining a scene. */
  restyle(): void {
    this.resolver.restyle();
  }

  /** Takes what the latest build said. */
  declare(args: Args, declared: Declared): void {
    this.resolver.declared = declared;
    this.refreshValues(args);
  }

  /** Sizes the node, unless nothing has changed, and gives its size with margins. Follow it with `place`. */
  layout(offered: Constraints): Size {
    if (this.laidOutFor && sameConstraints(this.laidOutFor, offered)) return this.outerSize;
    const resting = restingValues(this);
    this.box = measureBox(this, offered, (room) => this.measure(room), resting);
    this.arrange(this.contentArea);
    if (resting ?? this.restingBox) leaveRest(this, offered, resting !== undefined);
    finishLayout(this, this.contentArea, offered);
    // Set last: a lazy container changes its children while it is being laid out.
    this.laidOutFor = offered;
    this.paintVersion++;
    return this.outerSize;
  }

  /** Puts the top left of the margin box at a point of the parent's border box. */
  place({ x, y }: Point): void {
    this.offset = { x: x + this.box.margin.left, y: y + this.box.margin.top };
  }

  setChildren(children: readonly UINode[]): void {
    const old = this.children;
    if (old.length === children.length && old.every((child, index) => child === children[index])) return;
    this.children = children;
    const kept = new Set(children);
    for (const child of old) {
      if (kept.has(child) || child.parent !== this) continue;
      child.setScene(undefined);
      if (!child.scene) child.parent = undefined;
    }
    this.invalidate('layout');
    for (const child of children) {
      child.exit?.finish();
      const joins = this.scene && !child.scene;
      child.parent = this;
      child.changeScene(this.scene);
      if (joins) this.runtime.animator.entered(child);
    }
  }

  /** A node with an exit transition keeps its scene until that ends, and so does all that is under it. */
  setScene(scene: Scene | undefined): void {
    if (scene || !this.scene || !this.runtime.animator.keeps(this)) this.changeScene(scene);
  }

  /** The same with no transition. */
  changeScene(scene: Scene | undefined): void {
    const left = this.scene;
    if (left === scene) return;
    if (left) {
      for (const child of this.children) child.changeScene(undefined);
      left.release(this);
      this.scene = undefined;
      this.resolver.syncHooks();
      this.detached?.();
    }
    if (!scene) return;
    this.restyle();
    this.scene = scene;
    if (this.tickers.size > 0) scene.startAnimating(this);
    this.attached?.();
    this.resolver.syncHooks(true);
    for (const child of this.children) child.changeScene(scene);
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.setScene(undefined);
    if (this.scene) return void exitOver(this)?.deferred.push(() => this.dispose());
    this.isDisposed = true;
    this.resolver.dispose();
    this.tickers.clear();
    this.disposed?.();
  }

  /** Has the next `layout` measure it again. It asks for no frame; `invalidate` does. */
  forgetLayout(): void {
    this.laidOutFor = undefined;
    this.parent?.forgetLayout();
  }
}

/** A node and everything under it, parents first. */
export function* descendantsOf(node: UINode): Generator<UINode> {
  yield node;
  for (const child of node.children) yield* descendantsOf(child);
}
