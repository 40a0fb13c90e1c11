import { expect, it } from 'vitest';
import { readHistory } from './saved-history.js';

const bytes = (text) => new TextEncoder().encode(text);

it('version 1 opens', () => {
  const saved =
    '{"version":1,"index":0,"entries":[{"url":"https://a.example/","title":"A","scroll":{"x":0,"y":9}}]}';
  expect(readHistory(bytes(saved))).toMatchObject({
    index: 0,
    entries: [{ url: 'https://a.example/', title: 'A', scroll: { y: 9 } }],
  });
});

it.each([
  '',
  '\0\x01',
  '{"version":2,"index":-1,"entries":[]}',
  '{"version":1,"index":3,"entries":[{"url":"https://a.example/"}]}',
])('%j is error 401', (text) =>
  expect(() => readHistory(bytes(text))).toThrow(expect.objectContaining({ code: 401 })),
);
