import type { Diagnostic } from '../../native-components/base/diagnostics.js';
import { Signal } from '../../native-components/base/signal.js';
import type { RecordStorage } from './browser-storage.js';
import { DirectoryEntry, FileEntry } from './entries.js';
import { FileError } from './file-error.js';
import { FileTree } from './file-tree.js';
import { OpenFiles } from './open-files.js';
import { directoryOf, pathOfUri, standardDirectories, STORED_ROOTS } from './paths.js';
import { Saver } from './saver.js';
import { type Records, SANDBOX_VERSION, SETTING_PREFIX, TreeRecords, VERSION_KEY } from './stored-format.js';

export interface SandboxOptions {
  readonly bundleName: string;
  /** The names of the modules that get `files`, `cache` and the like. The first is the entry module. */
  readonly modules: readonly string[];
  readonly storage: RecordStorage;
  readonly report: (diagnostic: Diagnostic) => void;
}

/** One app's files, and the settings that the system keeps about it. Reads and writes are synchronous. */
export class Sandbox {
  readonly bundleName: string;
  readonly files: FileTree;
  readonly descriptors: OpenFiles;
  /** Fires during each change, so a listener should only take note. */
  readonly changed = new Signal();
  private readonly records = new TreeRecords();
  private readonly saver: Saver;
  private readonly settings = new Map<string, unknown>();
  private readonly changedSettings: Records = new Map();
  private freeAtStart = 0;
  private isLeaving = false;

  constructor(private readonly options: SandboxOptions) {
    this.bundleName = options.bundleName;
    this.saver = new Saver(options.storage, () => this.takeChanges(), options.report);
    this.files = new FileTree({
      admit: (growth) => this.saver.admit(growth, this.freeAtStart - this.files.freeBytes),
      changed: (entry, range) => {
        this.records.note(entry, range);
        this.noteChange();
      },
    });
    this.descriptors = new OpenFiles(this.files);
    for (const path of [...STORED_ROOTS, ...standardDirectories(options.modules)])
      this.files.install(path, new DirectoryEntry());
    this.freeAtStart = this.files.freeBytes;
  }

  get entryModule(): string {
    return this.options.modules[0] ?? 'entry';
  }

  /** Reads what is stored. Call it once, before the app runs. It never rejects: the app's writes fail instead. */
  async load(): Promise<void> {
    try {
      const { records, room } = await this.options.storage.read();
      const version = records.get(VERSION_KEY) ?? SANDBOX_VERSION;
      if (version !== SANDBOX_VERSION) return this.refuseVersion(version);
      for (const [key, value] of records) if (key.startsWith(SETTING_PREFIX)) this.settings.set(key, value);
      for (const path of this.records.read(records, this.files)) this.reportDamage(path);
      [this.saver.room, this.freeAtStart] = [room, this.files.freeBytes];
    } catch (cause) {
      this.saver.stop(this.saver.complain(cause));
    }
  }

  /** The content of the file at a path or a `file://` URI, if there is one. It is a view: copy it to keep it. */
  read(pathOrUri: string): Uint8Array<ArrayBuffer> | undefined {
    const entry = this.files.find(pathOfUri(pathOrUri));
    return entry?.kind === 'file' ? entry.bytes : undefined;
  }

  /** Makes or replaces a file, and the directories above it. Text is written as UTF-8. */
  write(path: string, content: Uint8Array | string): void {
    this.files.makeDirectories(directoryOf(path));
    this.files.writeFile(path, typeof content === 'string' ? new TextEncoder().encode(content) : content);
  }

  /** Adds a file that the app can only read, and that is not stored. `load` runs on first use. */
  provide(path: string, load: () => Uint8Array): void {
    this.files.install(path, Object.assign(new FileEntry(load), { readOnly: true }));
  }

  /** What the system remembers about the app, such as its permissions. The app cannot reach it as a file. */
  setting(name: string): unknown {
    return this.settings.get(SETTING_PREFIX + name);
  }

  /** `value` must be plain JSON. */
  setSetting(name: string, value: unknown): void {
    this.saver.admit(0);
    for (const map of [this.settings, this.changedSettings]) map.set(SETTING_PREFIX + name, value);
    this.noteChange();
  }

  /** Resolves once every change so far is stored, and rejects with the device's error if that failed. */
  saved(): Promise<void> {
    return this.saver.saved();
  }

  /** Tells whether the page is going away. While it is, each change is kept without waiting. */
  setLeaving(isLeaving: boolean): void {
    this.isLeaving = isLeaving;
    if (isLeaving) this.saver.saveBeforeLeaving();
  }

  /** Removes all that is stored. The running app can write no more, so start it again. */
  async erase(): Promise<void> {
    this.saver.stop(new FileError('EIO', 'the app was reset'));
    await this.options.storage.clear();
  }

  private noteChange(): void {
    this.saver.schedule();
    if (this.isLeaving) this.saver.saveBeforeLeaving();
    this.changed.emit();
  }

  private takeChanges(): Records {
    const changes = new Map([...this.records.takeChanges(), ...this.changedSettings]);
    this.changedSettings.clear();
    return changes.size > 0 ? changes.set(VERSION_KEY, SANDBOX_VERSION) : changes;
  }

  private refuseVersion(version: unknown): void {
    const problem = `its files were saved in format ${JSON.stringify(version)}, and this release reads ${SANDBOX_VERSION}`;
    this.saver.stop(new FileError('EIO', problem));
    this.options.report({
      code: 'storage-too-new',
      kind: 'error',
      message: `The sandbox of ${this.bundleName} was not opened: ${problem}.`,
      cure: "Update same-layer, or reset the app in the inspector's Storage panel. The stored files are unchanged.",
    });
  }

  private reportDamage(path: string): void {
    this.options.report({
      code: 'storage-damaged',
      kind: 'error',
      message: `The stored data of ${path} is damaged, so the app does not see it.`,
      cure: "Write the file again, or reset the app in the inspector's Storage panel.",
    });
  }
}
