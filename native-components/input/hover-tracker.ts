import type { UINode } from '../tree/ui-node.js';
import { hoverEffectOf, showHoverEffect } from './hover-effect.js';
import { inputsOf, pointerEvent, showsState } from './node-input.js';
import type { Pointer } from './pointer.js';

/** Knows which nodes of a scene the mouse is over, and tells them as it comes and goes. */
export class HoverTracker {
  private hovered: readonly UINode[] = [];
  /** Those whose `onHover` has heard true, and is owed a false. */
  private readonly told = new Set<UINode>();
  private withEffect: UINode | undefined;

  /** `path` is what is under the mouse now. Exits come before entries, and children before parents. */
  update(path: readonly UINode[], pointer: Pointer): void {
    const before = this.hovered;
    this.hovered = path;
    for (const node of before.filter((other) => !path.includes(other))) {
      this.setHovered(node, false);
      if (this.told.delete(node)) this.tell(node, false, pointer, () => {});
    }
    let stopped = false;
    for (const node of path.filter((other) => !before.includes(other))) {
      this.setHovered(node, true);
      if (stopped) continue;
      this.told.add(node);
      this.tell(node, true, pointer, () => (stopped = true));
    }
    this.moveEffectTo(path.find((node) => hoverEffectOf(node)));
  }

  /** A pen has moved above the screen. */
  move(pointer: Pointer): void {
    let stopped = false;
    const stopPropagation = (): void => void (stopped = true);
    for (const node of this.hovered) {
      const { onHoverMove } = node.values;
      if (onHoverMove && !stopped)
        node.emit('onHoverMove', onHoverMove, { ...pointerEvent(node, pointer), stopPropagation });
    }
  }

  private setHovered(node: UINode, isHover: boolean): void {
    if (!isHover || showsState(node, 'hovered')) node.setState('hovered', isHover);
    for (const input of node.isDisposed ? [] : inputsOf(node))
      node.emit('hover', () => input.hover?.(isHover));
  }

  private tell(node: UINode, isHover: boolean, pointer: Pointer, stopPropagation: () => void): void {
    const { onHover } = node.values;
    if (onHover) node.emit('onHover', onHover, isHover, { ...pointerEvent(node, pointer), stopPropagation });
  }

  private moveEffectTo(node: UINode | undefined): void {
    if (node === this.withEffect) return;
    if (this.withEffect) showHoverEffect(this.withEffect, false);
    this.withEffect = node;
    if (node) showHoverEffect(node, true);
  }
}
