import { words } from './words.js';

/** The classes and enums that `@kit.ArkUI` exports and that could be taken for globals. */
const NAMES = words(`
  AnimatedDrawableDescriptor AppStorageV2 AttributeUpdater BuilderNode CircleShape ColorMetrics ComponentContent
  ComponentUtils ContextMenuController CursorController DragController DrawableDescriptor DrawContext EllipseShape
  ExpandMode Font FrameCallback FrameNode ImmersiveMode InputEventType KeyboardAvoidMode LayeredDrawableDescriptor
  LengthMetrics LengthMetricsUnit LengthUnit LevelMode LevelOrder Matrix4 MeasureUtils MediaQuery NodeAdapter NodeContent
  NodeController NodeRenderType OverlayManager PathShape PersistenceV2 PixelMapDrawableDescriptor PromptAction
  Rect RectShape RenderNode Router ShapeClip ShapeMask TextMenuController ThemeControl UIContext UIInspector UIObserver
  UIState UIUtils XComponentNode borderRadiuses borderStyles componentSnapshot componentUtils curves dragController
  edgeColors edgeWidths font matrix4 typeNode`);

export const isInArkUiKit = (name: string): boolean => NAMES.includes(name) || /.Modifier$/.test(name);
