import { BusinessError } from '../../../native-components/base/business-error.js';
import { describeError } from '../../../native-components/base/diagnostics.js';

const ERRORS = {
  invalidPath: [14800010, 'The database path is not valid'],
  corrupted: [14800011, 'The database is corrupted'],
  noRow: [14800012, 'The result set is empty, or the row is out of bounds'],
  noColumn: [14800013, 'The column is out of bounds'],
  closed: [14800014, 'Already closed'],
  notAQuery: [14800019, 'The SQL must be a query statement'],
  generic: [14800021, 'SQLite: Generic error'],
  locked: [14800024, 'SQLite: The database file is locked'],
  readOnly: [14800027, 'SQLite: Attempt to write a readonly database'],
  io: [14800028, 'SQLite: Some kind of disk I/O error occurred'],
  full: [14800029, 'SQLite: The database is full'],
  constraint: [14800032, 'SQLite: Abort due to constraint violation'],
  mismatch: [14800033, 'SQLite: Data type mismatch'],
} as const;

export function rdbError(kind: keyof typeof ERRORS, detail: string): BusinessError {
  const [code, text] = ERRORS[kind];
  return new BusinessError(code, `${text}: ${detail}`);
}

/** sql.js gives only SQLite's message, and the sandbox its own error. */
const KINDS_BY_MESSAGE: [RegExp, keyof typeof ERRORS][] = [
  [/constraint failed/, 'constraint'],
  [/datatype mismatch/, 'mismatch'],
  [/not a database|is malformed/, 'corrupted'],
  [/readonly database/, 'readOnly'],
  [/^No space left|disk is full/, 'full'],
  [/^I\/O error/, 'io'],
];

export function toRdbError(cause: unknown): BusinessError {
  const message = describeError(cause);
  return rdbError(KINDS_BY_MESSAGE.find(([pattern]) => pattern.test(message))?.[1] ?? 'generic', message);
}
