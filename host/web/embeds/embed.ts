import type { Diagnostic } from '../../../native-components/base/diagnostics.js';
import type { Scene } from '../../../native-components/tree/scene.js';
import type { TagGeometry } from '../../../web-content/tags/geometry.js';
import type { SurfaceFit, SurfaceLevel } from '../../../web-content/tags/native-style.js';
import type { NativeEmbedInfo } from './embed-events.js';
import type { EmbedHost } from './embed-host.js';

/** One same-layer tag, from its CREATE to its DESTROY. */
export interface Embed {
  readonly embedId: string;
  readonly surfaceId: string;
  /** Read it through `quiet`: any property of the element itself costs a layout. */
  readonly element: HTMLElement;
  readonly host: EmbedHost;
  /** As last reported. */
  readonly info: NativeEmbedInfo;
  /** As last reported. */
  readonly visible: boolean;
  /** Whether its page is in the back/forward cache. */
  readonly isCached: boolean;
  /** What draws into its surface, once the app has made something. */
  readonly scene: Scene | undefined;
  readonly level: SurfaceLevel;
  readonly fit: SurfaceFit;
  readonly diagnosticTag: NonNullable<Diagnostic['tag']>;
  /** The content box in the viewport of the Web's top page, as last measured. */
  readonly geometry: TagGeometry;
  /** The same, as it is this instant. */
  measure(): TagGeometry;
}
