import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import JSON5 from 'json5';
import { sniffUtf16 } from '../../host/web/markup/page-start.js';
import { InputError, messageOf } from './input-error.js';
import { displayPath } from './paths.js';

const LARGEST_SOURCE_MB = 5;

/** Reads a source or settings file in UTF-8 or UTF-16, without its byte order mark and with LF line ends. */
export function readText(file: string): string {
  if (statSync(file).size > LARGEST_SOURCE_MB * 2 ** 20) {
    throw new InputError(
      `${displayPath(file)} is over ${LARGEST_SOURCE_MB} MB, the limit for a source file.`,
    );
  }
  const bytes = readFileSync(file);
  const utf16 = sniffUtf16(bytes);
  const text = new TextDecoder(utf16 ?? 'utf-8').decode(bytes).replace(/\r\n?/g, '\n');
  if (utf16 || isUtf8(bytes)) return text;
  const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
  throw new InputError(
    `${displayPath(file)}:${line}: This line is not UTF-8; the file's encoding may be GBK. Save it as UTF-8.`,
  );
}

/** Reads JSON or JSON5. The caller checks the shape. */
export function readJson(file: string): Record<string, unknown> {
  const text = readText(file);
  let value: unknown;
  try {
    value = JSON5.parse(text);
  } catch (error) {
    const { lineNumber = 1 } = error as { lineNumber?: number };
    const cause = messageOf(error).replace(/^JSON5: | at \d+:\d+$/g, '');
    throw new InputError(`${displayPath(file)}:${lineNumber}: This is not valid JSON: ${cause}.`);
  }
  if (typeof value === 'object' && value !== null) return value as Record<string, unknown>;
  throw new InputError(`${displayPath(file)}:1: This file must hold a JSON object.`);
}
