import { appSandbox } from '../../sandbox/app-sandbox.js';
import { type AsyncForm, asyncForm } from '../support/async-form.js';
import { checkParameter, checkString } from '../support/parameters.js';
import type { Connection } from './connection.js';
import { rdbError, toRdbError } from './errors.js';
import { RdbPredicates } from './predicates.js';
import { ResultSet, valueOfCell } from './result-set.js';

export enum ConflictResolution {
  ON_CONFLICT_NONE = 0,
  ON_CONFLICT_ROLLBACK = 1,
  ON_CONFLICT_ABORT = 2,
  ON_CONFLICT_FAIL = 3,
  ON_CONFLICT_IGNORE = 4,
  ON_CONFLICT_REPLACE = 5,
}

type Bucket = Record<string, unknown>;

const onConflict = (conflict?: ConflictResolution): string =>
  conflict ? ConflictResolution[conflict].replace('ON_CONFLICT_', 'OR ') : '';

function entriesOf(values: Bucket): [string, unknown][] {
  checkParameter(typeof values === 'object' && values !== null, 'values must be a ValuesBucket');
  const entries = Object.entries(values).filter(([, value]) => value !== undefined);
  checkParameter(entries.length > 0, 'values must not be empty');
  return entries;
}

/** The asynchronous forms of a write. They report success once it is stored. */
export function writingForm<Result>(work: (...args: never[]) => Result): AsyncForm<Result> {
  return asyncForm((...args) => {
    const result = work(...args);
    return appSandbox()
      .saved()
      .then(
        () => result,
        (cause: unknown) => Promise.reject(toRdbError(cause)),
      );
  });
}

/** What a store and a transaction can both do. */
export class Statements {
  readonly insert = writingForm(this.insertSync.bind(this));
  readonly batchInsert = writingForm(this.batchInsertSync.bind(this));
  readonly batchInsertWithConflictResolution = this.batchInsert;
  readonly update = writingForm(this.updateSync.bind(this));
  readonly delete = writingForm(this.deleteSync.bind(this));
  readonly execute = writingForm(this.executeSync.bind(this));
  readonly query = asyncForm(this.querySync.bind(this));
  readonly querySql = asyncForm(this.querySqlSync.bind(this));

  constructor(protected readonly connection: Connection) {}

  /** The new row's id, or -1 if a conflict left it out. */
  insertSync(table: string, values: Bucket, conflict?: ConflictResolution): number {
    const entries = entriesOf(values);
    const [columns, marks] = [entries.map(([name]) => name).join(), entries.map(() => '?').join()];
    const sql = `INSERT ${onConflict(conflict)} INTO ${checkString(table, 'table')} (${columns}) VALUES (${marks})`;
    const { changes, rowId } = this.connection.write(
      sql,
      entries.map(([, value]) => value),
    );
    return changes > 0 ? rowId : -1;
  }

  /** All the rows go in, or none. As on a device, a row replaces one that it conflicts with. */
  batchInsertSync(table: string, rows: Bucket[], conflict = ConflictResolution.ON_CONFLICT_REPLACE): number {
    checkParameter(Array.isArray(rows), 'values must be an array');
    const { connection } = this;
    connection.write('SAVEPOINT batch');
    try {
      const inserted = rows.filter((row) => this.insertSync(table, row, conflict) !== -1).length;
      connection.write('RELEASE batch');
      return inserted;
    } catch (error) {
      try {
        if (conflict !== ConflictResolution.ON_CONFLICT_FAIL) connection.write('ROLLBACK TO batch');
        connection.write('RELEASE batch');
      } catch {
        // The failure has ended the whole transaction already.
      }
      throw error;
    }
  }

  batchInsertWithConflictResolutionSync(table: string, rows: Bucket[], conflict: ConflictResolution): number {
    return this.batchInsertSync(table, rows, conflict);
  }

  updateSync(values: Bucket, predicates: RdbPredicates, conflict?: ConflictResolution): number {
    const entries = entriesOf(values);
    const { table, where, args } = RdbPredicates.clausesOf(predicates);
    const sql = `UPDATE ${onConflict(conflict)} ${table} SET ${entries.map(([name]) => `${name} = ?`).join()} ${where}`;
    return this.connection.write(sql, [...entries.map(([, value]) => value), ...args]).changes;
  }

  deleteSync(predicates: RdbPredicates): number {
    const { table, where, args } = RdbPredicates.clausesOf(predicates);
    return this.connection.write(`DELETE FROM ${table} ${where}`, args).changes;
  }

  querySync(predicates: RdbPredicates, columns?: string[]): ResultSet {
    const { table, isDistinct, where, rest, args } = RdbPredicates.clausesOf(predicates);
    const sql = `SELECT ${isDistinct ? 'DISTINCT' : ''} ${columns?.join() || '*'} FROM ${table} ${where} ${rest}`;
    return new ResultSet(this.connection.read(sql, args));
  }

  querySqlSync(sql: string, args?: unknown[]): ResultSet {
    const isRead =
      /^\s*(SELECT|VALUES|EXPLAIN|PRAGMA[^=]*$|WITH(?!.*\b(INSERT|UPDATE|DELETE|REPLACE)\s))/is.test(
        checkString(sql, 'sql'),
      );
    if (!isRead) throw rdbError('notAQuery', sql.slice(0, 80));
    return new ResultSet(this.connection.read(sql, args ?? []));
  }

  /** As on a device, only the first statement of `sql` runs. It gives a row's id, a count or a pragma's value. */
  executeSync(sql: string, args?: unknown[]): unknown {
    const { rows, changes, rowId } = this.connection.write(checkString(sql, 'sql'), args ?? []);
    if (/^\s*(INSERT|REPLACE)/i.test(sql)) return changes > 0 ? rowId : -1;
    return /^\s*(UPDATE|DELETE)/i.test(sql) ? changes : valueOfCell(rows[0]?.[0] ?? null);
  }
}
