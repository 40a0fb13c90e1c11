import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import type { Semantics } from '../../focus/semantics.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import type { Size } from '../../../geometry/plane.js';
import type { Brush } from '../../paint/brush.js';
import type { CommonAttribute } from '../../attributes/common-attributes.js';
import { defineComponent } from '../../building/define-component.js';
import { untracked } from '../../building/scope.js';
import { sameValue } from '../../base/snapshot.js';
import { UINode } from '../../tree/ui-node.js';

/** What a PixiComponent draws with, in vp from the top left of its box. */
export type PixiBrush = Pick<Brush, 'size' | 'resolution' | 'snap' | 'pixi' | 'shapes' | 'raster' | 'image'>;
export type PixiInput = BuiltInInput;
export type PixiFocus = Pick<BuiltInFocus, 'focusable' | 'onTouch' | 'ownBox' | 'key' | 'changed'>;
export type PixiSemantics = Pick<Semantics, 'role' | 'text' | 'name' | 'aria'>;

/** What a PixiComponent is constructed with. A subclass that has a constructor passes it to `super`. */
export interface PixiSetup<Props> {
  readonly args: readonly [props?: Props];
  readonly size: Size;
  invalidate(effect: 'layout' | 'paint'): void;
  animate(tick: (elapsed: number, sinceLastFrame: number) => boolean | void): () => void;
}

/** A component that draws itself with Pixi. `pixiComponent` turns the class into a factory. */
export abstract class PixiComponent<Props extends object = object> {
  readonly #setup: PixiSetup<Props>;

  constructor(setup: PixiSetup<Props>) {
    this.#setup = setup;
  }

  /** Runs after layout, and again only after a change of props or size, or `redraw`. */
  abstract draw(brush: PixiBrush): void;
  /** The size that it wants where the app gives none. Without this it fills the room. */
  measure?(room: Size): Size;
  /** Runs when the parent passes other props, before the next `measure`. */
  propsChanged?(previous: Readonly<Props>): void;
  /** Runs once, last of all. Destroy the Pixi objects that you made. */
  dispose?(): void;

  get input(): PixiInput | undefined {
    return undefined;
  }

  get focus(): PixiFocus | undefined {
    return undefined;
  }

  /** What the accessibility mirror says of it. */
  get semantics(): PixiSemantics | undefined {
    return undefined;
  }

  /** Plain objects and arrays are copies. Pass large data as an instance of a class, which is kept as it is. */
  get props(): Readonly<Props> {
    return this.#setup.args[0] ?? ({} as Props);
  }

  get size(): Size {
    return this.#setup.size;
  }

  redraw(): void {
    this.#setup.invalidate('paint');
  }

  remeasure(): void {
    this.#setup.invalidate('layout');
  }

  /**
   * Calls `tick` with the ms gone and redraws, on every frame, until it returns false or the result is called.
   * That time stands still while the component is hidden or its tag is out of view.
   */
  animate(tick: (elapsed: number, sinceLastFrame: number) => boolean | void): () => void {
    return this.#setup.animate(tick);
  }
}

type PixiClass<Props extends object> = new (setup: PixiSetup<Props>) => PixiComponent<Props>;

/** Stands between the tree and the app's class, and keeps what that throws from going further. */
abstract class PixiNode<Props extends object> extends UINode<object, [props?: Props]> {
  private component: PixiComponent<Props> | undefined;

  protected abstract get componentClass(): PixiClass<Props>;

  override get input(): PixiInput | undefined {
    return this.emit('input', () => this.component?.input);
  }

  override get focus(): PixiFocus | undefined {
    const focus = this.emit('focus', () => this.component?.focus);
    const { key, changed } = focus ?? {};
    return (
      focus && {
        ...focus,
        key: (event) => this.emit('key', key, event) ?? false,
        changed: (on) => this.emit('changed', changed, on),
      }
    );
  }

  override get semantics(): PixiSemantics | undefined {
    return this.emit('semantics', () => this.component?.semantics);
  }

  override get clips(): boolean {
    return this.values.clip ?? true;
  }

  override paint(brush: Brush): void {
    this.component?.draw(brush);
  }

  override animate(tick: Parameters<UINode['animate']>[0]): () => void {
    return super.animate((elapsed, step) => {
      this.invalidate('paint');
      // An animation that throws ends.
      return this.emit('animate', () => tick(elapsed, step) !== false) ?? false;
    });
  }

  protected override created(): void {
    this.component = untracked(() => new this.componentClass(this));
  }

  protected override updated({ args }: { args: [props?: Props] }): void {
    if (!sameValue(args, this.args)) this.component?.propsChanged?.(args[0] ?? ({} as Props));
  }

  protected override disposed(): void {
    this.emit('dispose', () => this.component?.dispose?.());
  }

  protected override measure(room: Constraints): Size {
    const wanted = this.emit('measure', () => this.component?.measure?.(biggest(room)));
    if (!wanted || (wanted.width >= 0 && wanted.height >= 0 && wanted.width + wanted.height < Infinity))
      return wanted ?? biggest(room);
    this.report(
      'bad-size',
      `measure gave ${wanted.width} by ${wanted.height}.`,
      'Return a finite width and height, in vp.',
    );
    return biggest(room);
  }
}

/** Gives the factory for a PixiComponent. The common attributes chain on what it returns. */
export function pixiComponent<Props extends object>(
  componentClass: PixiClass<Props>,
  name: string = componentClass.name || 'PixiComponent',
): (...args: object extends Props ? [props?: Props] : [props: Props]) => CommonAttribute {
  class Node extends PixiNode<Props> {
    protected get componentClass(): PixiClass<Props> {
      return componentClass;
    }
  }
  const factory = defineComponent(name, Node, {});
  return (...[props]) => factory(props);
}
