// Pixi is large, so it loads only when an app is mounted, and not where Node imports this package for its tables.
import type * as Parts from './pixi-parts.js';

/** Set once `loadPixi` has finished, which `mount` waits for. Import only types from 'pixi.js' itself. */
export let Pixi: typeof Parts;

export async function loadPixi(): Promise<void> {
  Pixi = await import('./pixi-parts.js');
}
