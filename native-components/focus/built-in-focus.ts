import type { Rect } from '../../geometry/plane.js';
import type { UINode } from '../tree/ui-node.js';
import type { KeyEvent } from './key-event.js';

export type FocusStep = 'next' | 'previous' | 'up' | 'down' | 'left' | 'right';

/**
 * How a container's children are traversed. `row` and `column` go by tree order and ignore the cross-axis arrows,
 * `free` takes every arrow in tree order, and `projection` goes by geometry.
 */
export type Traversal = 'row' | 'column' | 'free' | 'projection';

/** How a built-in component takes focus and keys: its node declares `readonly focus: BuiltInFocus`, or a getter. */
export interface BuiltInFocus {
  /**
   * True: focusable unless the app says otherwise, as a Button is. False: never, as a Blank. Left out: only with
   * `focusable(true)` or `onClick`, or through its children.
   */
  readonly focusable?: boolean;
  /** Takes focus as one thing, whatever is under it, as a Button with children does. */
  readonly leaf?: boolean;
  /** The default of `focusOnTouch`. */
  readonly onTouch?: boolean;
  /** Keeps Tab and the arrows among its descendants, as a menu does. Focus returns to where it was when it leaves. */
  readonly modal?: boolean;
  /** It draws its own sign of focus, so it gets no focus box. */
  readonly ownBox?: boolean;
  /** Default: by its `flexRules` if it has any, else `free`. */
  readonly traversal?: Traversal;
  /**
   * Replaces `traversal`. Gives the child that comes after `from`, or undefined at the edge. A child that cannot
   * take focus is passed over by calling again. A lazy container may build and lay out that child now.
   */
  neighbour?(from: UINode, step: FocusStep): UINode | undefined;
  /** Scrolls `area`, which is in its own coordinates, into view at once. `child` is the one that holds the focus. */
  reveal?(area: Rect, child: UINode): void;
  /**
   * Hears a key on its way from the focused leaf to the root, as well as the app's `onKeyEvent` on the same node.
   * True consumes it. Enter and Space already click a node that has `input.click`.
   */
  key?(event: KeyEvent): boolean;
  /** Whether the input method takes this key while the node has focus, so that no `onKeyEvent` hears it. */
  edits?(event: KeyEvent): boolean;
  /** It shows a web page or another scene, which has a Tab order of its own. */
  readonly page?: boolean;
  /** Runs when it, or a node under it, gains or loses focus, before `onFocus` or `onBlur`. */
  changed?(focused: boolean): void;
}

declare module '../tree/open-interfaces.js' {
  interface ComponentParts {
    readonly focus?: BuiltInFocus | undefined;
  }
}
