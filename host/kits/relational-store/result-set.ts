import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { asyncForm } from '../support/async-form.js';
import type { Cell, Outcome } from './connection.js';
import { rdbError } from './errors.js';

export enum ColumnType {
  NULL = 0,
  INTEGER = 1,
  REAL = 2,
  TEXT = 3,
  BLOB = 4,
  ASSET = 5,
  ASSETS = 6,
  FLOAT_VECTOR = 7,
  UNLIMITED_INT = 8,
}

const TYPES: Record<string, ColumnType> = {
  bigint: ColumnType.INTEGER,
  number: ColumnType.REAL,
  string: ColumnType.TEXT,
};

export const valueOfCell = (cell: Cell): Exclude<Cell, bigint> =>
  typeof cell === 'bigint' ? Number(cell) : cell;

/** The rows of a query, all read at once. It starts before the first of them. */
export class ResultSet {
  static {
    nameMissingMethods(this, 'ResultSet');
  }

  readonly getColumnType = asyncForm((column: number | string) => this.getColumnTypeSync(column));
  readonly columnNames: string[];
  readonly columnCount: number;
  readonly rowCount: number;
  rowIndex = -1;
  private rows: Cell[][] | undefined;

  constructor({ columns, rows }: Outcome) {
    [this.columnNames, this.columnCount, this.rowCount, this.rows] = [
      columns,
      columns.length,
      rows.length,
      rows,
    ];
  }

  get isAtFirstRow(): boolean {
    return this.rowIndex === 0 && this.rowCount > 0;
  }
  get isAtLastRow(): boolean {
    return this.rowIndex === this.rowCount - 1 && this.rowCount > 0;
  }
  get isStarted(): boolean {
    return this.rowIndex >= 0;
  }
  get isEnded(): boolean {
    return this.rowCount === 0 || this.rowIndex >= this.rowCount;
  }
  get isClosed(): boolean {
    return !this.rows;
  }

  /** -1 if there is no such column. Letter case does not count. */
  getColumnIndex(name: string): number {
    return this.columnNames.findIndex((column) => column.toLowerCase() === name.toLowerCase());
  }

  getColumnName(index: number): string {
    if (!(index in this.columnNames)) throw rdbError('noColumn', `there is no column ${index}`);
    return this.columnNames[index]!;
  }

  goToRow(index: number): boolean {
    if (!this.rows) throw rdbError('closed', 'the result set was closed');
    if (index >= 0) this.rowIndex = Math.min(index, this.rowCount);
    return index in this.rows;
  }
  goTo(offset: number): boolean {
    return this.goToRow(this.rowIndex + offset);
  }
  goToFirstRow(): boolean {
    return this.goToRow(0);
  }
  goToLastRow(): boolean {
    return this.goToRow(this.rowCount - 1);
  }
  goToNextRow(): boolean {
    return this.goTo(1);
  }
  goToPreviousRow(): boolean {
    return this.goTo(-1);
  }

  getValue(index: number): Exclude<Cell, bigint> {
    return valueOfCell(this.cell(index));
  }
  getString(index: number): string {
    const cell = this.cell(index);
    return cell instanceof Uint8Array ? new TextDecoder().decode(cell) : String(cell ?? '');
  }
  getDouble(index: number): number {
    return Number.parseFloat(this.getString(index)) || 0;
  }
  getLong(index: number): number {
    return Math.trunc(this.getDouble(index));
  }
  getBlob(index: number): Uint8Array {
    const cell = this.cell(index);
    return cell instanceof Uint8Array ? cell.slice() : new TextEncoder().encode(this.getString(index));
  }
  isColumnNull(index: number): boolean {
    return this.cell(index) === null;
  }

  getColumnTypeSync(column: number | string): ColumnType {
    const cell = this.cell(typeof column === 'string' ? this.getColumnIndex(column) : column);
    return cell === null ? ColumnType.NULL : (TYPES[typeof cell] ?? ColumnType.BLOB);
  }

  getRow(): Record<string, unknown> {
    return Object.fromEntries(this.columnNames.map((name, index) => [name, this.getValue(index)]));
  }

  /** From `position`, or else from the current row, which moves on past those that it gives. */
  async getRows(most: number, position = Math.max(0, this.rowIndex)): Promise<Record<string, unknown>[]> {
    const rows: Record<string, unknown>[] = [];
    for (let isOnRow = this.goToRow(position); isOnRow && rows.length < most; isOnRow = this.goToNextRow())
      rows.push(this.getRow());
    return rows;
  }

  close(): void {
    this.rows = undefined;
  }

  private cell(index: number): Cell {
    if (!this.rows) throw rdbError('closed', 'the result set was closed');
    const row = this.rows[this.rowIndex];
    if (!row) throw rdbError('noRow', 'go to a row first, as with goToFirstRow');
    this.getColumnName(index);
    return row[index]!;
  }
}
