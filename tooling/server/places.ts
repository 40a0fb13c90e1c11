import { SourceMap, type SourceMapPayload } from 'node:module';
import { resolve } from 'node:path';
import { isFile } from '../files/paths.js';
import type { Bundle } from './bundle.js';

/** Says where in the user's files the frames of a stack lie. */
export class Places {
  private readonly maps = new Map<string, SourceMap | undefined>();

  /** The maps' sources start with `../`, and go on from `root`. `name` gives a file as messages name it. */
  constructor(
    private readonly files: Bundle,
    private readonly root: string,
    private readonly name: (file: string) => string,
  ) {}

  /** `frames` are such as `app.js:12:3`, innermost first. Gives `file:line` for the first that the user wrote. */
  find(frames: readonly string[]): string | undefined {
    for (const frame of frames) {
      const [chunk = '', line, column] = frame.split(':');
      const entry = this.mapOf(chunk)?.findEntry(Number(line) - 1, Number(column) - 1);
      // A line that has no mapping gets the last one before it.
      if (!entry || !('originalSource' in entry) || entry.generatedLine !== Number(line) - 1) continue;
      const file = resolve(this.root, entry.originalSource.slice('../'.length));
      if (isFile(file)) return `${this.name(file)}:${entry.originalLine + 1}`;
    }
    return undefined;
  }

  private mapOf(chunk: string): SourceMap | undefined {
    const text = this.files.get(`${chunk}.map`);
    if (text && !this.maps.has(chunk))
      this.maps.set(chunk, new SourceMap(JSON.parse(String(text)) as SourceMapPayload));
    return this.maps.get(chunk);
  }
}
