import * as sl from '../../index.js';
import type { GalleryScene } from '../demo.js';
import { card, FILL, STAR, tile } from './parts/card.js';

const toast = (message: string) => (): void => sl.promptAction.showToast({ message });
const button = (label: string): ReturnType<typeof sl.Button> =>
  sl.Button(label, { buttonStyle: sl.ButtonStyleMode.NORMAL, controlSize: sl.ControlSize.SMALL });
const row = (children: () => void): unknown => sl.Row({ space: 8 }, children);

function editMenu(): void {
  sl.Menu(() => {
    sl.MenuItem({ content: 'Copy', labelInfo: 'Ctrl+C' }).onClick(toast('Copied'));
    sl.MenuItem({ content: 'Paste', labelInfo: 'Ctrl+V' }).enabled(false);
    sl.MenuItemGroup({ header: 'View' }, () => {
      sl.MenuItem({ content: 'Ruler' }).selectIcon(true).selected(true);
      sl.MenuItem({
        content: 'Share',
        startIcon: STAR,
        builder: () => sl.Menu(() => sl.MenuItem({ content: 'By mail' })),
      });
    });
  });
}

export default [
  {
    title: 'Menu, bindPopup, bindTips',
    height: 130,
    create() {
      const isShown = sl.state(false);
      return () =>
        card(() => {
          row(() => {
            button('Menu').bindMenu(editMenu);
            button('Bubble')
              .onClick(() => (isShown.value = true))
              .bindPopup(isShown.value, {
                message: 'It points at its button.',
                primaryButton: { value: 'Got it' },
              })
              .twoWay('bindPopup', (value: boolean) => (isShown.value = value));
            button('Hover').bindTips('A tip');
          });
          tile('Hold, or right-click', 1)
            .size({ width: 180, height: 56 })
            .bindContextMenu(editMenu, sl.ResponseType.RightClick)
            .bindContextMenu(editMenu, sl.ResponseType.LongPress, { preview: sl.MenuPreviewMode.IMAGE });
        });
    },
  },
  {
    title: 'bindSheet, bindContentCover, dialogs',
    height: 140,
    create() {
      const [hasSheet, hasCover] = [sl.state(false), sl.state(false)];
      return () =>
        card(() => {
          row(() => {
            button('Sheet')
              .onClick(() => (hasSheet.value = true))
              .bindSheet(hasSheet.value, () => tile('Drag me up', 3).size({ width: '90%', height: 600 }), {
                title: { title: 'Route', subtitle: '12 km' },
                detents: [sl.SheetSize.MEDIUM, sl.SheetSize.LARGE],
              })
              .twoWay('bindSheet', (value: boolean) => (hasSheet.value = value));
            button('Cover')
              .onClick(() => (hasCover.value = true))
              .bindContentCover(hasCover.value, () =>
                tile('Tap to close', 0)
                  .size(FILL)
                  .onClick(() => (hasCover.value = false)),
              )
              .twoWay('bindContentCover', (value: boolean) => (hasCover.value = value));
          });
          row(() => {
            button('Alert').onClick(() =>
              sl.AlertDialog.show({
                title: 'Delete the route?',
                message: 'This cannot be undone.',
                primaryButton: { value: 'Keep' },
                secondaryButton: {
                  value: 'Delete',
                  style: sl.DialogButtonStyle.HIGHLIGHT,
                  action: toast('Deleted'),
                },
              }),
            );
            button('Actions').onClick(() =>
              sl.ActionSheet.show({
                title: 'Sort by',
                sheets: ['Name', 'Length'].map((title) => ({ title, action: toast(title) })),
                confirm: { value: 'Cancel' },
              }),
            );
          });
          row(() => {
            button('Date').onClick(() => sl.DatePickerDialog.show({ lunarSwitch: true }));
            button('Time').onClick(() => sl.TimePickerDialog.show());
            button('Text').onClick(() => sl.TextPickerDialog.show({ range: ['Walk', 'Ride', 'Sail'] }));
            button('Calendar').onClick(() => sl.CalendarPickerDialog.show());
          });
        });
    },
  },
] satisfies GalleryScene[];
