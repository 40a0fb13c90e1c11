import { args, reference, repeated, value } from './attribute-table.js';
import type { UINode } from '../tree/ui-node.js';
import { accessibilityAttributes } from './accessibility-attributes.js';
import { FocusManager } from '../focus/focus-manager.js';
import type { FocusBoxStyle, FocusMovement, FocusPriority } from '../focus/focus-options.js';
import type { KeyEvent } from '../focus/key-event.js';
import { type Shortcut, Shortcuts } from '../focus/shortcuts.js';

/** Returning true consumes the key. */
type KeyCallback = (event: KeyEvent) => boolean | void;

// The explicit types break a circle: a node's values are typed by this table.
const offerDefaultFocus = (node: UINode): void =>
  node.runtime.afterLayout(() => node.runtime.service(FocusManager).offerDefault(node));
const registerShortcuts = (node: UINode): (() => void) => node.runtime.service(Shortcuts).register(node);

/** The focus, key and accessibility attributes of every component. */
export const focusAttributes = {
  focusable: value<boolean>('none'),
  tabIndex: value<number>('none'),
  tabStop: value<boolean>('none'),
  nextFocus: value<FocusMovement>('none'),
  defaultFocus: value<boolean>('none', { attach: offerDefaultFocus }),
  groupDefaultFocus: value<boolean>('none'),
  focusOnTouch: value<boolean>('none'),
  focusBox: value<FocusBoxStyle>('none'),
  focusScopeId: args<[id: string, isGroup?: boolean, arrowStepOut?: boolean]>('none'),
  focusScopePriority: args<[scopeId: string, priority?: FocusPriority]>('none'),
  onFocus: reference<() => void>(),
  onBlur: reference<() => void>(),

  onKeyPreIme: reference<KeyCallback>(),
  keyboardShortcut: repeated<Shortcut>('none', { attach: registerShortcuts }),
  onKeyEventDispatch: reference<KeyCallback>(),
  onKeyEvent: reference<KeyCallback>(),

  ...accessibilityAttributes,
};
