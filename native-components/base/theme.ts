import type { Configuration } from './configuration.js';

/** HarmonyOS's colors, as #AARRGGBB: the light mode's, then the dark mode's. */
const TOKENS = {
  brand: ['#ff0a59f7', '#ff317af7'],
  /** The brand color as a wash, behind what is selected. */
  brandWash: ['#330a59f7', '#33317af7'],
  warning: ['#ffe84026', '#ffd94838'],
  fontPrimary: ['#e6182431', '#e5ffffff'],
  fontSecondary: ['#99182431', '#99ffffff'],
  fontTertiary: ['#66182431', '#66ffffff'],
  fontOnBrand: ['#ffffffff', '#ffffffff'],
  /** Behind a window or a page. */
  background: ['#ffffffff', '#ff000000'],
  /** Menus, toasts, dialogs and cards. */
  surface: ['#ffffffff', '#ff202224'],
  /** What a finger moves on a slider or a switch. */
  thumb: ['#ffffffff', '#ffe5e5e5'],
  /** Behind a text field, a Select or a normal button. */
  componentBackground: ['#0c182431', '#19ffffff'],
  /** What a slider, switch or progress bar has yet to fill. */
  track: ['#19182431', '#26ffffff'],
  divider: ['#33182431', '#33ffffff'],
  hover: ['#0c000000', '#19ffffff'],
  pressed: ['#19000000', '#19ffffff'],
} as const;

type Theme = { readonly [Name in keyof typeof TOKENS]: string } & { readonly disabledOpacity: number };

let followed: Configuration | undefined;

/** The kernel calls this before an app's code runs, and before that app is laid out or painted. */
export function followConfiguration(configuration: Configuration | undefined): void {
  followed = configuration;
}

/** For a color that has no token. */
export function byColorMode<T>(light: T, dark: T): T {
  return followed?.current.colorMode === 'dark' ? dark : light;
}

function createTheme(): Theme {
  const tokens = { disabledOpacity: 0.4 };
  for (const [name, [light, dark]] of Object.entries(TOKENS))
    Object.defineProperty(tokens, name, { enumerable: true, get: () => byColorMode<string>(light, dark) });
  return tokens as Theme;
}

/** The colors of the current mode. Read one while building, in `defaults` or while painting, and do not keep it. */
export const theme: Theme = /* @__PURE__ */ createTheme();
