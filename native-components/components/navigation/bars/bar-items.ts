import { toText } from '../../../base/resource.js';
import { theme } from '../../../base/theme.js';
import { Popups } from '../../../building/popups.js';
import type { State } from '../../../building/state.js';
import type { UINode } from '../../../tree/ui-node.js';
import { Column, Row } from '../../basic/row-and-column.js';
import { Image } from '../../controls/image.js';
import { buildSelectMenu } from '../../controls/select-menu.js';
import { BarButton } from '../../parts/bar-button.js';
import { Glyph } from '../../parts/glyph.js';
import { Text, TextOverflow } from '../../text/text.js';
import { type ToolbarItem, ToolbarItemStatus } from './bar-options.js';

export const BUTTON_SIDE = 40;
const [ICON_SIZE, MOST_TOOLS] = [{ width: 24, height: 24 }, 5];

const isEnabled = ({ isEnabled: given, status }: ToolbarItem): boolean =>
  given !== false && status !== ToolbarItemStatus.DISABLED;

/** Those that show, and those that go under More, which then takes the last of the `most` places. */
function divide<Item>(items: readonly Item[], most: number): [Item[], Item[]] {
  const count = items.length > most ? most - 1 : most;
  return [items.slice(0, count), items.slice(count)];
}

function openMore(anchor: UINode, given: readonly ToolbarItem[]): void {
  const items = given.filter(isEnabled);
  const close = anchor.runtime.service(Popups).open(() =>
    buildSelectMenu({
      anchor,
      name: 'More',
      look: {},
      options: items.map(({ value }) => ({ value })),
      selected: -1,
      dismiss,
      choose(index) {
        dismiss();
        anchor.emit('action', items[index]!.action);
      },
    }),
  );
  const stopWatching = anchor.scene!.nodeLeaving.subscribe((node) => node === anchor && dismiss());
  function dismiss(): void {
    stopWatching();
    close();
  }
}

/** A round button of a title bar. */
export function TitleButton(
  name: string,
  action: ((button: UINode) => void) | undefined,
  icon: () => unknown,
): ReturnType<typeof BarButton> {
  return BarButton({ name, action }, icon)
    .size({ width: BUTTON_SIDE, height: BUTTON_SIDE })
    .borderRadius(BUTTON_SIDE / 2)
    .backgroundColor(theme.componentBackground);
}

export function BarIcon(icon: Parameters<typeof Image>[0] | undefined, color: string): void {
  if (icon) Image(icon).size(ICON_SIZE).fillColor(color).draggable(false).accessibilityLevel('no');
}

export function buildMenuItems(items: readonly ToolbarItem[], most: number): void {
  const [shown, more] = divide(items, most);
  Row({ space: 8 }, () => {
    for (const item of shown)
      TitleButton(
        toText(item.value),
        () => item.action?.(),
        () => BarIcon(item.icon, theme.fontPrimary),
      ).enabled(isEnabled(item));
    if (more.length > 0)
      TitleButton(
        'More',
        (button) => openMore(button, more),
        () => Glyph('more'),
      );
  });
}

/** `activated` holds the indexes of the ACTIVE items that a click has switched on. */
export function buildToolbarItems(
  items: readonly ToolbarItem[],
  hidesText: boolean,
  activated: State<Set<number>>,
): void {
  const [shown, more] = divide(items, MOST_TOOLS);
  const tool = (
    text: string,
    color: string,
    action: (button: UINode) => void,
    icon: () => unknown,
  ): ReturnType<typeof BarButton> =>
    BarButton({ name: text, action }, () => {
      Column({ space: 2 }, () => {
        icon();
        if (!hidesText)
          Text(text)
            .fontSize(10)
            .fontColor(color)
            .maxLines(2)
            .textOverflow({ overflow: TextOverflow.Ellipsis });
      });
    })
      .layoutWeight(1)
      .height('100%');
  Row(() => {
    shown.forEach((item, index) => {
      const isSwitch = item.status === ToolbarItemStatus.ACTIVE;
      const isOn = isSwitch && activated.value.has(index);
      const color = isOn ? theme.brand : theme.fontPrimary;
      const act = (): void => {
        if (isSwitch && !activated.value.delete(index)) activated.value.add(index);
        item.action?.();
      };
      tool(toText(item.value), color, act, () =>
        BarIcon((isOn && item.activeIcon) || item.icon, color),
      ).enabled(isEnabled(item));
    });
    if (more.length > 0)
      tool(
        'More',
        theme.fontPrimary,
        (button) => openMore(button, more),
        () => Glyph('more'),
      );
  }).size({ width: '100%', height: '100%' });
}
