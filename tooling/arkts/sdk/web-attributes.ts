import { words } from './words.js';

const BY_API_LEVEL: Record<number, string> = {
  8: `cacheMode databaseAccess domStorageAccess fileAccess geolocationAccess imageAccess javaScriptAccess
    javaScriptProxy mixedMode onAlert onBeforeUnload onConfirm onConsole onDownloadStart onErrorReceive
    onFileSelectorShow onGeolocationHide onGeolocationShow onHttpErrorReceive onPageBegin onPageEnd onProgressChange
    onRefreshAccessedHistory onRenderExited onRequestSelected onSslErrorReceive onTitleReceive onUrlLoadIntercept
    onlineImageAccess overviewModeAccess password tableData textZoomAtio userAgent wideViewModeAccess zoomAccess`,
  9: `blockNetwork darkMode defaultFixedFontSize defaultFontSize forceDarkAccess horizontalScrollBarAccess
    initialScale mediaPlayGestureAccess minFontSize minLogicalFontSize multiWindowAccess
    onClientAuthenticationRequest onContextMenuShow onDataResubmitted onFaviconReceived onFullScreenEnter
    onFullScreenExit onHttpAuthRequest onInterceptKeyEvent onInterceptRequest onPageVisible onPermissionRequest
    onPrompt onResourceLoad onScaleChange onScroll onSearchResultReceive onShowFileSelector onSslErrorEventReceive
    onTouchIconUrlReceived onWindowExit onWindowNew pinchSmooth textZoomRatio verticalScrollBarAccess webCursiveFont
    webFantasyFont webFixedFont webSansSerifFont webSerifFont webStandardFont`,
  10: `allowWindowOpenMethod mediaOptions onAudioStateChanged onControllerAttached onFirstContentfulPaint
    onLoadIntercept onOverScroll onScreenCaptureRequest`,
  11: `copyOptions enableNativeEmbedMode javaScriptOnDocumentEnd javaScriptOnDocumentStart layoutMode nestedScroll
    onContextMenuHide onNativeEmbedGestureEvent onNativeEmbedLifecycleChange onNavigationEntryCommitted
    onSafeBrowsingCheckResult overScrollMode`,
  12: `defaultTextEncodingFormat editMenuOptions enableNativeMediaPlayer keyboardAvoidMode metaViewport onAdsBlocked
    onFirstMeaningfulPaint onIntelligentTrackingPreventionResult onInterceptKeyboardAttach onLargestContentfulPaint
    onNativeEmbedVisibilityChange onOverrideUrlLoading onRenderProcessNotResponding onRenderProcessResponding
    onSslErrorEvent onViewportFitChanged registerNativeEmbedRule selectionMenuOptions textAutosizing`,
  13: 'bindSelectionMenu enableHapticFeedback',
  14: 'blurOnKeyboardHideMode forceDisplayScrollBar',
  15: 'optimizeParserBudget runJavaScriptOnDocumentEnd runJavaScriptOnDocumentStart runJavaScriptOnHeadEnd',
  16: 'nativeEmbedOptions',
  18: 'enableFollowSystemFontWeight enableWebAVSession',
  20: `bypassVsyncCondition dataDetectorConfig enableDataDetector gestureFocusMode onActivateContent onLoadFinished
    onLoadStarted onNativeEmbedMouseEvent onOverrideErrorPage onPdfLoadEvent onPdfScrollAtBottom`,
  21: 'forceEnableZoom onNativeEmbedObjectParamChange onSafeBrowsingCheckFinish',
  22: `backToTop blankScreenDetectionConfig enableSelectedDataDetector onDetectedBlankScreen onVerifyPin
    rotateRenderEffect zoomControlAccess`,
  23: `enableAutoFill enableImageAnalyzer onCameraCaptureStateChange onFirstScreenPaint
    onMicrophoneCaptureStateChange onTextSelectionChange onWindowNewExt`,
  24: 'enableDefaultContextMenu',
  26: `aiSessionOptions enableDrag enableFullscreenVideoOverlay enableMediaNetworkProxy enableScrollDirectionalLock
    keyboardAppearance onInputmethodAttached scrollbarLayoutPolicy`,
};

/** Every attribute of the SDK's `Web`, with the API level that brought it. */
export const SDK_WEB_ATTRIBUTES: ReadonlyMap<string, number> = new Map(
  Object.entries(BY_API_LEVEL).flatMap(([level, names]) =>
    words(names).map((name) => [name, Number(level)] as const),
  ),
);
