import { isUtf8 } from 'node:buffer';
import sniffEncoding from 'html-encoding-sniffer';
import { sniffUtf16 } from '../../host/web/markup/page-start.js';
import { injectDocumentStart } from '../../host/web/markup/document-start.js';

export interface PreparedPage {
  body: Buffer;
  /** Goes in the Content-Type header, since the hook may push a `<meta charset>` out of the browser's sight. */
  charset: string;
  /** The page names no encoding and is not UTF-8. */
  guessed: boolean;
}

export interface PageOptions {
  /** The charset of the Content-Type header that the page came with. */
  charset?: string;
  /** Edits the markup. It sees each byte as one character, so it must add only ASCII. */
  rewrite?: (html: string) => string;
}

const UNDECLARED = 'undeclared';

function declaredEncoding(bytes: Buffer, transportLayerEncodingLabel?: string): string {
  const options = { transportLayerEncodingLabel, defaultEncoding: UNDECLARED };
  const early = sniffEncoding(bytes, options);
  if (early !== UNDECLARED) return early;
  // The standard looks at the first 1,024 bytes, but browsers also honour a later declaration.
  const late = /<meta\s[^>]{0,200}charset[^>]{0,200}>/i.exec(bytes.toString('latin1', 0, 2 ** 16));
  return late ? sniffEncoding(Buffer.from(late[0], 'latin1'), options) : UNDECLARED;
}

/** Adds the document-start hook. The page keeps its encoding, which its scripts and forms inherit. */
export function preparePage(original: Buffer, { charset, rewrite }: PageOptions = {}): PreparedPage {
  const utf16 = sniffUtf16(original);
  // The byte order mark outranks a stale <meta charset>, even where no header is sent.
  const bytes = utf16 ? Buffer.from(`\uFEFF${new TextDecoder(utf16).decode(original)}`) : original;
  const declared = declaredEncoding(bytes, charset);
  const guessed = declared === UNDECLARED && !isUtf8(bytes);
  const html = injectDocumentStart(bytes.toString('latin1'));
  return {
    body: Buffer.from(rewrite?.(html) ?? html, 'latin1'),
    // ArkWeb's default is UTF-8, not the browser's windows-1252.
    charset: declared === UNDECLARED ? (guessed ? 'GB18030' : 'UTF-8') : declared,
    guessed,
  };
}
