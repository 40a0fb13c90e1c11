// @ohos.arkui.modifier: classes that record attributes, for `attributeModifier` to apply.
import { type AnyAttributes } from '../../native-components/attributes/attribute-updater.js';
import { commonAttributes } from '../../native-components/attributes/common-attributes.js';
import { sameValue } from '../../native-components/base/snapshot.js';
import { definitionOf } from '../../native-components/building/define-component.js';
import { dataClass } from '../arkts/data.js';
import * as library from '../index.js';

export { AttributeUpdater } from '../../native-components/attributes/attribute-updater.js';

/** It is the app's data, so a change shows where the modifier is held in state, and only there. */
class Modifier {
  /** The arguments of each attribute, in the order of their last setting. It is replaced at each change. */
  '@calls': Readonly<Record<string, unknown[]>> = {};
  /** What the constructor was given, such as the symbol of a SymbolGlyphModifier. */
  readonly '@args': unknown[];

  constructor(...args: unknown[]) {
    this['@args'] = args;
  }

  applyNormalAttribute(instance: AnyAttributes): void {
    for (const [name, args] of Object.entries(this['@calls'])) instance[name]!(...args);
  }
}

function recording(name: string): (this: Modifier, ...args: unknown[]) => Modifier {
  return function (...args) {
    const { [name]: before, ...others } = this['@calls'];
    if (!sameValue(before, args) || args.some((arg) => typeof arg === 'function'))
      this['@calls'] = { ...others, [name]: args };
    return this;
  };
}

function modifierOf(component: string): new (...args: unknown[]) => Modifier & AnyAttributes {
  const type = class extends Modifier {};
  const own = definitionOf(Reflect.get(library, component))?.attributes;
  for (const name of Object.keys({ ...commonAttributes, ...own }))
    Object.defineProperty(type.prototype, name, {
      value: recording(name),
      writable: true,
      configurable: true,
    });
  for (const each of [Modifier, type]) dataClass(each);
  return Object.defineProperty(type, 'name', { value: `${component}Modifier` }) as ReturnType<
    typeof modifierOf
  >;
}

