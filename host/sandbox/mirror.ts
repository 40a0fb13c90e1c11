import { type Entry, walk } from './entries.js';
import { isStored, STORED_ROOTS } from './paths.js';
import type { Sandbox } from './sandbox.js';

/** By path, parents first: a file's bytes, a directory, or nothing any more. */
export type FileChanges = [path: string, content: Uint8Array | 'directory' | 'removed'][];

const revisionOf = (entry: Entry): number => (entry.kind === 'file' ? entry.revision : 0);

/** Keeps a Worker's copy of the files in step with its host's. Each side has one, and changes ride on messages. */
export class Mirror {
  /** What the other side has. */
  private known = new Map<string, { entry: Entry; revision: number }>();
  private isDirty = true;
  readonly stop: () => void;

  constructor(private readonly sandbox: Sandbox) {
    this.stop = sandbox.changed.subscribe(() => (this.isDirty = true));
  }

  /** What has changed here since the last call. */
  takeChanges(): FileChanges {
    if (!this.isDirty) return [];
    this.isDirty = false;
    const entries = STORED_ROOTS.flatMap((root) => [...walk(this.sandbox.files.get(root))].slice(1));
    const [before, now] = [
      this.known,
      new Map(entries.map((entry) => [entry.path!, { entry, revision: revisionOf(entry) }])),
    ];
    this.known = now;
    const changes: FileChanges = [...before.keys()]
      .filter((path) => !now.has(path))
      .map((path) => [path, 'removed']);
    for (const [path, { entry, revision }] of now)
      if (before.get(path)?.entry !== entry || before.get(path)!.revision !== revision)
        changes.push([path, entry.kind === 'file' ? entry.bytes.slice() : 'directory']);
    return changes;
  }

  apply(changes: FileChanges): void {
    const { files } = this.sandbox;
    for (const [path, content] of changes.filter(([path]) => isStored(path))) {
      const old = files.find(path);
      if (old && (content === 'removed' || (content === 'directory') !== (old.kind === 'directory')))
        files.remove(old);
      this.known.delete(path);
      if (content === 'removed') continue;
      if (content === 'directory') files.makeDirectories(path);
      else this.sandbox.write(path, content);
      const entry = files.get(path);
      this.known.set(path, { entry, revision: revisionOf(entry) });
    }
  }
}
