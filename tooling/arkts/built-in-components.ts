/** ArkUI's components, whether we have them or not. The parser needs them all, and so does a clear error. */
export const BUILT_IN_COMPONENTS: readonly string[] = `
  AbilityComponent AlphabetIndexer ArcAlphabetIndexer ArcList ArcListItem ArcScrollBar ArcSwiper Badge Blank
  Button CalendarPicker Canvas Checkbox CheckboxGroup Circle Column ColumnSplit Component3D ContainerSpan
  ContentSlot Counter DataPanel DatePicker Divider DynamicComponent EffectComponent Ellipse EmbeddedComponent
  Flex FlowItem FolderStack FormComponent FormLink Gauge Grid GridCol GridContainer GridItem GridRow Hyperlink
  Image ImageAnimator ImageSpan IndicatorComponent IsolatedComponent LazyVGridLayout Line LinearIndicator List
  ListItem ListItemGroup LoadingProgress LocationButton Marquee MediaCachedImage Menu MenuItem MenuItemGroup
  NavDestination Navigation Navigator NavRouter NodeContainer PageTransitionEnter PageTransitionExit Panel
  Particle PasteButton Path PatternLock PluginComponent Polygon Polyline Progress QRCode Radio Rating Rect
  Refresh RelativeContainer RemoteWindow RichEditor RichText RootScene Row RowSplit SaveButton Scroll ScrollBar
  Search SecurityUIExtensionComponent Select Shape SideBarContainer Slider Span Stack Stepper StepperItem Swiper
  SymbolGlyph SymbolSpan TabContent Tabs Text TextArea TextClock TextInput TextPicker TextTimer TimePicker
  Toggle ToolBarItem UIExtensionComponent UIPickerComponent Video WaterFlow Web WindowScene WithTheme XComponent`
  .trim()
  .split(/\s+/);

/** Their second argument builds an item. */
export const LOOPS: readonly string[] = ['ForEach', 'LazyForEach'];
