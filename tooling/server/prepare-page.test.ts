import { describe, expect, it } from 'vitest';
import { DOCUMENT_START_CODE, injectDocumentStart } from '../../host/web/markup/document-start.js';
import { preparePage } from './prepare-page.js';

const HOOK = `<script>${DOCUMENT_START_CODE}</script>`;

describe('the hook goes where the parser opens the head', () => {
  it.each([
    '|',
    '|<embed type="native/a"><head>',
    '<!doctype html>|<title>a</title>',
    '\uFEFF<!-- <head> --> \r\n<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01//EN">\n<HTML lang=zh>\n<!-- -->\n<Head id="a>b">|\n<meta>',
    '<?xml version="1.0"?><!--><!doctype html><html>|<header>',
    '<!doctype html><head>|<script>first()</script>',
    '<!doctype html>|<!-- never closed',
  ])('%j', (marked) => {
    expect(injectDocumentStart(marked.replace('|', ''))).toBe(marked.replace('|', HOOK));
  });

  it('is quick on a tag that never closes', () => {
    const start = performance.now();
    injectDocumentStart(`<html ${'a="b" '.repeat(20_000)}`);
    expect(performance.now() - start).toBeLessThan(1000);
  });
});

describe('a page reads as its author wrote it', () => {
  const gbk = (head: string) => Buffer.from(`${head}<p>\xC4\xE3\xBA\xC3`, 'latin1');
  const utf16 = () => Buffer.from('\uFEFF<!doctype html><meta charset="gbk"><p>你好', 'utf16le');

  it.each([
    ['UTF-8 with no charset', Buffer.from('<p>你好'), 'UTF-8', false],
    ['a byte order mark over a stale meta', Buffer.from('\uFEFF<meta charset=gbk><p>你好'), 'UTF-8', false],
    [
      'declared GBK',
      gbk('<meta http-equiv="Content-Type" content="text/html; charset=gb2312">'),
      'GBK',
      false,
    ],
    ['GBK declared late', gbk(`<!--${' '.repeat(2000)}--><meta charset="GBK">`), 'GBK', false],
    ['undeclared GBK', gbk(''), 'GB18030', true],
    ['UTF-16LE', utf16(), 'UTF-8', false],
    ['UTF-16BE', utf16().swap16(), 'UTF-8', false],
  ])('%s', (_name, bytes, charset, guessed) => {
    const page = preparePage(bytes);
    const text = new TextDecoder(page.charset).decode(page.body);
    expect(page).toMatchObject({ charset, guessed });
    expect(text).toContain(HOOK);
    expect(text).toMatch(/<p>你好$/);
  });
});
