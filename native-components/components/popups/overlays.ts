import { Visibility } from '../../base/box-options.js';
import { defineContainer } from '../../building/define-component.js';
import { Popups } from '../../building/popups.js';
import { type State, state } from '../../building/state.js';
import { SafeArea } from '../../layout/safe-area.js';
import type { Runtime } from '../../tree/runtime.js';
import { UINode } from '../../tree/ui-node.js';
import type { PopupContent } from './open-contents.js';
import { HIGHEST_ORDER } from './options.js';

/** Leaves room for any index that an app gives, under the lowest dialog. */
const LOWEST_ORDER = -HIGHEST_ORDER - 2 ** 32;

class OverlayNode extends UINode<object, []> {
  override readonly onlyHoldsChildren = true;
}

const Overlay = /* @__PURE__ */ defineContainer('Overlay', OverlayNode, {});

/** What an app's `OverlayManager` shows. Each content is centered in the safe area, as a page is. */
export class Overlays {
  private readonly added = new Map<
    PopupContent,
    { order: number; isShown: State<boolean>; remove(): void }
  >();

  constructor(private readonly runtime: Runtime) {}

  /** With no index, or a negative one, it goes on top. */
  add(content: PopupContent, index: number | undefined): void {
    const orders = [...this.added.values()]
      .map(({ order }) => order)
      .filter((order) => order < -HIGHEST_ORDER);
    const hasIndex = typeof index === 'number' && index >= 0;
    this.addAmongDialogs(
      content,
      hasIndex ? LOWEST_ORDER + Math.min(index, 2 ** 31) : Math.max(LOWEST_ORDER, ...orders),
    );
  }

  addAmongDialogs(content: PopupContent, order: number): void {
    this.remove(content);
    const isShown = state(true);
    const build = (): unknown =>
      Overlay(content.asBuilder())
        .size({ width: '100%', height: '100%' })
        .padding(this.runtime.service(SafeArea).insets)
        .visibility(isShown.value ? Visibility.Visible : Visibility.Hidden);
    const remove = this.runtime.service(Popups).open(build, 'OverlayManager', { order });
    this.added.set(content, { order, isShown, remove });
  }

  remove(content: PopupContent): void {
    this.added.get(content)?.remove();
    this.added.delete(content);
  }

  /** With no `content`, it applies to all. */
  setShown(isShown: boolean, content?: PopupContent): void {
    for (const [each, entry] of this.added) if (!content || each === content) entry.isShown.value = isShown;
  }
}
