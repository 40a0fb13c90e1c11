import type { Runtime } from '../../../native-components/tree/runtime.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import type { EmbedSettings } from './embed-attributes.js';

/** What same-layer tags need of the Web that shows their page. */
export interface EmbedHost {
  readonly runtime: Runtime;
  readonly node: UINode;
  readonly settings: EmbedSettings;
  /** vp per CSS px of the page. */
  readonly pageScale: number;
  /** How many same-layer tags the Web is inside. */
  readonly depth: number;
  /** A positioned box of the Web's size, one CSS px to the vp, that holds the page. Overlays are added to it. */
  readonly element: HTMLElement;
  focusWeb(): void;
  /** Lets the components on and round the Web hear what lands in a tag's frame, until `signal` aborts. */
  overhearTag(tag: Element, surface: Window, signal: AbortSignal): void;
}
