// The order in which CSS paints elements, after CSS 2.2 appendix E. Browsers offer no way to ask for it.
import { layoutParent } from '../../../../web-content/tags/quiet.js';

/** The steps of painting one stacking context. */
enum Step {
  Negative,
  Block,
  Float,
  Inline,
  Positioned,
  Positive,
  TopLayer,
}

interface Place {
  readonly element: Element;
  readonly step: Step;
  readonly zIndex: number;
}

const styleOf = (element: Element): CSSStyleDeclaration =>
  element.ownerDocument.defaultView!.getComputedStyle(element);
const inTopLayer = (element: Element): boolean => element.matches(':modal, :popover-open');
const isFlexOrGridItem = (element: Element): boolean => {
  const parent = layoutParent(element);
  return parent !== null && /flex|grid/.test(styleOf(parent).display);
};

/** Whether `z-index` has any effect on the element. */
export function takesZIndex(element: Element): boolean {
  return styleOf(element).position !== 'static' || isFlexOrGridItem(element);
}

const CONTEXT_PROPERTIES = [
  'transform',
  'translate',
  'rotate',
  'scale',
  'filter',
  'backdrop-filter',
  'perspective',
  'clip-path',
  'mask-image',
];

function isStackingContext(element: Element): boolean {
  const style = styleOf(element);
  return (
    (style.zIndex !== 'auto' && takesZIndex(element)) ||
    /fixed|sticky/.test(style.position) ||
    style.opacity !== '1' ||
    style.isolation === 'isolate' ||
    style.mixBlendMode !== 'normal' ||
    /layout|paint|strict|content/.test(style.contain) ||
    /transform|opacity|filter/.test(style.willChange) ||
    CONTEXT_PROPERTIES.some((property) => !['', 'none'].includes(style.getPropertyValue(property))) ||
    inTopLayer(element)
  );
}

const isLayered = (element: Element): boolean =>
  styleOf(element).position !== 'static' || isStackingContext(element);

function placeOf(element: Element): Place {
  const style = styleOf(element);
  const zIndex = takesZIndex(element) ? Number(style.zIndex) || 0 : 0;
  if (inTopLayer(element)) return { element, step: Step.TopLayer, zIndex: 0 };
  if (isLayered(element))
    return {
      element,
      step: zIndex < 0 ? Step.Negative : zIndex > 0 ? Step.Positive : Step.Positioned,
      zIndex,
    };
  if (style.float !== 'none') return { element, step: Step.Float, zIndex };
  const isInline =
    style.display.startsWith('inline') ||
    isFlexOrGridItem(element) ||
    element.matches('embed, object, img, video, canvas, iframe');
  return { element, step: isInline ? Step.Inline : Step.Block, zIndex };
}

/** The element's place in each unit of painting that holds it, outermost first. */
function pathOf(element: Element): Place[] {
  const { documentElement, defaultView } = element.ownerDocument;
  if (element === documentElement) {
    const frame = defaultView?.parent === window ? null : defaultView?.frameElement;
    return frame ? pathOf(frame) : [];
  }
  const paintsAsOne = (ancestor: Element): boolean =>
    placeOf(ancestor).step > Step.Block || isLayered(ancestor);
  const holds = isLayered(element) ? isStackingContext : paintsAsOne;
  let holder = inTopLayer(element) ? documentElement : layoutParent(element);
  while (holder && holder !== documentElement && !holds(holder)) holder = layoutParent(holder);
  return [...pathOf(holder ?? documentElement), placeOf(element)];
}

export function compareTreeOrder(one: Element, other: Element): number {
  return one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** Sorts things on one page by the order in which their elements are painted, lowest first. */
export function inPaintOrder<Item extends { readonly element: Element }>(items: readonly Item[]): Item[] {
  const paths = new Map(items.map((item) => [item, pathOf(item.element)]));
  return items.toSorted((one, other) => {
    const [first, second] = [paths.get(one)!, paths.get(other)!];
    const fork = first.findIndex((place, index) => place.element !== second[index]?.element);
    const [left, right] = [first[fork], second[fork]];
    if (!left || !right) return first.length - second.length;
    return (
      left.step - right.step || left.zIndex - right.zIndex || compareTreeOrder(left.element, right.element)
    );
  });
}
