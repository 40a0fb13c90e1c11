// Plain data, because `same-layer check` and the docs' tables read it in Node.

/** The attributes and events of the SDK's `CommonMethod`, up to API 24. */
export const SDK_COMMON_METHODS: readonly string[] = `
  accessibilityActionOptions accessibilityChecked accessibilityDefaultFocus accessibilityDescription
  accessibilityFocusDrawLevel accessibilityGroup accessibilityLevel accessibilityNextFocusId
  accessibilityRole accessibilityScrollTriggerable accessibilitySelected accessibilityStateDescription
  accessibilityText accessibilityTextHint accessibilityUseSamePage accessibilityVirtualNode
  advancedBlendMode align alignRules alignSelf allowDrop allowForceDark animation aspectRatio
  attributeModifier backdropBlur background backgroundBlurStyle backgroundBrightness backgroundColor
  backgroundEffect backgroundFilter backgroundImage backgroundImagePosition backgroundImageResizable
  backgroundImageSize bindContentCover bindContextMenu bindContextMenuWithResponse bindMenu bindPopup
  bindSheet bindTips blendMode blur border borderColor borderImage borderRadius borderStyle borderWidth
  brightness chainMode chainWeight clickEffect clip clipShape colorBlend compositingFilter constraintSize
  contrast customProperty defaultFocus direction displayPriority draggable dragPreview dragPreviewOptions
  drawModifier enableClickSoundEffect enabled excludeFromRenderGroup expandSafeArea flexBasis flexGrow
  flexShrink focusable focusBox focusOnTouch focusScopeId focusScopePriority foregroundBlurStyle
  foregroundColor foregroundEffect foregroundFilter freeze geometryTransition gesture gestureModifier
  grayscale gridOffset gridSpan groupDefaultFocus height hitTestBehavior hoverEffect hueRotate id
  ignoreLayoutSafeArea invert key keyboardShortcut layoutGravity layoutWeight lightUpEffect linearGradient
  linearGradientBlur margin markAnchor mask maskShape materialFilter monopolizeEvents motionBlur
  motionPath mouseResponseRegion nextFocus obscured offset onAccessibilityActionIntercept
  onAccessibilityFocus onAccessibilityHover onAccessibilityHoverTransparent onAppear onAreaChange onAttach
  onAxisEvent onBlur onChildTouchTest onClick onDetach onDigitalCrown onDisAppear onDragEnd onDragEnter
  onDragLeave onDragMove onDragSpringLoading onDragStart onDrop onFocus onFocusAxisEvent
  onGestureJudgeBegin onGestureRecognizerJudgeBegin onHover onHoverMove onKeyEvent onKeyEventDispatch
  onKeyPreIme onMouse onNeedSoftkeyboard onPreDrag onSizeChange onTouch onTouchIntercept onTouchTestDone
  onVisibleAreaApproximateChange onVisibleAreaChange opacity outline outlineColor outlineRadius
  outlineStyle outlineWidth overlay padding parallelGesture pixelRound pixelStretchEffect position
  priorityGesture radialGradient renderFit renderGroup responseRegion responseRegionList restoreId reuse
  reuseId rotate safeAreaPadding saturate scale sepia shadow sharedTransition
  shouldBuiltInRecognizerParallelWith size sphericalEffect stateStyles sweepGradient systemBarEffect
  systemMaterial tabIndex tabStop toolbar touchable transform transform3D transition translate useEffect
  useShadowBatching useSizeType useUnionEffect visibility visualEffect width zIndex
`
  .trim()
  .split(/\s+/);

/** Why each of those that we lack is missing. A test holds this to the table of common attributes. */
export const UNSUPPORTED_COMMON_METHODS: Readonly<Record<string, string>> = {
  accessibilityActionOptions: "A screen reader scrolls and steps by the browser's own rules.",
  accessibilityDefaultFocus: "A page cannot tell where a screen reader's cursor is, or place it.",
  accessibilityFocusDrawLevel: "A page cannot tell where a screen reader's cursor is, or place it.",
  accessibilityScrollTriggerable: "A screen reader scrolls and steps by the browser's own rules.",
  accessibilityUseSamePage: "It is for components that show another process's UI.",
  allowForceDark:
    "It belongs to the system's forced dark mode. Here dark mode comes only from resources and the theme.",
  enableClickSoundEffect: 'No system sounds are played.',
  excludeFromRenderGroup: 'Its effects and materials are made by system APIs.',
  gridOffset: 'It is deprecated, and belongs to GridContainer. Use GridRow and GridCol.',
  gridSpan: 'It is deprecated, and belongs to GridContainer. Use GridRow and GridCol.',
  ignoreLayoutSafeArea: 'It is not built yet. Use expandSafeArea.',
  onAccessibilityFocus: "A page cannot tell where a screen reader's cursor is, or place it.",
  onAccessibilityHover: 'A page does not get the touches by which a screen reader explores.',
  onAccessibilityHoverTransparent: 'A page does not get the touches by which a screen reader explores.',
  onDigitalCrown: "It needs a watch's crown.",
  onFocusAxisEvent: 'It needs a game controller, which is not read here.',
  onNeedSoftkeyboard: 'The emulated screen has no soft keyboard.',
  restoreId: 'It restores state when an app moves to another device.',
  systemMaterial: 'Its effects and materials are made by system APIs.',
  toolbar: 'It fills the title bar of a desktop window, which the emulated screen does not have.',
  useEffect: 'Its effects and materials are made by system APIs.',
  useSizeType: 'It is deprecated, and belongs to GridContainer. Use GridRow and GridCol.',
  useUnionEffect: 'Its effects and materials are made by system APIs.',
  visualEffect: 'Its effects and materials are made by system APIs.',
};
