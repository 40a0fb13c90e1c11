import type { UINode } from '../tree/ui-node.js';
import { FlexAlign, FlexDirection, FlexWrap, ItemAlign } from '../base/alignment.js';
import { biggest, type Constraints, loosen } from '../base/constraints.js';
import type { Rect, Size } from '../../geometry/plane.js';
import { type FlexRules, isHorizontal, type Item, type Solve, solveLine, usesSpace } from './flex-line.js';

export { type FlexRules, isHorizontal };

const SLACK = 0.01;

/** Places items on as many lines as they need. */
export interface Wrapper {
  load(): Promise<void>;
  /** Undefined until it has loaded. */
  solve: Solve | undefined;
}

let wrapper: Wrapper | undefined;

/** Marks a component that can wrap, so that only an app that has one carries the engine for it. */
export function wrappingWith<Factory>(engine: Wrapper, factory: Factory): Factory {
  wrapper = engine;
  return factory;
}

/** Call it before the first layout. It has nothing to load in an app with no Flex. */
export async function loadFlexLayout(): Promise<void> {
  await wrapper?.load();
}

const solve: Solve = (rules, items, size) =>
  ((rules.wrap === FlexWrap.NoWrap ? undefined : wrapper?.solve) ?? solveLine)(rules, items, size);

/** A Flex that was imported after the app had started is one line until the engine is there. */
function layOutAgainOnceLoaded(child: UINode): void {
  void child.emit('layout', async () => {
    await loadFlexLayout();
    child.invalidate('layout');
  });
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
  if (wraps && wrapper && !wrapper.solve && children[0]) layOutAgainOnceLoaded(children[0]);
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
