import type { ControlledWeb } from '../controller/attachment.js';
import type { PageWindow } from '../pages/page-window.js';

const HIGHLIGHTS = `::highlight(same-layer-match) { background: #ff0; color: #000 }
  ::highlight(same-layer-active-match) { background: #ff9632; color: #000 }`;

const searches = new WeakMap<PageWindow, { matches: Range[]; active: number }>();

/** A match may run through inline elements, but not from one block to the next. */
function findMatches(window: PageWindow, wanted: string): Range[] {
  const { document } = window;
  const parts: { node: Node; start: number }[] = [];
  let [text, lastBlock]: [string, Element | null] = ['', null];
  const walker = document.createTreeWalker(document.body ?? document, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    let block = node.parentElement;
    if (!block?.checkVisibility({ visibilityProperty: true })) continue;
    while (block && window.getComputedStyle(block).display === 'inline') block = block.parentElement;
    if (block !== lastBlock) text += '\0';
    lastBlock = block;
    parts.push({ node, start: text.length });
    text += node.nodeValue;
  }
  const pattern = wanted.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\s+/g, '\\s+');
  let at = 0;
  /** Offsets must come in order. */
  const place = (offset: number, isEnd: boolean): [Node, number] => {
    while ((parts[at + 1]?.start ?? Infinity) <= offset - Number(isEnd)) at++;
    return [parts[at]!.node, offset - parts[at]!.start];
  };
  return [...(wanted ? text.matchAll(new RegExp(pattern, 'giu')) : [])].map(({ index, 0: found }) => {
    const range = document.createRange();
    range.setStart(...place(index, false));
    range.setEnd(...place(index + found.length, true));
    return range;
  });
}

function show(window: PageWindow, matches: Range[], active: number): void {
  const { document, CSS, Highlight } = window;
  if (!searches.has(window)) {
    const sheet = new window.CSSStyleSheet();
    sheet.replaceSync(HIGHLIGHTS);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  }
  searches.set(window, { matches, active });
  const all = new Highlight();
  for (const match of matches) all.add(match);
  CSS.highlights.set('same-layer-match', all);
  CSS.highlights.set('same-layer-active-match', new Highlight(...matches.slice(active, active + 1)));
  // `scrollIntoView` would scroll the host too.
  const { top = 0, bottom = 0 } = matches[active]?.getBoundingClientRect() ?? {};
  if (top < 0 || bottom > window.innerHeight)
    window.scrollBy({ top: top - window.innerHeight / 2, behavior: 'instant' });
}

/** Finds a text in the main frame, moves by that many matches, or with undefined clears the marks. */
export function search(web: ControlledWeb, step: string | 1 | -1 | undefined): void {
  const window = web.navigator.shown?.page?.window;
  const last = window && searches.get(window);
  if (step === undefined) return last && show(window, [], 0);
  if (typeof step === 'number' && !last?.matches.length) return;
  const matches = typeof step === 'number' ? last!.matches : window ? findMatches(window, step) : [];
  const active = typeof step === 'number' ? (last!.active + step + matches.length) % matches.length : 0;
  if (window) show(window, matches, active);
  web.tell('onSearchResultReceive', {
    activeMatchOrdinal: active,
    numberOfMatches: matches.length,
    isDoneCounting: true,
  });
}
