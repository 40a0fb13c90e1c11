/** HarmonyOS's light theme. Colors are #AARRGGBB. */
export const theme = {
  brand: '#ff0a59f7',
  /** The brand color as a wash, behind what is selected. */
  brandWash: '#330a59f7',
  warning: '#ffe84026',
  fontPrimary: '#e6182431',
  fontSecondary: '#99182431',
  fontTertiary: '#66182431',
  fontOnBrand: '#ffffffff',
  /** Menus, toasts and thumbs. */
  surface: '#ffffffff',
  /** Behind a text field, a Select or a normal button. */
  componentBackground: '#0c182431',
  /** What a slider, switch or progress bar has yet to fill. */
  track: '#19182431',
  divider: '#33182431',
  pressed: '#19000000',
  disabledOpacity: 0.4,
} as const;
