import { readText } from '../../files/read-text.js';
import { escapeHtml } from '../host-page.js';
import { readerPage } from './reader-page.js';

/** A source file as text, in which line N has the id `LN`. */
export function sourcePage(file: string, name: string): string {
  const lines = readText(file)
    .split('\n')
    .map((line, index) => `<li id="L${index + 1}">${escapeHtml(line) || ' '}</li>`);
  return readerPage(name, `<h1>${escapeHtml(name)}</h1><ol class="source">${lines.join('')}</ol>`);
}
