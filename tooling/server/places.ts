import { SourceMap, type SourceMapPayload } from 'node:module';
import { relative, resolve } from 'node:path';
import { isFile, withSlashes } from '../files/paths.js';
import type { Bundle } from './bundle.js';

/** Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  /** The file as messages name it. */
  readonly name: string;
  readonly line: number;
  readonly column: number;
}

/** How the app's source maps name a file. */
export const nameInMap = (root: string, file: string): string => `../${withSlashes(relative(root, file))}`;

/** Says where in the user's files the frames of a stack lie. */
export class Places {
  private readonly maps = new Map<string, SourceMap | undefined>();

  /** `root` is the one that `nameInMap` was given. `name` gives a file as messages name it. */
  constructor(
    private readonly files: Bundle,
    private readonly root: string,
    private readonly name: (file: string) => string,
  ) {}

  /** `frames` are such as `app.js:12:3`, innermost first. Gives those that the user wrote. */
  list(frames: readonly string[]): Place[] {
    return frames.flatMap((frame) => {
      const [chunk = '', line, column] = frame.split(':');
      const entry = this.mapOf(chunk)?.findEntry(Number(line) - 1, Number(column) - 1);
      // A line that has no mapping gets the last one before it.
      if (!entry || !('originalSource' in entry) || entry.generatedLine !== Number(line) - 1) return [];
      const file = resolve(this.root, entry.originalSource.slice('../'.length));
      return isFile(file)
        ? { file, name: this.name(file), line: entry.originalLine + 1, column: entry.originalColumn + 1 }
        : [];
    });
  }

  private mapOf(chunk: string): SourceMap | undefined {
    const text = this.files.get(`${chunk}.map`);
    if (text && !this.maps.has(chunk))
      this.maps.set(chunk, new SourceMap(JSON.parse(String(text)) as SourceMapPayload));
    return this.maps.get(chunk);
  }
}
