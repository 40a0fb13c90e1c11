import { type PopupEvent, ResponseType } from '../../../attributes/popup-attributes.js';
import { Alignment, alignWithin } from '../../../base/alignment.js';
import { within } from '../../../base/constraints.js';
import type { Point } from '../../../../geometry/plane.js';
import type { ResourceStr } from '../../../base/resource.js';
import type { CustomBuilder } from '../../../building/define-component.js';
import { encloses } from '../../../input/node-input.js';
import { boundsInWindow } from '../../../tree/node-transform.js';
import type { UINode } from '../../../tree/ui-node.js';
import { Image } from '../../controls/image.js';
import type { Behavior, Binding } from '../binding.js';
import { growIn } from '../look.js';
import { MenuPreviewMode } from '../options.js';
import { Panel, type PanelOptions, safeRoom } from '../panel.js';
import { keepWithin } from '../placement.js';
import type { Popup } from '../popup.js';
import type { SymbolModifier } from './menu-icons.js';
import { MenuItem } from './menu-item.js';
import { buildMenuHeading, Menu } from './menu.js';
import { MENU_GAP, type MenuOptions, OpenMenu } from './open-menu.js';

export interface MenuElement {
  value: ResourceStr;
  icon?: ResourceStr;
  symbolIcon?: SymbolModifier;
  enabled?: boolean;
  action?: () => void;
}

declare module '../../../attributes/popup-attributes.js' {
  interface PopupTypes {
    menu: MenuOptions;
    menuElement: MenuElement;
  }
}

type Given = [content?: CustomBuilder | readonly MenuElement[], options?: MenuOptions];

const hasFlag = ([first]: readonly unknown[]): boolean => typeof (first ?? false) === 'boolean';

function buildContent([content, options]: Given): unknown {
  if (typeof content === 'function') return content();
  return Menu(() => {
    if (options?.title) buildMenuHeading(options.title);
    for (const { value, icon, symbolIcon, enabled, action } of content ?? [])
      MenuItem({ content: value, startIcon: icon, symbolStartIcon: symbolIcon })
        .enabled(enabled)
        .onClick(() => action?.());
  });
}

function createMenu(
  { attribute: api, node: owner }: Binding,
  read: () => Given,
  point?: Point,
  preview?: (popup: Popup) => void,
): Popup {
  return new OpenMenu({
    api,
    owner,
    point,
    preview,
    options: () => read()[1] ?? {},
    content: () => buildContent(read()),
  }).popup;
}

/** The preview lies over the component, and the menu beside it. */
function previewOf(
  node: UINode,
  { preview, previewAnimationOptions, previewBorderRadius }: MenuOptions = {},
): ((popup: Popup) => void) | undefined {
  const [from = 0, to = 0] = previewAnimationOptions?.scale ?? [];
  const picture =
    preview === MenuPreviewMode.IMAGE &&
    node.emit('preview', () => node.runtime.context.getComponentSnapshot().getSync(node.uniqueId));
  const content = picture ? () => Image(picture).size(node.size).draggable(false) : preview;
  if (typeof content !== 'function') return undefined;
  const scale = to > 0 ? to : picture ? 1.1 : 1;
  const place: PanelOptions['place'] = (panel, screen) => {
    const bounds = safeRoom(node.runtime, screen, 2 * MENU_GAP);
    const size = panel.layout(within(bounds));
    panel.place(keepWithin(bounds, size, alignWithin(boundsInWindow(node), size, Alignment.Center)));
  };
  return (popup) =>
    Panel({ popup, semantics: { role: 'group', name: 'Preview' }, takesFocus: false, place }, content)
      .borderRadius(previewBorderRadius ?? 16)
      .clip(true)
      .scale({ x: scale, y: scale })
      .transition(previewAnimationOptions?.transition ?? growIn((from > 0 ? from : 0.95) / scale));
}

/** An app shows one context menu at a time. */
export class ContextMenus {
  private last: Binding | undefined;

  close(): void {
    this.last?.hide();
  }

  /** A right click reaches every component under the mouse, innermost first, and only that one answers. */
  isTakenWithin(node: UINode): boolean {
    return this.last?.popup?.isOpen === true && encloses(node, this.last.node);
  }

  create(binding: Binding, read: () => Given, press?: { response: ResponseType; point: Point }): Popup {
    this.last?.popup?.close();
    this.last = binding;
    const preview =
      press?.response === ResponseType.RightClick ? undefined : previewOf(binding.node, read()[1]);
    return createMenu(binding, read, press?.point, preview);
  }
}

function answerPress(binding: Binding, press: PopupEvent & { type: 'context' }, read: () => Given): void {
  const menus = binding.node.runtime.service(ContextMenus);
  if (!menus.isTakenWithin(binding.node)) binding.show(() => menus.create(binding, read, press));
}

export const bindMenu: Behavior = (binding, { type }) => {
  const read = (): Given => binding.args().slice(hasFlag(binding.args()) ? 1 : 0) as Given;
  const create = (): Popup => createMenu(binding, read);
  const [content] = read();
  const hasContent = typeof content === 'function' || (Array.isArray(content) && content.length > 0);
  if (type === 'built') binding.follow(hasContent && binding.args()[0], create);
  else if (type === 'click' && hasContent) binding.show(create);
};

/** It may be chained once for each way of opening it. */
export const bindContextMenu: Behavior = (binding, event) => {
  if (event.type === 'context')
    answerPress(binding, event, () => {
      const [content, , options] = binding.calls.findLast((call) => call[1] === event.response) ?? [];
      return [content, options] as Given;
    });
  if (event.type !== 'built') return;
  const flagged = (): readonly unknown[] => binding.calls.findLast(hasFlag) ?? [];
  const menus = binding.node.runtime.service(ContextMenus);
  binding.follow(flagged()[0], () => menus.create(binding, () => flagged().slice(1) as Given));
};

export const bindContextMenuWithResponse: Behavior = (binding, event) => {
  if (event.type !== 'context') return;
  answerPress(binding, event, () => {
    const [content, options] =
      binding.args<[((response: ResponseType) => unknown) | undefined, MenuOptions?]>();
    return [() => content?.(event.response), options];
  });
};
