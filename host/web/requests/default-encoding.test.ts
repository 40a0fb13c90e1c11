import { expect, it } from 'vitest';
import { defaultEncoding } from './default-encoding.js';

it('ASCII, ANSI and unknown names leave UTF-8', () => {
  expect(['ASCII', 'ansi', 'UTF-8', 'no-such', '', undefined].map(defaultEncoding).filter(Boolean)).toEqual(
    [],
  );
  expect(['GBK', 'koi8-r', 'Big5'].map(defaultEncoding)).toEqual(['gbk', 'koi8-r', 'big5']);
});
