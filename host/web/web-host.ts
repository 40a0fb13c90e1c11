import type { Size } from '../../geometry/plane.js';
import type { Diagnostics } from '../../native-components/base/diagnostics.js';
import type { Device } from '../screen/devices.js';
import type { ProxyRegistry } from './bridge/proxy-registry.js';
import type { PageEmbeds } from './embeds/page-embeds.js';
import type { ATTRIBUTES_BY_FEATURE } from './features/feature-attributes.js';
import type { FeatureEvents } from './features/feature-events.js';
import type { CreateNativeMediaPlayerCallback } from './features/takeover/native-media.js';
import type { PageRequest } from './pages/page-request.js';
import type { NetResponse } from './requests/network/exchange.js';
import type { PageRoute } from './requests/page-route.js';
import type { PageEvents } from './pages/page-events.js';
import type { PageWindow } from './pages/page-window.js';
import type { RequestLog } from './requests/request-log.js';
import type { WebSchemeHandler } from './requests/schemes/scheme-handler.js';
import type { PageSettings } from './web-attributes.js';

/** What the controller sets for every page of its Web component. */
export interface PagePreferences {
  userAgent?: string;
  /** `by-app`: the controller may scroll the page, the user may not. */
  scrolling: 'free' | 'by-app' | 'locked';
  /** By scheme, without its colon. */
  readonly schemeHandlers: Map<string, WebSchemeHandler>;
  /** The folders of `setPathAllowingUniversalAccess`. */
  universalPaths: readonly string[];
  isOnline?: boolean;
  hasErrorPage?: boolean;
  /** In vp, at the bottom. */
  avoidedHeight?: number;
  downloadDelegate?: object;
  createMediaPlayer?: CreateNativeMediaPlayerCallback;
  isTrusted?: (url: string) => boolean;
  /** Hears each media element start. */
  onPlay?: (media: HTMLMediaElement) => void;
  /** Takes the links and forms that ask for a new window. */
  openWindow?: (request: PageRequest) => void;
  /** Sees each routed document of the main frame. True takes it as a download. */
  takeDownload?: (url: string, response: NetResponse) => boolean;
}

/** The parts of a Web whose code is loaded only when the app uses them. See `features/page-features.ts`. */
export interface WebFeatures {
  load(): Promise<unknown> | undefined;
  use(name: keyof typeof ATTRIBUTES_BY_FEATURE): void;
  equip(window: PageWindow, route: PageRoute | undefined): () => void;
}

/** What pages and their history need from the Web component that shows them. */
export interface WebHost {
  readonly diagnostics: Diagnostics;
  readonly settings: PageSettings;
  readonly preferences: PagePreferences;
  readonly features: WebFeatures;
  readonly proxies: ProxyRegistry;
  readonly requestLog: RequestLog;
  readonly opaquePresses: { watch(): void };
  readonly device: Device | undefined;
  readonly colorMode: 'light' | 'dark';
  /** The custom one, or else the device's. */
  readonly userAgent: string;
  readonly isIncognito: boolean;
  /** Holds the frames. */
  readonly element: HTMLElement;
  /** In vp. */
  readonly viewSize: Size;
  /** Whether any of its pages has a same-layer tag. */
  readonly hasEmbeds: boolean;
  /** Calls the app's callback, if it has one, and gives its answer. Never throws. */
  emit<Name extends keyof PageEvents>(name: Name, event: PageEvents[Name]): unknown;
  /** The same, but with no callback it leaves no record either. */
  tell<Name extends keyof FeatureEvents>(name: Name, event: FeatureEvents[Name]): unknown;
  userAgentFor(url: string): string;
  trackEmbeds(window: PageWindow): PageEmbeds;
  /** The `resource://rawfile/…` name of a served URL, if it is a raw file. */
  resourceUrl(url: string): string | undefined;
}
