// The values of the light and the dark theme, from OpenHarmony's global_system_resources and its guide to theme tokens.

const OLDER_COLORS: Record<string, string> = {
  '#ff182431': 'foreground primary text_primary',
  '#99182431':
    'secondary text_secondary text_hint mask_regular titlebar_subtitle_text bottom_tab_text_off subtab_text_off',
  '#e5182431': 'titlebar_text titlebar_icon',
  '#cc182431': 'mask_thick',
  '#66182431': 'tertiary text_tertiary mask_light switch_outline_off',
  '#33182431': 'fourth list_separator mask_thin bottom_tab_icon_off',
  '#19182431': 'component_normal click_effect',
  '#0c182431': 'hover button_normal text_field_sub_bg',
  '#ffffffff':
    'background foreground_contrary primary_contrary text_primary_contrary card_bg list_card_bg dialog_bg ' +
    'text_field_bg titlebar_bg toolbar_bg bottom_tab_bg floating_button_icon',
  '#99ffffff': 'text_secondary_contrary text_hint_contrary',
  '#66ffffff': 'text_tertiary_contrary',
  '#fff1f3f5': 'sub_background panel_bg',
  '#ff007dff':
    'emphasize activated text_primary_activated text_secondary_activated text_hyperlink focused_outline badge ' +
    'bottom_tab_icon bottom_tab_text_on subtab_text_on subtab_line_on floating_button_bg_normal',
  '#33007dff': 'text_highlight_bg',
  '#ff666666': 'progress',
  '#fffa2a2d': 'warning badge_red',
  '#ffff7500': 'alert',
  '#ffe84826': 'handup',
  '#ff00cb87': 'connected',
};

const COLOR_TOKENS: Record<string, string> = {
  '#ff0a59f7':
    'brand font_emphasize icon_emphasize background_emphasize comp_background_emphasize interactive_active ' +
    'interactive_focus',
  '#660a59f7': 'icon_sub_emphasize',
  '#330a59f7': 'comp_emphasize_secondary',
  '#190a59f7': 'comp_emphasize_tertiary',
  '#ffe84026': 'warning',
  '#ffed6f21': 'alert',
  '#ff64bb5c': 'confirm',
  '#ff000000': 'black comp_foreground_primary neutral',
  '#e5000000': 'font_primary icon_primary',
  '#99000000': 'font_secondary icon_secondary',
  '#66000000': 'font_tertiary icon_tertiary',
  '#33000000': 'font_fourth icon_fourth comp_divider interactive_select',
  '#19000000': 'comp_background_secondary interactive_pressed interactive_click',
  '#0c000000': 'comp_background_tertiary interactive_hover',
  '#ffffffff':
    'white font_on_primary icon_on_primary background_primary comp_background_primary comp_background_list_card ' +
    'comp_background_primary_contrary comp_common_contrary',
  '#99ffffff': 'font_on_secondary icon_on_secondary',
  '#66ffffff': 'font_on_tertiary icon_on_tertiary',
  '#33ffffff': 'font_on_fourth icon_on_fourth',
  '#fff1f3f5': 'background_secondary comp_background_gray comp_background_focus',
  '#ffe5e5ea': 'background_tertiary',
  '#ffd1d1d6': 'background_fourth',
};

const OLDER_DARK_COLORS: Record<string, string> = {
  '#ffffffff': 'foreground',
  '#ffe5e5e5': 'foreground_contrary primary_contrary text_primary_contrary',
  '#dbffffff': 'primary text_primary titlebar_text titlebar_icon',
  '#99ffffff':
    'secondary text_secondary text_hint titlebar_subtitle_text bottom_tab_text_off subtab_text_off progress',
  '#66ffffff': 'tertiary text_tertiary switch_outline_off',
  '#33ffffff': 'fourth list_separator bottom_tab_icon_off',
  '#26ffffff': 'click_effect',
  '#19ffffff': 'component_normal hover button_normal text_field_bg text_field_sub_bg',
  '#ff000000': 'sub_background titlebar_bg toolbar_bg bottom_tab_bg',
  '#e5000000': 'mask_thick',
  '#b2000000': 'mask_regular',
  '#99000000': 'mask_light',
  '#66000000': 'mask_thin',
  '#ff18181a': 'background',
  '#ff202224': 'list_card_bg dialog_bg panel_bg',
  '#ff2e3033': 'card_bg',
  '#ff006cde': 'emphasize badge floating_button_bg_normal',
  '#66006cde': 'text_highlight_bg',
  '#ff3f97e9':
    'activated text_primary_activated text_secondary_activated text_hyperlink focused_outline bottom_tab_icon ' +
    'bottom_tab_text_on subtab_text_on subtab_line_on',
  '#ffe64548': 'warning badge_red handup',
  '#ffba5500': 'alert',
  '#ff00b377': 'connected',
};

