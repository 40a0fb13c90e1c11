import { AccessibilityRoleType as Type } from '../../../native-components/focus/accessibility-options.js';

const TYPES_BY_ROLE: Readonly<Record<string, readonly Type[]>> = {
  dialog: [Type.ACTION_SHEET, Type.DIALOG, Type.POPUP],
  alertdialog: [Type.ALERT_DIALOG],
  status: [Type.BADGE_COMPONENT],
  button: [Type.BUTTON, Type.BACK_BUTTON, Type.TOGGLER],
  img: [
    Type.CANVAS,
    Type.CHART,
    Type.IMAGE,
    Type.IMAGE_ANIMATOR,
    Type.IMAGE_SPAN,
    Type.QRCODE,
    Type.SYMBOL_GLYPH,
  ],
  checkbox: [Type.CHECKBOX],
  spinbutton: [Type.COUNTER],
  separator: [Type.DIVIDER],
  link: [Type.FORM_LINK, Type.HYPERLINK, Type.NAVIGATOR],
  meter: [Type.GAUGE],
  list: [Type.GRID, Type.LIST, Type.WATER_FLOW],
  listitem: [Type.FLOW_ITEM, Type.GRID_ITEM, Type.LIST_ITEM],
  progressbar: [Type.LOADING_PROGRESS, Type.PROGRESS],
  marquee: [Type.MARQUEE],
  menu: [Type.MENU, Type.NAVIGATION_MENU],
  menuitem: [Type.MENU_ITEM],
  navigation: [Type.NAVIGATION, Type.NAVIGATION_BAR],
  option: [Type.OPTION],
  radio: [Type.RADIO],
  slider: [Type.RATING, Type.SLIDER],
  scrollbar: [Type.SCROLL_BAR],
  searchbox: [Type.SEARCH, Type.SEARCH_FIELD],
  combobox: [Type.SELECT],
  switch: [Type.SWITCH],
  tabpanel: [Type.TAB_CONTENT],
  tablist: [Type.TAB_BAR],
  timer: [Type.TEXT_CLOCK, Type.TEXT_TIMER],
  textbox: [Type.RICH_EDITOR, Type.TEXT_AREA, Type.TEXT_ENTRY, Type.TEXT_FIELD, Type.TEXT_INPUT],
  heading: [Type.TITLE_BAR],
  none: [Type.LABEL, Type.ROLE_NONE, Type.SPAN, Type.TEXT],
};

/** The nearest ARIA role. `none` is for plain text, and `group` for what ARIA has no word for. */
export function ariaRoleOf(type: Type): string {
  return Object.keys(TYPES_BY_ROLE).find((role) => TYPES_BY_ROLE[role]!.includes(type)) ?? 'group';
}
