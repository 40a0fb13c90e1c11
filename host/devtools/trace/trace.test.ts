import { describe, expect, test } from 'vitest';
import { MOST_TRACE_BYTES } from './format.js';
import { parseTrace, readTrace } from './parse-trace.js';
import { stringifyTrace } from './stringify-trace.js';
import { LONGEST_TEXT, toJson } from './to-json.js';
import { TraceLog } from './trace-log.js';

const tag = { id: '地图', type: 'native/map', embedId: '1' };
const down = {
  kind: 'gesture',
  name: 'Down',
  tag,
  payload: { x: 1 },
  answer: { result: true, stopPropagation: true },
  receiver: 'component',
};

function logOf(count, capacity?) {
  const log = new TraceLog(capacity);
  for (let added = 0; added < count; added++) log.add(down);
  return log;
}
const seqs = (entries) => entries.map(({ seq }) => seq);

describe('the log', () => {
  test('keeps the latest entries and counts the rest', () => {
    const log = logOf(5, 3);
    expect([seqs(log.toTrace().entries), log.dropped]).toEqual([[3, 4, 5], 2]);
    expect([log.at(0).seq, log.at(2).seq, log.at(3), log.at(-1)]).toEqual([3, 5, undefined, undefined]);
    expect([seqs(log.after(4)), seqs(log.after(5)), seqs(log.after(1))]).toEqual([[5], [], [3, 4, 5]]);
  });

  test('pauses, and numbers on after a clear', () => {
    const log = logOf(5, 3);
    const heard = [];
    log.subscribe((entry) => heard.push(entry));
    log.clear();
    log.paused = true;
    log.add(down);
    log.paused = false;
    log.add(down);
    expect([seqs(log.after(0)), seqs(heard), log.dropped]).toEqual([[6], [6], 0]);
  });

  test('takes 300,000 entries, and the 100,000 kept survive a file', () => {
    const trace = parseTrace(stringifyTrace(logOf(300_000).toTrace()));
    expect([trace.entries.length, trace.dropped, trace.entries[0].seq]).toEqual([100_000, 200_000, 200_001]);
  });

  test('refuses a capacity that keeps nothing', () => {
    expect(() => new TraceLog(0)).toThrow('capacity must be a whole number from 1, not 0');
  });
});

describe('a file', () => {
  const trace = logOf(2).toTrace();
  const text = stringifyTrace(trace);
  const edited = (change) => JSON.stringify({ ...trace, ...change });
  const withEntry = (change) => edited({ entries: [trace.entries[0], { ...trace.entries[1], ...change }] });
  const [beforeId, afterId] = text.split('地图');

  test.each([
    ['text', text],
    ['text with a BOM and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['UTF-8', Buffer.from(text)],
    ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
    ['UTF-8 with a BOM', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16LE without a BOM', Buffer.from(text, 'utf16le')],
    ['UTF-16BE without a BOM', Buffer.from(text, 'utf16le').swap16()],
  ])('opens whole as %s', (_, file) => expect(parseTrace(file)).toEqual(trace));

  test.each([
    ['empty', ' \n', 'not-a-trace', 'The file is empty'],
    ['HTML', '<html>', 'not-a-trace', 'not JSON'],
    ['other JSON', '[1]', 'not-a-trace', 'lacks "format"'],
    ['a zip', Buffer.from('PK\x03\x04'), 'not-a-trace', 'show-trace'],
    ['cut short', text.slice(0, -30), 'damaged', 'cut short'],
    [
      'GBK',
      Buffer.concat([Buffer.from(beforeId), Buffer.from('b5d8cdbc', 'hex'), Buffer.from(afterId)]),
      'damaged',
      'GBK',
    ],
    [
      'newer',
      edited({ version: 3, entries: 'new shape' }),
      'newer-version',
      'version 3, and this release reads up to version 2',
    ],
    ['without a version', edited({ version: '1' }), 'damaged', '"version"'],
    ['without entries', edited({ entries: null }), 'damaged', '"entries" in the header should be a list'],
    ['with a null entry', edited({ entries: [null] }), 'damaged', 'entry 1 should be an object'],
    [
      'with an unknown kind',
      withEntry({ kind: 'tap' }),
      'damaged',
      '"kind" in entry 2 should be one of lifecycle',
    ],
    ['with a bad tag', withEntry({ tag: { id: 1 } }), 'damaged', '"tag" in entry 2'],
    ['without an answer', withEntry({ answer: undefined }), 'damaged', '"answer" in entry 2'],
    [
      'nested without end',
      text.replace('{"x":1}', `${'{"x":'.repeat(5000)}1${'}'.repeat(5000)}`),
      'damaged',
      'at most 32 deep',
    ],
  ])('that is %s is refused with the cause', (_, file, code, message) => {
    expect(() => parseTrace(file)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(message) }),
    );
  });

  test('that is too large is refused before it is read', async () => {
    await expect(readTrace({ size: MOST_TRACE_BYTES + 1 })).rejects.toThrow(
      '129 MB, and a trace is at most 128 MB',
    );
    expect(await readTrace(new Blob([text]))).toEqual(trace);
  });

  test('is never written too large to open', () => {
    const written = stringifyTrace(logOf(100, 90).toTrace(), 5000);
    const { entries, dropped } = parseTrace(written);
    expect(Buffer.byteLength(written)).toBeLessThanOrEqual(5000);
    expect([entries.at(-1).seq, entries.length + dropped]).toEqual([100, 100]);
    expect(entries.length).toBeGreaterThan(10);
  });

  test('of version 1 keeps opening', () => {
    const saved = `{"format":"same-layer-trace","version":1,"startedAt":"2026-12-21T12:00:00.000Z","dropped":0,"entries":[
{"seq":1,"time":4.5,"kind":"visibility","name":"visible","tag":{"id":"a","type":"native/a","embedId":"1"},"payload":{"visibility":true}},
{"seq":2,"time":9,"kind":"mouse","name":"Press","payload":{"x":1},"answer":{"result":false,"stopPropagation":true},"receiver":"page"}]}`;
    expect(parseTrace(saved)).toEqual(JSON.parse(saved));
  });
});

describe('a payload', () => {
  test('is read through its getters, without calling anything else', () => {
    class ResourceError {
      getErrorCode = () => 404;
      isMainFrame() {
        return true;
      }
      cancel() {
        throw new Error('called');
      }
    }
    expect(toJson({ error: new ResourceError(), none: undefined })).toEqual({
      error: { errorCode: 404, isMainFrame: true },
    });
  });

  test('says how much of a long text it leaves out, and survives a cycle', () => {
    const payload = { src: 'x'.repeat(LONGEST_TEXT + 7) };
    payload.self = payload;
    expect(toJson(payload).src).toMatch(/x… \(7 more characters\)$/);
  });
});