/** `font_on_*` and `icon_on_*` are for colored backgrounds, and stay white. */
const DARK_COLOR_TOKENS: Record<string, string> = {
  '#ff317af7':
    'brand font_emphasize icon_emphasize background_emphasize comp_background_emphasize interactive_active ' +
    'interactive_focus',
  '#66317af7': 'icon_sub_emphasize',
  '#33317af7': 'comp_emphasize_secondary',
  '#19317af7': 'comp_emphasize_tertiary',
  '#ffd94838': 'warning',
  '#ffdb6b42': 'alert',
  '#ff5ba854': 'confirm',
  '#ffffffff': 'neutral',
  '#ffe5e5e5': 'white comp_foreground_primary comp_background_primary_contrary',
  '#e5ffffff': 'font_primary icon_primary',
  '#99ffffff': 'font_secondary icon_secondary',
  '#66ffffff': 'font_tertiary icon_tertiary',
  '#33ffffff': 'font_fourth icon_fourth comp_divider interactive_select',
  '#19ffffff': 'comp_background_secondary comp_background_list_card interactive_pressed interactive_click',
  '#0cffffff': 'comp_background_tertiary interactive_hover',
  '#ff191a1c': 'background_secondary',
  '#ff000000': 'background_primary comp_background_gray comp_common_contrary comp_background_focus',
  '#ff202224': 'background_tertiary comp_background_primary',
  '#ff2e3033': 'background_fourth',
};

const OLDER_FLOATS: Record<string, string> = {
  '48vp': 'text_size_headline4 text_paragraph_margin_xl',
  '38vp': 'text_size_headline5',
  '30vp': 'text_size_headline6',
  '24vp':
    'text_size_headline7 max_padding_start max_padding_end corner_radius_default_l corner_radius_card ' +
    'corner_radius_dialog text_paragraph_margin_l',
  '20vp': 'text_size_headline8 corner_radius_button corner_radius_menu',
  '18vp': 'text_size_headline9 corner_radius_default_m',
  '16vp': 'elements_margin_vertical_l elements_margin_horizontal_l text_paragraph_margin_m',
  '12vp':
    'default_padding_start default_padding_end default_padding_top card_margin_start card_margin_end ' +
    'card_margin_middle corner_radius_default_s',
  '10vp': 'text_size_caption',
  '8vp':
    'elements_margin_vertical_m elements_margin_horizontal_m text_margin_horizontal text_paragraph_margin_s ' +
    'corner_radius_clicked corner_radius_icon',
  '4vp': 'corner_radius_default_xs elements_margin_horizontal_s text_paragraph_margin_xs',
  '2vp': 'text_margin_vertical',
  '18fp': 'text_size_sub_title1',
  '16fp': 'text_size_sub_title2 text_size_body1 text_size_button1',
  '14fp': 'text_size_sub_title3 text_size_body2 text_size_button2',
  '12fp': 'text_size_body3 text_size_button3',
  '0.9': 'alpha_content_primary',
  '0.6': 'alpha_content_secondary',
  '0.4': 'alpha_content_tertiary alpha_disabled',
};

const FLOAT_TOKENS: Record<string, string> = {
  '56fp': 'Display_L',
  '48fp': 'Display_M',
  '38fp': 'Display_S',
  '30fp': 'Title_L',
  '24fp': 'Title_M',
  '20fp': 'Title_S',
  '18fp': 'Subtitle_L',
  '16fp': 'Subtitle_M Body_L',
  '14fp': 'Subtitle_S Body_M',
  '12fp': 'Body_S Caption_L',
  '10fp': 'Caption_M',
  '8fp': 'Caption_S',
  '0vp': 'corner_radius_none border_none',
  '1px': 'border_small',
  '2px': 'border_medium',
  '1vp': 'border_larger',
  '2vp': 'border_extra_larger',
  '16vp': 'margin_level1 margin_left margin_right',
  '24vp': 'margin_level2',
  '32vp': 'margin_level3',
  '0.9': 'alpha_primary',
  '0.6': 'alpha_secondary',
  '0.4': 'alpha_tertiary alpha_disable interactive_disable',
  '0.2': 'alpha_fourth',
  '0.1': 'alpha_fifth',
  '0.05': 'alpha_sixth',
};

const RADIUS_LEVELS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 16];
const PADDING_LEVELS = [0, ...RADIUS_LEVELS, 24, 32, 36];

/** A level is 2 vp. */
const levelled = (prefix: string, levels: number[]): [string, string][] =>
  levels.map((level) => [`${prefix}${level}`, `${2 * level}vp`]);

const named = (prefix: string, namesByValue: Record<string, string>): [string, string][] =>
  Object.entries(namesByValue).flatMap(([value, names]) =>
    names.split(' ').map((name): [string, string] => [prefix + name, value]),
  );

/** The `$r('sys.…')` values that apps commonly use. */
export const SYSTEM_RESOURCES: Record<string, string> = Object.fromEntries([
  ...named('sys.color.ohos_id_color_', OLDER_COLORS),
  ...named('sys.color.', COLOR_TOKENS),
  ...named('sys.float.ohos_id_', OLDER_FLOATS),
  ...named('sys.float.', FLOAT_TOKENS),
  ...levelled('sys.float.corner_radius_level', RADIUS_LEVELS),
  ...levelled('sys.float.padding_level', PADDING_LEVELS),
]);

/** Those that the dark mode changes. */
export const DARK_SYSTEM_RESOURCES: Record<string, string> = Object.fromEntries([
  ...named('sys.color.ohos_id_color_', OLDER_DARK_COLORS),
  ...named('sys.color.', DARK_COLOR_TOKENS),
]);
