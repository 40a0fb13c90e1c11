import { watch, type FSWatcher } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isInside } from '../files/paths.js';

/** Editors save in several steps. */
const SETTLE_MS = 30;
const RETRY_MS = 100;

/**
 * Watches only what the app has used, so a large project costs nothing and a test report reloads nothing.
 * It watches the folder round a file, because editors save by replacing the file.
 */
export class FileWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly paths = new Set<string>();
  /** Folders that were watched and have gone, as a bundler's output does. */
  private readonly lost = new Set<string>();
  private readonly changedPaths = new Set<string>();
  private timer?: NodeJS.Timeout;
  private retry?: NodeJS.Timeout;
  private isClosed = false;

  /** `onChange` gets the paths that have changed since its last call. */
  constructor(private readonly onChange: (paths: string[]) => void) {}

  /** The file need not exist yet. */
  addFile(file: string): void {
    this.paths.add(file);
    this.watchFolder(dirname(file));
  }

  /** Any file directly in the folder counts, apart from dotfiles and editors' backups. */
  addFolder(folder: string): void {
    this.paths.add(folder);
    this.watchFolder(folder);
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
    clearTimeout(this.retry);
    for (const watcher of this.watchers.values()) watcher.close();
  }

  /** False where the folder does not exist yet. The next use of the file tries again. */
  private watchFolder(folder: string): boolean {
    if (this.isClosed || this.watchers.has(folder)) return true;
    try {
      const watcher = watch(folder, (event, name) => {
        if (event === 'rename' && name === basename(folder)) this.lose(folder);
        this.heard(folder, name ?? '');
      });
      watcher.on('error', () => this.lose(folder));
      this.watchers.set(folder, watcher);
      return true;
    } catch {
      return false;
    }
  }

  /** A watcher stays with the folder that was removed, and never hears of a new one at its path. */
  private lose(gone: string): void {
    for (const [folder, watcher] of this.watchers) {
      if (!isInside(gone, folder)) continue;
      watcher.close();
      this.watchers.delete(folder);
      this.lost.add(folder);
    }
    this.lookForLost();
  }

  private lookForLost(): void {
    clearTimeout(this.retry);
    if (this.isClosed || this.lost.size === 0) return;
    this.retry = setTimeout(() => {
      for (const folder of this.lost)
        if (this.watchFolder(folder) && this.lost.delete(folder)) this.changed(folder);
      this.lookForLost();
    }, RETRY_MS).unref();
  }

  private heard(folder: string, name: string): void {
    if (this.paths.has(join(folder, name)) || (this.paths.has(folder) && !/^\.|~$/.test(name)))
      this.changed(join(folder, name));
  }

  private changed(path: string): void {
    this.changedPaths.add(path);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const paths = [...this.changedPaths];
      this.changedPaths.clear();
      this.onChange(paths);
    }, SETTLE_MS);
  }
}