export const CommonModifier = /* @__PURE__ */ modifierOf('Common');
export const AlphabetIndexerModifier = /* @__PURE__ */ modifierOf('AlphabetIndexer');
export const BlankModifier = /* @__PURE__ */ modifierOf('Blank');
export const ButtonModifier = /* @__PURE__ */ modifierOf('Button');
export const CalendarPickerModifier = /* @__PURE__ */ modifierOf('CalendarPicker');
export const CheckboxModifier = /* @__PURE__ */ modifierOf('Checkbox');
export const CheckboxGroupModifier = /* @__PURE__ */ modifierOf('CheckboxGroup');
export const ColumnModifier = /* @__PURE__ */ modifierOf('Column');
export const ColumnSplitModifier = /* @__PURE__ */ modifierOf('ColumnSplit');
export const ContainerSpanModifier = /* @__PURE__ */ modifierOf('ContainerSpan');
export const CounterModifier = /* @__PURE__ */ modifierOf('Counter');
export const DataPanelModifier = /* @__PURE__ */ modifierOf('DataPanel');
export const DatePickerModifier = /* @__PURE__ */ modifierOf('DatePicker');
export const DividerModifier = /* @__PURE__ */ modifierOf('Divider');
export const GaugeModifier = /* @__PURE__ */ modifierOf('Gauge');
export const GridModifier = /* @__PURE__ */ modifierOf('Grid');
export const GridColModifier = /* @__PURE__ */ modifierOf('GridCol');
export const GridItemModifier = /* @__PURE__ */ modifierOf('GridItem');
export const GridRowModifier = /* @__PURE__ */ modifierOf('GridRow');
export const HyperlinkModifier = /* @__PURE__ */ modifierOf('Hyperlink');
export const ImageModifier = /* @__PURE__ */ modifierOf('Image');
export const ImageAnimatorModifier = /* @__PURE__ */ modifierOf('ImageAnimator');
export const ImageSpanModifier = /* @__PURE__ */ modifierOf('ImageSpan');
export const LineModifier = /* @__PURE__ */ modifierOf('Line');
export const ListModifier = /* @__PURE__ */ modifierOf('List');
export const ListItemModifier = /* @__PURE__ */ modifierOf('ListItem');
export const ListItemGroupModifier = /* @__PURE__ */ modifierOf('ListItemGroup');
export const LoadingProgressModifier = /* @__PURE__ */ modifierOf('LoadingProgress');
export const MarqueeModifier = /* @__PURE__ */ modifierOf('Marquee');
export const MenuModifier = /* @__PURE__ */ modifierOf('Menu');
export const MenuItemModifier = /* @__PURE__ */ modifierOf('MenuItem');
export const NavDestinationModifier = /* @__PURE__ */ modifierOf('NavDestination');
export const NavigationModifier = /* @__PURE__ */ modifierOf('Navigation');
export const NavigatorModifier = /* @__PURE__ */ modifierOf('Navigator');
export const PathModifier = /* @__PURE__ */ modifierOf('Path');
export const PatternLockModifier = /* @__PURE__ */ modifierOf('PatternLock');
export const PolygonModifier = /* @__PURE__ */ modifierOf('Polygon');
export const PolylineModifier = /* @__PURE__ */ modifierOf('Polyline');
export const ProgressModifier = /* @__PURE__ */ modifierOf('Progress');
export const QRCodeModifier = /* @__PURE__ */ modifierOf('QRCode');
export const RadioModifier = /* @__PURE__ */ modifierOf('Radio');
export const RatingModifier = /* @__PURE__ */ modifierOf('Rating');
export const RectModifier = /* @__PURE__ */ modifierOf('Rect');
export const RefreshModifier = /* @__PURE__ */ modifierOf('Refresh');
export const RowModifier = /* @__PURE__ */ modifierOf('Row');
export const RowSplitModifier = /* @__PURE__ */ modifierOf('RowSplit');
export const ScrollModifier = /* @__PURE__ */ modifierOf('Scroll');
export const SearchModifier = /* @__PURE__ */ modifierOf('Search');
export const SelectModifier = /* @__PURE__ */ modifierOf('Select');
export const ShapeModifier = /* @__PURE__ */ modifierOf('Shape');
export const SideBarContainerModifier = /* @__PURE__ */ modifierOf('SideBarContainer');
export const SliderModifier = /* @__PURE__ */ modifierOf('Slider');
export const SpanModifier = /* @__PURE__ */ modifierOf('Span');
export const StackModifier = /* @__PURE__ */ modifierOf('Stack');
export const StepperItemModifier = /* @__PURE__ */ modifierOf('StepperItem');
export const SwiperModifier = /* @__PURE__ */ modifierOf('Swiper');
export const SymbolGlyphModifier = /* @__PURE__ */ modifierOf('SymbolGlyph');
export const SymbolSpanModifier = /* @__PURE__ */ modifierOf('SymbolSpan');
export const TabsModifier = /* @__PURE__ */ modifierOf('Tabs');
export const TextModifier = /* @__PURE__ */ modifierOf('Text');
export const TextAreaModifier = /* @__PURE__ */ modifierOf('TextArea');
export const TextClockModifier = /* @__PURE__ */ modifierOf('TextClock');
export const TextInputModifier = /* @__PURE__ */ modifierOf('TextInput');
export const TextPickerModifier = /* @__PURE__ */ modifierOf('TextPicker');
export const TextTimerModifier = /* @__PURE__ */ modifierOf('TextTimer');
export const TimePickerModifier = /* @__PURE__ */ modifierOf('TimePicker');
export const ToggleModifier = /* @__PURE__ */ modifierOf('Toggle');
export const VideoModifier = /* @__PURE__ */ modifierOf('Video');
export const WaterFlowModifier = /* @__PURE__ */ modifierOf('WaterFlow');
