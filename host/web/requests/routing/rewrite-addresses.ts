// A browser asks nobody about a scheme that it does not know, so such addresses are changed in the text.
// Links, iframes and same-layer tags are left as written: the app hears of those by their own addresses.

type Move = (root: string) => string;

/** The scheme and host of an address that is not the browser's own to load. */
const FOREIGN_ROOT = String.raw`(?!(?:https?|wss?):)[a-z][a-z\d+.-]{0,31}://[^/?#\s"'<>)\x60\\]*`;
const after = (start: string): RegExp => new RegExp(`(${start})(${FOREIGN_ROOT})(/?)`, 'gi');

const IN_CSS = after(String.raw`url\(\s*(?:["']|&quot;)?|@import\s*["']`);
const IN_SCRIPT = after(String.raw`(?:\bfrom|\bimport|\bimport\(|\bimportScripts\()\s*["'\x60]`);
const IN_TAG = after(String.raw`\s(?:src|href|poster|srcset)\s*=\s*["']?|[\dwx],\s+`);
const TAG = /<(?:(embed|object|param)|script|link|base|img|image|input|source|video|audio|track)\s[^<>]*>/gi;

const replaceIn = (text: string, pattern: RegExp, move: Move): string =>
  text.replace(pattern, (_, start: string, root: string) => start + move(`${root}/`));

export const rewriteCss = (css: string, move: Move): string => replaceIn(css, IN_CSS, move);

export const rewriteScript = (script: string, move: Move): string => replaceIn(script, IN_SCRIPT, move);

export function rewriteHtml(html: string, move: Move): string {
  const tagsMoved = html.replace(TAG, (tag, isSameLayer?: string) =>
    isSameLayer ? tag : replaceIn(tag, IN_TAG, move),
  );
  return rewriteScript(rewriteCss(tagsMoved, move), move);
}
