import { appSandbox } from '../../sandbox/app-sandbox.js';
import type { Entry } from '../../sandbox/entries.js';
import { FileError } from '../../sandbox/file-error.js';
import type { OpenFile } from '../../sandbox/open-files.js';
import { directoryOf } from '../../sandbox/paths.js';
import { asyncForm } from '../support/async-form.js';

/** For each locked file, the openings that hold a lock, and whether that is exclusive. */
const locks = /* @__PURE__ */ new WeakMap<Entry, Map<OpenFile, boolean>>();
let waiting: (() => void)[] = [];

function takeLock(open: OpenFile, exclusive: boolean): boolean {
  const holders = locks.get(open.entry) ?? new Map<OpenFile, boolean>();
  if ([...holders].some(([other, isExclusive]) => other !== open && (exclusive || isExclusive))) return false;
  locks.set(open.entry, holders.set(open, exclusive));
  return true;
}

export function releaseLock(open: OpenFile): void {
  if (!locks.get(open.entry)?.delete(open)) return;
  const woken = waiting;
  waiting = [];
  for (const wake of woken) wake();
}

/** What `open` gives. */
export class File {
  constructor(readonly fd: number) {}

  get path(): string {
    return this.open.entry.path ?? '';
  }

  get name(): string {
    return this.open.entry.name;
  }

  getParent(): string {
    return directoryOf(this.path);
  }

  lock(...args: unknown[]): Promise<void> | undefined {
    return asyncForm(async (exclusive: boolean = false) => {
      while (!takeLock(this.open, exclusive)) await new Promise<void>((wake) => waiting.push(wake));
    })(...args);
  }

  tryLock(exclusive = false): void {
    if (!takeLock(this.open, exclusive)) throw new FileError('EAGAIN', `${this.path} is locked`);
  }

  unlock(): void {
    releaseLock(this.open);
  }

  private get open(): OpenFile {
    return appSandbox().descriptors.get(this.fd);
  }
}
