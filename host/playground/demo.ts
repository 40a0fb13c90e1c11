import type { DeviceOption } from '../screen/devices.js';

/** The default export of a file in demos/. The demo NAME shows web-content/pages/NAME.html, at /demos/NAME. */
export interface Demo {
  readonly title: string;
  /** One or two sentences on what to try. */
  readonly summary: string;
  /** The phone by default. */
  readonly device?: DeviceOption;
  /** The inspector's panel to open with. */
  readonly panel?: 'Tags' | 'Layers' | 'Diagnostics';
  /** Runs once per start, and gives the build function. `src` is the address of the demo's page. */
  create(src: string): () => void;
}

/** One tag of the gallery, 328 vp wide on a white card. A file in gallery/ exports an array of them by default. */
export interface GalleryScene {
  /** The components that it shows, such as "Text, Span". */
  readonly title: string;
  /** In vp. */
  readonly height: number;
  /** Runs once per tag, and gives the build function. */
  create(): () => void;
}
