// A web page's elements, under the type names that ArkWeb's accessibility tree gives them.
import { intersect, type Rect, transformRect } from '../../../geometry/plane.js';
import { Ruler } from '../../../web-content/tags/measure.js';
import { quiet } from '../../../web-content/tags/quiet.js';
import { hasArea, type Widget } from './widget.js';

const TYPES: readonly (readonly [selector: string, type: string])[] = [
  ['button, [role=button], input:is([type=button], [type=submit], [type=reset], [type=file])', 'button'],
  ['input[type=checkbox], [role=checkbox]', 'checkBox'],
  ['input[type=radio], [role=radio]', 'radioButton'],
  ['input[type=range], [role=slider]', 'slider'],
  ['input[type=search]', 'searchBox'],
  ['input, textarea, [contenteditable=""], [contenteditable=true]', 'textField'],
  ['select', 'popUpButton'],
  ['a[href], [role=link]', 'link'],
  ['h1, h2, h3, h4, h5, h6', 'heading'],
  ['p', 'paragraph'],
  ['img, svg', 'image'],
  ['ul, ol', 'list'],
  ['li', 'listItem'],
  ['video', 'video'],
  ['canvas', 'canvas'],
  ['iframe', 'iframe'],
  ['embed, object', 'embeddedObject'],
];
/** These speak for what is in them. */
const NAMED_BY_CONTENT = new Set(['button', 'link', 'heading']);
const CONTAINERS = new Set(['genericContainer', 'paragraph', 'list', 'listItem']);
const CLICKABLE = new Set([
  'button',
  'checkBox',
  'radioButton',
  'textField',
  'searchBox',
  'popUpButton',
  'link',
]);

const tidy = (text: string | null | undefined): string => (text ?? '').replace(/\s+/g, ' ').trim();
const typeOf = (element: Element): string =>
  TYPES.find(([selector]) => quiet(element).matches(selector))?.[1] ?? 'genericContainer';

function textOf(element: HTMLElement & Partial<HTMLInputElement>, type: string): string {
  if (type === 'textField' || type === 'searchBox') return element.value ?? tidy(element.innerText);
  if (NAMED_BY_CONTENT.has(type)) return tidy(element.innerText || element.value || element.ariaLabel);
  return tidy(element.ariaLabel ?? element.alt);
}

function childrenOf(element: Element): readonly Node[] {
  const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : [];
  return assigned.length > 0 ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

/** Adds the page and what shows of it, in document order. `parent` is its Web or its iframe. */
export function addPageWidgets(widgets: Widget[], page: Document, parent: Widget): void {
  const [frame] = new Ruler().framesRound(page, document);
  if (!frame || !page.body) return;
  const shownPart = (box: DOMRect, clip: Rect): Rect => intersect(clip, transformRect(frame.matrix, box));
  const add = (widget: Partial<Widget> & Pick<Widget, 'source' | 'parent' | 'type' | 'bounds'>): Widget =>
    widgets[widgets.push({ id: '', text: '', description: '', hint: '', enabled: true, ...widget }) - 1]!;

  function addText(node: Node, outer: Widget, clip: Rect): void {
    const text = tidy(node.textContent);
    if (!text) return;
    const range = page.createRange();
    range.selectNode(node);
    const bounds = shownPart(range.getBoundingClientRect(), clip);
    if (hasArea(bounds)) add({ source: node, parent: outer, type: 'staticText', bounds, text });
  }

  function addElement(
    element: HTMLElement & Partial<HTMLInputElement>,
    outer: Widget,
    outerClip: Rect,
  ): void {
    const style = getComputedStyle(element);
    if (style.display === 'none') return;
    const type = typeOf(element);
    const clip = style.position === 'fixed' ? parent.bounds : outerClip;
    const bounds = shownPart(quiet(element).getBoundingClientRect(), clip);
    const isVisible = style.visibility === 'visible';
    const shows = isVisible && hasArea(bounds);
    // A tag's own components are found under its Web.
    if (type === 'embeddedObject') {
      if (shows)
        add({ source: element, parent: outer, type, bounds, id: quiet(element).getAttribute('id') ?? '' });
      return;
    }
    const scrolls = /auto|scroll/.test(style.overflow);
    const widget = !shows
      ? outer
      : add({
          source: element,
          parent: outer,
          type,
          bounds,
          id: element.getAttribute('id') ?? '',
          text: textOf(element, type),
          description: tidy(element.title),
          hint: element.placeholder ?? '',
          clickable: CLICKABLE.has(type) || Boolean(element.onclick),
          enabled: !element.matches(':disabled'),
          focused: element.matches(':focus'),
          checkable: type === 'checkBox' || type === 'radioButton',
          checked: element.checked === true || element.ariaChecked === 'true',
          selected: element.ariaSelected === 'true',
          scrollable:
            scrolls &&
            (element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth),
          scrollsAcross: element.scrollHeight <= element.clientHeight,
        });
    const inner = type === 'iframe' && shows && (element as HTMLElement as HTMLIFrameElement).contentDocument;
    if (inner) addPageWidgets(widgets, inner, widget);
    if (!CONTAINERS.has(type)) return;
    const innerClip = style.overflow === 'visible' || element === page.body ? clip : bounds;
    for (const child of childrenOf(element)) {
      if (child.nodeType === Node.ELEMENT_NODE) addElement(child as HTMLElement, widget, innerClip);
      else if (child.nodeType === Node.TEXT_NODE && isVisible) addText(child, widget, innerClip);
    }
  }

  const root = add({ source: page, parent, type: 'rootWebArea', bounds: parent.bounds, scrollable: true });
  addElement(page.body, root, parent.bounds);
}
