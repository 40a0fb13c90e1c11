// The files of this folder use neither the DOM nor Node, because the server and the browser both prepare pages.

/** Lets the Web component reach a page before the page's own scripts run, and leaves no trace in it. */
export const DOCUMENT_START_CODE: string =
  "try{window.frameElement?.[Symbol.for('same-layer.documentStart')]?.(window)}" +
  'finally{document.currentScript.remove()}';

export const DOCUMENT_START_TAG: string = `<script>${DOCUMENT_START_CODE}</script>`;

const SPACE_OR_COMMENT = /[ \t\n\f\r]+|<!--(?:-?>|[^]*?--!?>)|<\?[^>]*>|<!(?!--)[^>]*>/y;
// No two alternatives match the same text, so a tag that never closes cannot make it backtrack for ever.
const OPENING_TAGS = ['html', 'head'].map(
  (name) => new RegExp(`<${name}(?=[\\s/>])(?:=\\s*"[^"]*"|=\\s*'[^']*'|=(?!\\s*["'])|[^=>])*>`, 'iy'),
);
/** A byte order mark, decoded or still as three bytes. */
const BYTE_ORDER_MARK = /\uFEFF|\xEF\xBB\xBF/y;

/**
 * The hook goes where the parser would open `<head>` anyway. A script before the doctype would put the page in
 * quirks mode, and one before `<head>` would cost that tag its attributes.
 */
export function findHookPlace(html: string): number {
  let at = 0;
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    const found = pattern.test(html);
    if (found) at = pattern.lastIndex;
    return found;
  };
  skip(BYTE_ORDER_MARK);
  for (const tag of OPENING_TAGS) {
    while (skip(SPACE_OR_COMMENT));
    skip(tag);
  }
  return at;
}

export function injectDocumentStart(html: string): string {
  const at = findHookPlace(html);
  return html.slice(0, at) + DOCUMENT_START_TAG + html.slice(at);
}
