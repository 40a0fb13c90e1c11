import { describeError, type Diagnostic } from '../../native-components/base/diagnostics.js';
import type { RecordStorage } from './browser-storage.js';
import { FileError } from './file-error.js';
import type { Records } from './stored-format.js';

const CURE =
  "Free some disk space, allow this site to store data, or reset the app in the inspector's Storage panel.";

/** Takes a sandbox's changes to its storage, in order, one transaction at a time. */
export class Saver {
  /** In bytes: what the browser had room for when the app started. */
  room = Infinity;
  /** Changes that the storage has not confirmed. Each write holds them all, so none builds on a lost one. */
  private readonly unconfirmed: Records = new Map();
  private saving: Promise<void> | undefined;
  private failure: FileError | undefined;
  private isStopped = false;

  constructor(
    private readonly storage: RecordStorage,
    private readonly takeChanges: () => Records,
    private readonly report: (diagnostic: Diagnostic) => void,
  ) {}

  /** Throws if a change could not be kept. A removal may go ahead, since it is the way out of a full storage. */
  admit(growth: number | undefined, addedSinceStart = 0): void {
    if (this.isStopped || (this.failure && growth !== undefined)) throw this.failure;
    if (growth !== undefined && growth > 0 && addedSinceStart + growth > this.room)
      throw this.complain(new DOMException('there is no room for this write', 'QuotaExceededError'));
  }

  /** Saves as soon as the code that is running has finished. */
  schedule(): void {
    this.saving ??= Promise.resolve().then(() => this.saveAll());
  }

  /** Resolves once every change so far is stored. */
  async saved(): Promise<void> {
    if (!this.saving) return;
    await this.saving;
    if (this.failure) throw this.failure;
  }

  /** Does what can be done synchronously, because the page is going away. */
  saveBeforeLeaving(): void {
    const changes = this.pendingChanges();
    if (changes.size > 0 && !this.storage.journal(changes)) this.storage.write(changes).catch(() => {});
  }

  /** From now on every change is refused, and what is stored stays as it is. */
  stop(failure: FileError): void {
    [this.isStopped, this.failure] = [true, failure];
  }

  /** Reports that the browser's storage failed, and gives the error that the app gets for it. */
  complain(cause: unknown): FileError {
    const isFull = (cause as Error | null)?.name === 'QuotaExceededError';
    const problem = `the browser's storage is ${isFull ? 'full' : 'blocked'} (${describeError(cause)})`;
    this.report({
      code: isFull ? 'storage-full' : 'storage-blocked',
      kind: 'error',
      message: `The app's files cannot be saved: ${problem}.`,
      cure: CURE,
    });
    return new FileError(isFull ? 'ENOSPC' : 'EIO', problem);
  }

  private pendingChanges(): Records {
    if (this.isStopped) return new Map();
    for (const [key, value] of this.takeChanges()) this.unconfirmed.set(key, value);
    return new Map(this.unconfirmed);
  }

  private async saveAll(): Promise<void> {
    try {
      for (let changes = this.pendingChanges(); changes.size > 0; changes = this.pendingChanges()) {
        await this.storage.write(changes);
        for (const [key, value] of changes)
          if (this.unconfirmed.get(key) === value) this.unconfirmed.delete(key);
        if (!this.isStopped) this.failure = undefined;
      }
    } catch (cause) {
      this.failure = this.complain(cause);
      this.storage.journal(this.pendingChanges());
    }
    this.saving = undefined;
  }
}
