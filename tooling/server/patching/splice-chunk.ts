import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';

/** New code for whole lines of a chunk. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly code: string;
  /** From the lines of `code` to `source`. */
  readonly mappings: string;
  readonly source: string;
  /** The source's name in the chunk's map. */
  readonly name: string;
}

interface ChunkMap {
  mappings: string;
  sources: string[];
  sourcesContent: string[];
}

const lastFirst = (splices: readonly Splice[]): Splice[] =>
  splices.toSorted((one, other) => other.start - one.start);

const lineCount = (text: string): number => text.split('\n').length;

export const spliceCode = (chunk: string, splices: readonly Splice[]): string =>
  lastFirst(splices).reduce(
    (text, { start, end, code }) => text.slice(0, start) + code + text.slice(end),
    chunk,
  );

/** The source map of what `spliceCode` gives. A renamed variable may move the columns that follow it. */
export function spliceMap(chunk: string, mapText: string, splices: readonly Splice[]): string {
  const map = JSON.parse(mapText) as ChunkMap;
  let lines = decode(map.mappings);
  for (const { start, end, code, mappings, source, name } of lastFirst(splices)) {
    if (!map.sources.includes(name)) map.sources.push(name);
    const index = map.sources.indexOf(name);
    map.sourcesContent[index] = source;
    const own = decode(mappings);
    const added = Array.from({ length: lineCount(code) }, (_, line) =>
      (own[line] ?? []).map(
        ([column, , ...place]) => [column, index, ...place.slice(0, 2)] as SourceMapSegment,
      ),
    );
    const first = lineCount(chunk.slice(0, start)) - 1;
    lines = [...lines.slice(0, first), ...added, ...lines.slice(first + lineCount(chunk.slice(start, end)))];
  }
  return JSON.stringify({ ...map, mappings: encode(lines) });
}
