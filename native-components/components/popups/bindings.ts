import type { PopupEvent } from '../../attributes/popup-attributes.js';
import type { UINode } from '../../tree/ui-node.js';
import { type Behavior, Binding } from './binding.js';
import { bindPopup } from './bubble.js';
import { bindContextMenu, bindContextMenuWithResponse, bindMenu } from './menus/bind-menu.js';
import { bindContentCover } from './sheets/content-cover.js';
import { bindSheet } from './sheets/sheet.js';
import { bindTips } from './tips.js';

const BEHAVIORS: Record<string, Behavior> = {
  bindContentCover,
  bindContextMenu,
  bindContextMenuWithResponse,
  bindMenu,
  bindPopup,
  bindSheet,
  bindTips,
};

const bindings = /* @__PURE__ */ new WeakMap<UINode, Record<string, Binding | undefined>>();

export function hearPopupEvent(node: UINode, attribute: string, event: PopupEvent): void {
  const own = bindings.get(node) ?? {};
  bindings.set(node, own);
  if (event.type === 'built') (own[attribute] ??= new Binding(node, attribute)).take(event.bound);
  const binding = own[attribute];
  if (!binding) return;
  BEHAVIORS[attribute]!(binding, event);
  if (event.type !== 'detach') return;
  own[attribute] = undefined;
  binding.hide(true);
}
