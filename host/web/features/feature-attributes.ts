import { options, reference, value } from '../../../native-components/attributes/attribute-table.js';
import type { CopyOptions } from '../../../native-components/components/editing/editing-options.js';
import type { Attribute } from '../../../native-components/tree/attribute.js';
import type { ScriptItem } from '../bridge/script-items.js';
import type { WebLayoutMode } from '../web-switches.js';
import type { FeatureEvents } from './feature-events.js';

type Callback<Name extends keyof FeatureEvents> = (event: FeatureEvents[Name]) => unknown;
type Callbacks<Names extends keyof FeatureEvents> = {
  [Name in Names]: Attribute<[callback: Callback<Name> | undefined], Callback<Name>>;
};
type Setting<T> = Attribute<[value: T | undefined], T>;

const rows = (names: readonly string[], row: object): object =>
  Object.fromEntries(names.map((name) => [name, row]));

export const callbacks = <Name extends keyof FeatureEvents>(...names: Name[]): Callbacks<Name> =>
  rows(names, reference()) as Callbacks<Name>;
const settings =
  <T>() =>
  <Name extends string>(...names: Name[]): Record<Name, Setting<T>> =>
    rows(names, value('none')) as Record<Name, Setting<T>>;
const switches = /* @__PURE__ */ settings<boolean>();

function attributesByFeature() {
  return {
    fonts: {
      ...settings<number>()(
        'textZoomRatio',
        'textZoomAtio',
        'defaultFontSize',
        'defaultFixedFontSize',
        'minFontSize',
        'minLogicalFontSize',
      ),
      ...settings<string>()(
        'webStandardFont',
        'webSerifFont',
        'webSansSerifFont',
        'webFixedFont',
        'webFantasyFont',
        'webCursiveFont',
      ),
    },
    look: switches(
      'horizontalScrollBarAccess',
      'verticalScrollBarAccess',
      'forceDisplayScrollBar',
      'forceDarkAccess',
    ),
    fitContent: { layoutMode: value<WebLayoutMode>() },
    headScripts: settings<readonly ScriptItem[]>()('runJavaScriptOnHeadEnd'),
    timings: callbacks(
      'onResourceLoad',
      'onFirstContentfulPaint',
      'onFirstMeaningfulPaint',
      'onLargestContentfulPaint',
    ),
    icons: callbacks('onFaviconReceived', 'onTouchIconUrlReceived'),
    fileSelector: callbacks('onShowFileSelector'),
    windows: {
      ...switches('multiWindowAccess', 'allowWindowOpenMethod'),
      ...callbacks('onWindowNew', 'onWindowNewExt', 'onWindowExit', 'onActivateContent'),
    },
    downloads: callbacks('onDownloadStart'),
    capture: callbacks(
      'onPermissionRequest',
      'onScreenCaptureRequest',
      'onCameraCaptureStateChange',
      'onMicrophoneCaptureStateChange',
    ),
    geolocation: { ...switches('geolocationAccess'), ...callbacks('onGeolocationShow', 'onGeolocationHide') },
    fullScreen: callbacks('onFullScreenEnter', 'onFullScreenExit'),
    contextMenu: {
      ...switches('enableDefaultContextMenu'),
      ...callbacks('onContextMenuShow', 'onContextMenuHide'),
    },
    userInput: {
      ...switches('enableDrag'),
      ...settings<CopyOptions>()('copyOptions'),
      ...callbacks('onTextSelectionChange', 'onInterceptKeyEvent', 'onOverScroll'),
    },
    audio: {
      ...switches('mediaPlayGestureAccess'),
      ...callbacks('onAudioStateChanged'),
      mediaOptions: options<{ audioExclusive?: boolean }>(['audioExclusive'], 'none'),
    },
    takeover: {
      enableNativeMediaPlayer: options<{ enable: boolean; shouldOverlay: boolean }>(
        ['enable', 'shouldOverlay'],
        'none',
      ),
    },
  };
}

type Groups = ReturnType<typeof attributesByFeature>;
type Intersection<Union> = (Union extends unknown ? (part: Union) => void : never) extends (
  whole: infer Whole,
) => void
  ? Whole
  : never;

export type FeatureAttributes = Intersection<Groups[keyof Groups]>;

/** Setting one of a feature's attributes turns that feature on. */
export const ATTRIBUTES_BY_FEATURE: Groups = /* @__PURE__ */ attributesByFeature();

export const featureAttributes = (): FeatureAttributes =>
  Object.assign({}, ...Object.values(ATTRIBUTES_BY_FEATURE)) as FeatureAttributes;
