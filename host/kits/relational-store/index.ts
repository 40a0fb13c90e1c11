import type { SqlJsStatic } from 'sql.js';
import { describeError } from '../../../native-components/base/diagnostics.js';
import { appSandbox } from '../../sandbox/app-sandbox.js';
import { asyncForm } from '../support/async-form.js';
import { contextDirectory } from '../support/context.js';
import { checkParameter, checkString } from '../support/parameters.js';
import { Connection } from './connection.js';
import { rdbError } from './errors.js';
import { RdbStore } from './rdb-store.js';
import { writingForm } from './statements.js';

export { RdbPredicates } from './predicates.js';
export { RebuildType, TransactionType } from './rdb-store.js';
export { ColumnType } from './result-set.js';
export { ConflictResolution } from './statements.js';

export enum SecurityLevel {
  S1 = 1,
  S2 = 2,
  S3 = 3,
  S4 = 4,
}

interface StoreConfig {
  name: string;
  securityLevel?: SecurityLevel;
  customDir?: string;
  rootDir?: string;
  isReadOnly?: boolean;
}

let sqlite: Promise<SqlJsStatic> | undefined;

/** SQLite is about a megabyte, so it is loaded when the first store is opened. */
const loadSqlite = (): Promise<SqlJsStatic> =>
  (sqlite ??= import('sql.js/dist/sql-wasm-inline.js').then(({ default: start }) => start()));

function pathOf(context: unknown, config: StoreConfig): string {
  const root = config?.rootDir ?? `${contextDirectory(context, 'databaseDir')}/rdb`;
  checkParameter(
    /^[^/]+$/.test(checkString(config?.name, 'name')),
    'name must be a file name, without a path',
  );
  return [root, config.customDir, config.name].filter(Boolean).join('/');
}

function connect(library: SqlJsStatic, path: string, isReadOnly: boolean): Connection {
  try {
    return new Connection(library, path, isReadOnly);
  } catch (cause) {
    throw rdbError('invalidPath', describeError(cause));
  }
}

export const getRdbStore = asyncForm((context: unknown, config: StoreConfig) => {
  const path = pathOf(context, config);
  checkParameter(config.securityLevel! in SecurityLevel, 'securityLevel must be a SecurityLevel');
  return loadSqlite().then((library) => {
    const connection = connect(library, path, Boolean(config.isReadOnly ?? config.rootDir));
    // A file that is not a database fails here, not at the app's first statement.
    connection.read('SELECT count(*) FROM sqlite_master');
    return new RdbStore(connection);
  });
});

export const deleteRdbStore = writingForm((context: unknown, config: string | StoreConfig) => {
  const { files } = appSandbox();
  const file = files.find(pathOf(context, typeof config === 'string' ? { name: config } : config));
  if (file) files.remove(file);
});
