import {
  Align,
  type Config,
  Gutter,
  Justify,
  loadYoga,
  Wrap,
  type Yoga,
  FlexDirection as Flow,
} from 'yoga-layout/load';
import { FlexAlign, FlexWrap, ItemAlign } from '../base/alignment.js';
import { describeError } from '../base/diagnostics.js';
import type { Rect, Size } from '../../geometry/plane.js';
import type { Wrapper } from './flex-layout.js';
import { type FlexRules, isHorizontal, type Item, usesSpace } from './flex-line.js';

let engine: { yoga: Yoga; config: Config } | undefined;
let loading: Promise<void> | undefined;

function explainFailure(cause: unknown): never {
  const reason = /Content.Security.Policy|CSP/i.test(describeError(cause))
    ? "the host page's Content-Security-Policy forbids WebAssembly. Add 'wasm-unsafe-eval' to its script-src."
    : describeError(cause);
  throw new Error(`The layout engine could not start: ${reason}`, { cause });
}

function load(): Promise<void> {
  return (loading ??= loadYoga().then((yoga) => {
    const config = yoga.Config.create();
    // Painting snaps to pixels; layout stays exact.
    config.setPointScaleFactor(0);
    engine = { yoga, config };
    yogaWrapper.solve = solve;
  }, explainFailure));
}

const FLOWS = [Flow.Row, Flow.Column, Flow.RowReverse, Flow.ColumnReverse];
const WRAPS = [Wrap.NoWrap, Wrap.Wrap, Wrap.WrapReverse];
const SPREADS: Record<FlexAlign, [Justify, Align]> = {
  [FlexAlign.Start]: [Justify.FlexStart, Align.FlexStart],
  [FlexAlign.Center]: [Justify.Center, Align.Center],
  [FlexAlign.End]: [Justify.FlexEnd, Align.FlexEnd],
  [FlexAlign.SpaceBetween]: [Justify.SpaceBetween, Align.SpaceBetween],
  [FlexAlign.SpaceAround]: [Justify.SpaceAround, Align.SpaceAround],
  [FlexAlign.SpaceEvenly]: [Justify.SpaceEvenly, Align.SpaceEvenly],
};

/**
 * Yoga adds lengths up as 32-bit floats, and the error can wrap a line that is exactly full. Lengths that are
 * whole multiples of this step add up with no error, as far as `limit`.
 */
const exactStepFor = (limit: number): number => 2 ** (Math.ceil(Math.log2(Math.max(1, limit))) - 23);

/** Has Yoga place one container's items. Sizes come in measured, since ArkUI's box model is not that of CSS. */
function solve(rules: FlexRules, items: readonly Item[], { width, height }: Partial<Size>): [Size, Rect[]] {
  const { yoga, config } = engine!;
  const horizontal = isHorizontal(rules.direction);
  const limit = horizontal ? width : height;
  const step = rules.wrap !== FlexWrap.NoWrap && Number.isFinite(limit) ? exactStepFor(limit!) : 0;
  const alongLine = (length: number): number => (step ? Math.floor(length / step) * step : length);
  const container = yoga.Node.create(config);
  container.setFlexDirection(FLOWS[rules.direction] ?? Flow.Row);
  container.setJustifyContent(SPREADS[rules.justifyContent]?.[0] ?? Justify.FlexStart);
  if (usesSpace(rules)) {
    container.setGap(horizontal ? Gutter.Column : Gutter.Row, alongLine(rules.mainSpace));
  }
  if (rules.wrap !== FlexWrap.NoWrap) {
    container.setFlexWrap(WRAPS[rules.wrap] ?? Wrap.Wrap);
    container.setAlignContent(SPREADS[rules.alignContent]?.[1] ?? Align.FlexStart);
    container.setGap(horizontal ? Gutter.Row : Gutter.Column, rules.crossSpace);
  }
  // Yoga leaves room unshared when the factors add up to less than 1, as CSS does.
  const growth = items.reduce((sum, item) => sum + (item.grow ?? 0), 0);
  const nodes = items.map((item, index) => {
    const node = yoga.Node.create(config);
    node.setWidth(horizontal ? alongLine(item.width) : item.width);
    node.setHeight(horizontal ? item.height : alongLine(item.height));
    if (item.grow) node.setFlexGrow(item.grow / Math.min(1, growth));
    if (item.shrink) node.setFlexShrink(item.shrink);
    const atEnd = item.align === ItemAlign.End || item.align === ItemAlign.Baseline;
    node.setAlignSelf(
      item.align === ItemAlign.Center ? Align.Center : atEnd ? Align.FlexEnd : Align.FlexStart,
    );
    container.insertChild(node, index);
    return node;
  });
  container.calculateLayout(width, height);
  const [whole, ...rects] = [container, ...nodes].map((node) => {
    const layout = node.getComputedLayout();
    return { x: layout.left, y: layout.top, width: layout.width, height: layout.height };
  });
  container.freeRecursive();
  return [whole!, rects];
}

export const yogaWrapper: Wrapper = { load, solve: undefined };
