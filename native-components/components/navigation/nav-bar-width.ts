import { clamp } from '../../../geometry/plane.js';
import type { NavigationHost } from './navigation-attributes.js';
import { NavigationMode } from './navigation-options.js';

/** In vp. */
export const DIVIDER_WIDTH = 1;
const [USUAL_WIDTH, WIDEST, USUAL_CONTENT_WIDTH] = [240, 432, 360];

function limitsOf(
  navigation: NavigationHost,
  whole: number,
): { least: number; most: number; content: number } {
  const { navBarWidthRange: [least, most] = [], minContentWidth } = navigation.values;
  const usable = (length: typeof least): number | undefined => {
    const given = navigation.vp(length, whole);
    return given !== undefined && given >= 0 ? given : undefined;
  };
  return {
    least: usable(least) ?? USUAL_WIDTH,
    most: usable(most) ?? Math.min(WIDEST, 0.4 * whole),
    content: usable(minContentWidth) ?? USUAL_CONTENT_WIDTH,
  };
}

export function splitsAt(navigation: NavigationHost, whole: number): boolean {
  const { mode = NavigationMode.Auto } = navigation.values;
  const { least, content } = limitsOf(navigation, whole);
  return mode === NavigationMode.Auto ? whole >= least + content : mode === NavigationMode.Split;
}

/** With `navBarWidth` and no limits, the home page has that width and the divider cannot be dragged. */
export function hasFixedNavBar({ values }: NavigationHost): boolean {
  return values.navBarWidth !== undefined && !values.navBarWidthRange && values.minContentWidth === undefined;
}

/** The width of the home page in split mode. `dragged` is where the user left the divider. */
export function navBarWidthOf(
  navigation: NavigationHost,
  whole: number,
  dragged: number | undefined,
): number {
  const given = navigation.vp(navigation.values.navBarWidth, whole) ?? USUAL_WIDTH;
  if (hasFixedNavBar(navigation)) return clamp(given, 0, whole);
  const { least, most, content } = limitsOf(navigation, whole);
  return Math.min(whole, Math.max(least, Math.min(dragged ?? given, most, whole - content - DIVIDER_WIDTH)));
}
