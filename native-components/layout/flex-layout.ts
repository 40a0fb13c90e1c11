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
import { describeError } from '../base/diagnostics.js';
import type { UINode } from '../tree/ui-node.js';
import { FlexAlign, FlexDirection, FlexWrap, ItemAlign } from '../base/alignment.js';
import { biggest, type Constraints, loosen } from '../base/constraints.js';
import type { Rect, Size } from '../base/geometry.js';

export interface FlexRules {
  readonly direction: FlexDirection;
  readonly wrap: FlexWrap;
  readonly justifyContent: FlexAlign;
  readonly alignItems: ItemAlign;
  readonly alignContent: FlexAlign;
  readonly mainSpace: number;
  readonly crossSpace: number;
  /** Flex shrinks its children and fills its main axis; Row and Column do neither. */
  readonly elastic: boolean;
}

let engine: { yoga: Yoga; config: Config } | undefined;
let loading: Promise<void> | undefined;

function explainFailure(cause: unknown): never {
  const reason = /Content.Security.Policy|CSP/i.test(describeError(cause))
    ? "the host page's Content-Security-Policy forbids WebAssembly. Add 'wasm-unsafe-eval' to its script-src."
    : describeError(cause);
  throw new Error(`The layout engine could not start: ${reason}`, { cause });
}

/** Must have finished before any Row, Column or Flex is laid out. */
export function loadFlexLayout(): Promise<void> {
  return (loading ??= loadYoga().then((yoga) => {
    const config = yoga.Config.create();
    // Painting snaps to pixels; layout stays exact.
    config.setPointScaleFactor(0);
    engine = { yoga, config };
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
const SLACK = 0.01;

interface Item extends Size {
  readonly align: ItemAlign;
  readonly grow?: number;
  readonly shrink?: number;
}

export const isHorizontal = (direction: FlexDirection): boolean => direction % 2 === 0;

const usesSpace = (rules: FlexRules): boolean => rules.justifyContent < FlexAlign.SpaceBetween;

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

function itemOf(child: UINode, rules: FlexRules): Item {
  const own = child.values.alignSelf ?? ItemAlign.Auto;
  return { ...child.outerSize, align: own === ItemAlign.Auto ? rules.alignItems : own };
}

/** The length of the items in one line, with the space between them. */
function naturalLength(items: readonly Item[], rules: FlexRules): number {
  const main = isHorizontal(rules.direction) ? 'width' : 'height';
  const spaces = usesSpace(rules) ? rules.mainSpace * Math.max(0, items.length - 1) : 0;
  return items.reduce((sum, item) => sum + item[main], spaces);
}

const weightOf = (child: UINode): number => Math.max(0, Number(child.values.layoutWeight) || 0);

/** Sizes the children of a Row, Column or Flex, and gives the size of its content. */
export function measureFlex(children: readonly UINode[], rules: FlexRules, room: Constraints): Size {
  const [main, cross] = isHorizontal(rules.direction)
    ? (['width', 'height'] as const)
    : (['height', 'width'] as const);
  const wraps = rules.wrap !== FlexWrap.NoWrap;
  const limit = main === 'width' ? room.maxWidth : room.maxHeight;
  const decided = new Map<UINode, Partial<Size>>();
  const layOut = (child: UINode, size?: Partial<Size>): Size => {
    if (size) decided.set(child, { ...decided.get(child), ...size });
    return child.layout({ ...loosen(room), ...decided.get(child) });
  };

  const weighted = !wraps && children.some(weightOf);
  const items = children.map((child): Item => {
    const weight = weighted ? weightOf(child) : 0;
    if (weight) return { width: 0, height: 0, align: ItemAlign.Start, grow: weight };
    const basis = child.vp(child.values.flexBasis, biggest(room)[main]);
    layOut(child, basis === undefined ? undefined : { [main]: basis });
    if (weighted) return itemOf(child, rules);
    const shrink = child.values.flexShrink ?? (rules.elastic && !wraps ? 1 : 0);
    return { ...itemOf(child, rules), grow: child.values.flexGrow, shrink };
  });
  const natural = naturalLength(items, rules);
  const grows = items.some((item) => item.grow);
  const fills = weighted || (Number.isFinite(limit) && (rules.elastic || grows));
  const length = room[main] ?? (fills ? biggest(room)[main] : Math.min(natural, limit));

  if (grows || (natural > length + SLACK && items.some((item) => item.shrink))) {
    const [, rects] = solve(rules, items, { [main]: length });
    children.forEach((child, index) => {
      const [item, given] = [items[index]!, rects[index]![main]];
      if (item.grow || Math.abs(given - item[main]) > SLACK) layOut(child, { [main]: given });
    });
  }

  const flexed = children.map((child) => itemOf(child, rules));
  const [whole, rects] = wraps ? solve(rules, flexed, { [main]: length }) : [];
  const breadth = whole?.[cross] ?? flexed.reduce((most, item) => Math.max(most, item[cross]), 0);
  const lineOf = rects && lineBreadths(rects, main, cross, rules.direction >= FlexDirection.RowReverse);
  children.forEach((child, index) => {
    if (flexed[index]!.align !== ItemAlign.Stretch) return;
    layOut(child, { [cross]: lineOf?.[index] ?? room[cross] ?? breadth });
  });
  return main === 'width' ? { width: length, height: breadth } : { width: breadth, height: length };
}

/** The breadth of each item's line. A new line starts where the main position stops advancing. */
function lineBreadths(
  rects: readonly Rect[],
  main: keyof Size,
  cross: keyof Size,
  reversed: boolean,
): number[] {
  const start = (rect: Rect): number => (main === 'width' ? rect.x : rect.y);
  const lines: Rect[][] = [];
  rects.forEach((rect, index) => {
    const last = rects[index - 1];
    const [first, second] = reversed ? [rect, last] : [last, rect];
    if (first && second && start(second) >= start(first) + first[main] - SLACK) lines.at(-1)!.push(rect);
    else lines.push([rect]);
  });
  return lines.flatMap((line) => line.map(() => Math.max(...line.map((rect) => rect[cross]))));
}

export function arrangeFlex(children: readonly UINode[], rules: FlexRules, area: Rect): void {
  if (children.length === 0) return;
  const items = children.map((child) => itemOf(child, rules));
  // CSS would center or end-align children that overflow; ArkUI has no room to give out, and starts at the start.
  const main = isHorizontal(rules.direction) ? 'width' : 'height';
  const overflows = rules.wrap === FlexWrap.NoWrap && naturalLength(items, rules) > area[main];
  const fromStart = {
    ...rules,
    justifyContent: FlexAlign.Start,
    mainSpace: usesSpace(rules) ? rules.mainSpace : 0,
  };
  const [, rects] = solve(overflows ? fromStart : rules, items, area);
  children.forEach((child, index) =>
    child.place({ x: area.x + rects[index]!.x, y: area.y + rects[index]!.y }),
  );
}

declare module '../tree/open-interfaces.js' {
  interface ComponentParts {
    /** How it lays its children out, which focus follows. */
    readonly flexRules?: FlexRules;
  }
}
