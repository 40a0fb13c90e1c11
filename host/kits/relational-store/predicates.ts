import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { checkInteger, checkParameter, checkString } from '../support/parameters.js';

/** A predicate as SQL. */
export interface Clauses {
  readonly table: string;
  readonly isDistinct: boolean;
  readonly where: string;
  /** What follows `WHERE` in a query: its grouping, order and limits. */
  readonly rest: string;
  readonly args: readonly unknown[];
}

/** Builds a statement's conditions. Names go into the SQL as they are given, as on a device; values are bound. */
export class RdbPredicates {
  static {
    nameMissingMethods(this, 'RdbPredicates');
  }

  private where = '';
  private needsJoining = false;
  private readonly args: unknown[] = [];
  private readonly orders: string[] = [];
  private groups: string[] = [];
  private havingClause: { sql: string; args: unknown[] } | undefined;
  private isDistinct = false;
  private index = '';
  private limit = -1;
  private offset = 0;

  constructor(private readonly table: string) {
    checkParameter(typeof table === 'string' && table !== '', 'name must be the name of a table');
  }

  static clausesOf(predicates: RdbPredicates): Clauses {
    checkParameter(predicates instanceof RdbPredicates, 'predicates must be an RdbPredicates');
    const { table, index, isDistinct, where, groups, havingClause, orders, limit, offset, args } = predicates;
    const rest = [
      groups.length > 0 ? `GROUP BY ${groups.join()}` : '',
      havingClause ? `HAVING ${havingClause.sql}` : '',
      orders.length > 0 ? `ORDER BY ${orders.join()}` : '',
      `LIMIT ${limit} OFFSET ${offset}`,
    ].join(' ');
    return {
      table: table + index,
      isDistinct,
      where: where && `WHERE ${where}`,
      rest,
      args: [...args, ...(havingClause?.args ?? [])],
    };
  }

  equalTo(field: string, value: unknown): this {
    return this.add(field, '= ?', value);
  }
  notEqualTo(field: string, value: unknown): this {
    return this.add(field, '<> ?', value);
  }
  greaterThan(field: string, value: unknown): this {
    return this.add(field, '> ?', value);
  }
  lessThan(field: string, value: unknown): this {
    return this.add(field, '< ?', value);
  }
  greaterThanOrEqualTo(field: string, value: unknown): this {
    return this.add(field, '>= ?', value);
  }
  lessThanOrEqualTo(field: string, value: unknown): this {
    return this.add(field, '<= ?', value);
  }
  between(field: string, low: unknown, high: unknown): this {
    return this.add(field, 'BETWEEN ? AND ?', low, high);
  }
  notBetween(field: string, low: unknown, high: unknown): this {
    return this.add(field, 'NOT BETWEEN ? AND ?', low, high);
  }
  like(field: string, pattern: string): this {
    return this.add(field, 'LIKE ?', pattern);
  }
  notLike(field: string, pattern: string): this {
    return this.add(field, 'NOT LIKE ?', pattern);
  }
  glob(field: string, pattern: string): this {
    return this.add(field, 'GLOB ?', pattern);
  }
  contains(field: string, text: string): this {
    return this.like(field, `%${text}%`);
  }
  notContains(field: string, text: string): this {
    return this.notLike(field, `%${text}%`);
  }
  beginsWith(field: string, text: string): this {
    return this.like(field, `${text}%`);
  }
  endsWith(field: string, text: string): this {
    return this.like(field, `%${text}`);
  }
  isNull(field: string): this {
    return this.add(field, 'IS NULL');
  }
  isNotNull(field: string): this {
    return this.add(field, 'IS NOT NULL');
  }
  in(field: string, values: unknown[]): this {
    return this.add(field, `IN (${values.map(() => '?').join()})`, ...values);
  }
  notIn(field: string, values: unknown[]): this {
    return this.add(field, `NOT IN (${values.map(() => '?').join()})`, ...values);
  }

  /** Conditions are joined by AND unless `or` comes between them. */
  and(): this {
    return this;
  }
  or(): this {
    return this.append(' OR ', false);
  }
  beginWrap(): this {
    return this.append(this.needsJoining ? ' AND (' : '(', false);
  }
  endWrap(): this {
    return this.append(')', true);
  }

  orderByAsc(field: string): this {
    this.orders.push(`${checkString(field, 'field')} ASC`);
    return this;
  }
  orderByDesc(field: string): this {
    this.orders.push(`${checkString(field, 'field')} DESC`);
    return this;
  }
  groupBy(fields: string[]): this {
    this.groups = [...fields];
    return this;
  }
  having(sql: string, args: unknown[] = []): this {
    this.havingClause = { sql, args };
    return this;
  }
  distinct(): this {
    this.isDistinct = true;
    return this;
  }
  indexedBy(index: string): this {
    this.index = ` INDEXED BY ${index}`;
    return this;
  }
  /** A limit below 1 is no limit. */
  limitAs(count: number): this {
    this.limit = checkInteger(count, 'value') > 0 ? count : -1;
    return this;
  }
  offsetAs(offset: number): this {
    this.offset = Math.max(0, checkInteger(offset, 'rowOffset'));
    return this;
  }

  private add(field: string, test: string, ...args: unknown[]): this {
    this.args.push(...args);
    return this.append(`${this.needsJoining ? ' AND ' : ''}${checkString(field, 'field')} ${test}`, true);
  }

  private append(sql: string, needsJoining: boolean): this {
    [this.where, this.needsJoining] = [this.where + sql, needsJoining];
    return this;
  }
}
