import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { appSandbox } from '../../sandbox/app-sandbox.js';
import { directoryOf } from '../../sandbox/paths.js';
import { asyncForm } from '../support/async-form.js';
import { checkInteger, checkString } from '../support/parameters.js';
import { rdbError } from './errors.js';
import { Statements, writingForm } from './statements.js';

export enum TransactionType {
  DEFERRED = 0,
  IMMEDIATE = 1,
  EXCLUSIVE = 2,
}

export enum RebuildType {
  NONE = 0,
  REBUILT = 1,
  REPAIRED = 2,
}

/** It has a connection of its own, so nothing else sees its changes before `commit`. */
class Transaction extends Statements {
  readonly commit = writingForm(() => this.end('COMMIT'));
  readonly rollback = writingForm(() => this.end('ROLLBACK'));

  private end(sql: string): void {
    try {
      this.connection.write(sql);
    } finally {
      this.connection.close();
    }
  }
}

export class RdbStore extends Statements {
  static {
    nameMissingMethods(Statements, 'Transaction');
    nameMissingMethods(this, 'RdbStore');
  }

  readonly rebuilt = RebuildType.NONE;
  readonly executeSql = writingForm((sql: string, args?: unknown[]) => void this.executeSync(sql, args));
  readonly close = asyncForm(() => this.connection.close());
  readonly backup = writingForm((name: string) => this.copy(this.connection.path, this.beside(name)));
  readonly restore = writingForm((name: string) => this.copy(this.beside(name), this.connection.path));
  readonly createTransaction = asyncForm((options?: { transactionType?: TransactionType }) => {
    const connection = this.connection.another();
    connection.write(`BEGIN ${TransactionType[options?.transactionType ?? TransactionType.DEFERRED]}`);
    return new Transaction(connection);
  });

  /** How many calls of `beginTransaction` are open. They may be nested. */
  private depth = 0;

  get version(): number {
    return Number(this.connection.read('PRAGMA user_version').rows[0]![0]);
  }

  set version(version: number) {
    this.connection.write(`PRAGMA user_version = ${checkInteger(version, 'version')}`);
  }

  beginTransaction(): void {
    this.connection.write(`SAVEPOINT nested${this.depth}`);
    this.depth++;
  }

  commit(): void {
    if (this.depth > 0) this.connection.write(`RELEASE nested${--this.depth}`);
  }

  rollBack(): void {
    if (this.depth === 0) throw rdbError('generic', 'no transaction is open');
    this.connection.write(`ROLLBACK TO nested${--this.depth}`);
    this.connection.write(`RELEASE nested${this.depth}`);
  }

  private beside(name: string): string {
    return checkString(name, 'The name').startsWith('/')
      ? name
      : `${directoryOf(this.connection.path)}/${name}`;
  }

  private copy(from: string, to: string): void {
    const bytes = appSandbox().read(from);
    if (!bytes) throw rdbError('invalidPath', `there is no file ${from}`);
    appSandbox().write(to, bytes.slice());
  }
}
