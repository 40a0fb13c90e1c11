import type { Database, SqlJsStatic } from 'sql.js';
import { appSandbox } from '../../sandbox/app-sandbox.js';
import type { FileEntry } from '../../sandbox/entries.js';
import { directoryOf } from '../../sandbox/paths.js';
import { checkParameter } from '../support/parameters.js';
import { rdbError, toRdbError } from './errors.js';

/** An INTEGER is a bigint, and a REAL a number. */
export type Cell = null | bigint | number | string | Uint8Array;

export interface Outcome {
  readonly columns: string[];
  readonly rows: Cell[][];
  /** How many rows it changed, and the id of the last that was inserted. */
  readonly changes: number;
  readonly rowId: number;
}

const PAGE = 4096;

/** The connection that has written to each file, and not yet committed. */
const writers = new WeakMap<FileEntry, Connection>();

function toBindable(value: unknown): null | number | string | Uint8Array {
  if (value == null) return null;
  if (typeof value === 'boolean') return Number(value);
  if (typeof value === 'bigint') return String(value);
  const isPlain = typeof value === 'number' || typeof value === 'string' || value instanceof Uint8Array;
  checkParameter(isPlain, 'A value must be a number, a string, a boolean, a Uint8Array or null');
  return value;
}

function differs(one: Uint8Array, other: Uint8Array, from: number): boolean {
  for (let at = from; at < from + PAGE; at++) if (one[at] !== other[at]) return true;
  return false;
}

/** SQLite works on a copy in memory of a file in the sandbox. Each commit writes the changed pages back. */
export class Connection {
  private database: Database | undefined;
  private file: FileEntry;
  /** The revision of the file that the copy was made from. */
  private revision = -1;
  private isInTransaction = false;
  private isClosed = false;

  constructor(
    private readonly sqlite: SqlJsStatic,
    readonly path: string,
    private readonly isReadOnly: boolean,
  ) {
    const { files } = appSandbox();
    if (!isReadOnly) files.makeDirectories(directoryOf(path));
    if (!isReadOnly) files.getOrCreate(path);
    this.file = files.file(path);
  }

  /** Another connection to the same file. */
  another(): Connection {
    return new Connection(this.sqlite, this.path, this.isReadOnly);
  }

  read(sql: string, args: readonly unknown[] = []): Outcome {
    const values = args.map(toBindable);
    const database = this.upToDate();
    try {
      const statement = database.prepare(sql);
      try {
        statement.bind(values);
        const rows: Cell[][] = [];
        const get = statement.get.bind(statement) as (bound: null, options: object) => Cell[];
        while (statement.step()) rows.push(get(null, { useBigInt: true }));
        const [changes, rowId] = database.exec('SELECT changes(), last_insert_rowid()')[0]!.values[0] as [
          number,
          number,
        ];
        return { columns: statement.getColumnNames(), rows, changes, rowId };
      } finally {
        statement.free();
      }
    } catch (cause) {
      throw toRdbError(cause);
    }
  }

  /** Outside a transaction, the file has the change when this returns. */
  write(sql: string, args?: readonly unknown[]): Outcome {
    const isControl = /^\s*(BEGIN(\s+DEFERRED)?\s*;?\s*$|COMMIT|END|ROLLBACK)/i.test(sql);
    this.upToDate();
    if (!isControl && (writers.get(this.file) ?? this) !== this)
      throw rdbError('locked', 'another transaction is writing');
    if (!isControl) writers.set(this.file, this);
    try {
      return this.read(sql, args);
    } finally {
      this.settle();
    }
  }

  close(): void {
    if (writers.get(this.file) === this) writers.delete(this.file);
    this.database?.close();
    [this.database, this.isClosed] = [undefined, true];
  }

  private upToDate(): Database {
    const file = appSandbox().files.find(this.path);
    if (this.isClosed || file?.kind !== 'file')
      throw rdbError('closed', `${this.path} was closed or deleted`);
    if (this.database && file === this.file && file.revision === this.revision) return this.database;
    this.database?.close();
    [this.file, this.revision] = [file, file.revision];
    const database = (this.database = new this.sqlite.Database(file.bytes.slice()));
    if (this.isReadOnly) database.run('PRAGMA query_only = 1');
    if (this.isInTransaction) database.run('BEGIN');
    return database;
  }

  /** Saves, unless a transaction is open. Some failures end one, so SQLite is asked. */
  private settle(): void {
    const database = this.database!;
    try {
      database.run('BEGIN; COMMIT');
      this.isInTransaction = false;
    } catch (cause) {
      this.isInTransaction = /within a transaction/.test(String(cause));
    }
    if (this.isInTransaction || writers.get(this.file) !== this) return;
    writers.delete(this.file);
    if (!this.isReadOnly) this.save(database);
  }

  private save(database: Database): void {
    const { files } = appSandbox();
    try {
      // Exporting opens the database anew, which forgets this setting.
      const foreignKeys = Number(database.exec('PRAGMA foreign_keys')[0]!.values[0]![0]);
      const bytes = database.export();
      database.run(`PRAGMA foreign_keys = ${foreignKeys}`);
      if (bytes.length !== this.file.size) files.truncate(this.file, bytes.length);
      const old = this.file.bytes;
      for (let at = 0; at < bytes.length; at += PAGE)
        if (differs(bytes, old, at)) files.write(this.file, bytes.subarray(at, at + PAGE), at);
      this.revision = this.file.revision;
    } catch (cause) {
      // The next call starts from the file again, so the change that failed is undone.
      this.revision = -1;
      throw toRdbError(cause);
    }
  }
}
