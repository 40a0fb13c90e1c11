import { UNSUPPORTED_COMMON_METHODS } from '../../../native-components/attributes/sdk-common-methods.js';
import { words } from './words.js';

const each = (owners: string, member: string): string =>
  words(owners)
    .map((owner) => `${owner}.${member}`)
    .join(' ');

const ofWeb = (attributes: string, methods = ''): string =>
  [
    ...words(attributes).map((name) => `Web.${name}`),
    ...words(methods).map((name) => `WebviewController.${name}`),
  ]
    .filter((name) => !name.endsWith('.'))
    .join(' ');

/** Each reason, with the names that `check` gives to what it explains. */
const REASONS: [reason: string, names: string][] = [
  ["It needs the system's 3D engine.", 'Component3D'],
  [
    'It shows the UI of another process.',
    'AbilityComponent EmbeddedComponent FormComponent PluginComponent SecurityUIExtensionComponent UIExtensionComponent',
  ],
  [
    'It is for system apps.',
    'DynamicComponent EffectComponent IsolatedComponent RemoteWindow RootScene WindowScene',
  ],
  ['It needs the widget framework.', 'FormLink Gauge.privacySensitive postCardAction'],
  [
    'It is for watches.',
    `ArcAlphabetIndexer ArcList ArcListItem ArcScrollBar ArcSwiper ${each('DatePicker TextPicker TimePicker', 'digitalCrownSensitivity')}`,
  ],
  [
    'Content modifiers are not built.',
    `Select.menuItemContentModifier ${each('Button Checkbox DataPanel Gauge LoadingProgress Progress Radio Rating Slider TextClock TextTimer Toggle', 'contentModifier')}`,
  ],
  [
    'A Text cannot be selected or copied.',
    'Text.bindSelectionMenu Text.caretColor Text.onCopy Text.onTextSelectionChange Text.selectedBackgroundColor Text.selection Text.textSelectable',
  ],
  ['A canvas cannot set OpenType features.', each('Text TextClock', 'fontFeature')],
  ['Lines are always broken at the last place that fits.', 'Text.lineBreakStrategy'],
  ['There is no service that recognises text.', 'Text.enableDataDetector'],
  ['Bitmap meshes are not built.', 'Shape.mesh'],
  ['It is deprecated, and only for the dialog.', 'TextPicker.onAccept TextPicker.onCancel'],
  ['It needs a system permission.', 'SaveButton.setIcon SaveButton.setText'],
  [
    'The relay and the browser check certificates, and tell the page nothing of them.',
    ofWeb(
      'onSslErrorReceive onSslErrorEventReceive onSslErrorEvent onClientAuthenticationRequest onVerifyPin',
      'getCertificate',
    ),
  ],
  [
    'It needs a filter list or a service of the system.',
    ofWeb(
      'onAdsBlocked onSafeBrowsingCheckResult onSafeBrowsingCheckFinish onIntelligentTrackingPreventionResult enableDataDetector dataDetectorConfig enableSelectedDataDetector enableImageAnalyzer enableAutoFill aiSessionOptions enableWebAVSession enableMediaNetworkProxy enableFollowSystemFontWeight',
      'isAdsBlockEnabledForCurPage addIntelligentTrackingPreventionBypassingList removeIntelligentTrackingPreventionBypassingList clearIntelligentTrackingPreventionBypassingList',
    ),
  ],
  [
    'There is no soft keyboard.',
    ofWeb(
      'onInterceptKeyboardAttach onInputmethodAttached blurOnKeyboardHideMode keyboardAppearance',
      'setSoftKeyboardBehaviorMode',
    ),
  ],
  [
    'The selection menu and the video controls belong to the browser.',
    ofWeb('bindSelectionMenu editMenuOptions selectionMenuOptions enableFullscreenVideoOverlay'),
  ],
  [
    'Pages run on the thread of the app, so a page that hangs stops the app too.',
    ofWeb('onRenderProcessNotResponding onRenderProcessResponding'),
  ],
  ['A browser does not let us see into its PDF viewer.', ofWeb('onPdfLoadEvent onPdfScrollAtBottom')],
  [
    'A browser gives a script no picture or print of a page.',
    ofWeb(
      'blankScreenDetectionConfig onDetectedBlankScreen onFirstScreenPaint',
      'webPageSnapshot createPdf createWebPrintDocumentAdapter setPrintBackground getPrintBackground getSurfaceId getBlanklessInfoWithKey setBlanklessLoadingWithKey setBlanklessLoadingWithParams clearBlanklessLoadingCache setBlanklessLoadingCacheCapacity',
    ),
  ],
  [
    'The browser decides how it scrolls, zooms and draws.',
    ofWeb(
      'backToTop bypassVsyncCondition enableScrollDirectionalLock forceEnableZoom zoomControlAccess rotateRenderEffect scrollbarLayoutPolicy textAutosizing',
      'setScrollbarMode',
    ),
  ],
  [
    'It is deprecated, and does nothing on a device.',
    ofWeb('password tableData wideViewModeAccess onFileSelectorShow'),
  ],
  [
    'The browser has its own engine, processes and network settings.',
    ofWeb(
      '',
      'setActiveWebEngineVersion getActiveWebEngineVersion isActiveWebEngineEvergreen setSiteIsolationMode getSiteIsolationMode setWebDestroyMode setHostIP clearHostIP setAutoPreconnect isAutoPreconnectEnabled setSocketIdleTimeout enablePrivateNetworkAccess isPrivateNetworkAccessEnabled',
    ),
  ],
  [
    'A page cannot have a service worker of its own while ours routes its requests.',
    ofWeb('', 'setServiceWorkerWebSchemeHandler clearServiceWorkerWebSchemeHandler'),
  ],
];

export const REASON_BY_NAME: ReadonlyMap<string, string> = new Map(
  REASONS.flatMap(([reason, names]) => words(names).map((name) => [name, reason] as const)),
);

const COMMON_REASONS = new Map(Object.entries(UNSUPPORTED_COMMON_METHODS));

/** Why we lack something, where that is known. */
export const reasonFor = (name: string): string | undefined => REASON_BY_NAME.get(name);

/** `component` is empty for a custom one. */
export const reasonForAttribute = (component: string, name: string): string | undefined =>
  reasonFor(`${component}.${name}`) ?? COMMON_REASONS.get(name);
