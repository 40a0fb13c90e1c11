import { beforeEach, expect, test, vi } from 'vitest';
import { codeOf, context, emptySandbox } from '../test-support/open-sandbox.js';
import {
  ColumnType,
  ConflictResolution,
  deleteRdbStore,
  getRdbStore,
  RdbPredicates,
  SecurityLevel,
} from './index.js';

const open = (name = 'trees.db') => getRdbStore(context, { name, securityLevel: SecurityLevel.S1 });
const trees = () => new RdbPredicates('tree');
const names = async (from, predicates = trees()) =>
  (await (await from.query(predicates, ['name'])).getRows(99)).map(({ name }) => name);

let app, store;
beforeEach(async () => {
  app = await emptySandbox();
  store = await open();
  await store.executeSql(
    'CREATE TABLE tree (id INTEGER PRIMARY KEY, name TEXT UNIQUE, height REAL, leaf BLOB)',
  );
  await store.batchInsert('tree', [
    { name: 'pear', height: 4.5, leaf: Uint8Array.of(1) },
    { name: '梨', height: 2 },
    { name: "o'ak", height: 30 },
  ]);
});

test('predicates choose, order, update and delete rows', async () => {
  expect(await names(store, trees().greaterThan('height', 3).orderByDesc('height'))).toEqual([
    "o'ak",
    'pear',
  ]);
  expect(
    await names(
      store,
      trees().isNull('leaf').beginWrap().equalTo('name', '梨').or().contains('name', 'ea').endWrap(),
    ),
  ).toEqual(['梨']);
  expect(await names(store, trees().in('id', [1, 2, 3]).orderByAsc('id').limitAs(1).offsetAs(1))).toEqual([
    '梨',
  ]);
  expect(await store.update({ height: 5 }, trees().between('height', 0, 5))).toBe(2);
  expect(await store.delete(trees().equalTo('height', 5))).toBe(2);
  store.version = 3;
  await app.restart();
  expect([await names(await open()), (await open()).version]).toEqual([["o'ak"], 3]);
});

test('a result set starts before its first row', async () => {
  const rows = await store.querySql('SELECT * FROM tree WHERE id = ?', [1]);
  expect(await codeOf(() => rows.getString(1))).toBe(14800012);
  expect(rows.goToNextRow()).toBe(true);
  expect([
    rows.getLong(2),
    rows.getDouble(rows.getColumnIndex('HEIGHT')),
    rows.getBlob(3),
    rows.getColumnTypeSync('id'),
  ]).toEqual([4, 4.5, Uint8Array.of(1), ColumnType.INTEGER]);
  expect(await codeOf(() => rows.getString(-1))).toBe(14800013);
  expect([rows.goToNextRow(), rows.isEnded]).toEqual([false, true]);
});

test('failures have the device’s codes, and change nothing', async () => {
  expect(await codeOf(() => store.insert('tree', { name: 'pear' }))).toBe(14800032);
  expect(await store.insert('tree', { name: 'pear' }, ConflictResolution.ON_CONFLICT_IGNORE)).toBe(-1);
  expect(await codeOf(() => store.batchInsert('tree', [{ name: 'fig' }, { bark: 1 }]))).toBe(14800021);
  app.sandbox.write(
    `${context.databaseDir}/rdb/text.db`,
    'this is no database, though it is long enough to be one'.repeat(9),
  );
  expect(await codeOf(() => open('text.db'))).toBe(14800011);
  vi.spyOn(app.storage, 'write').mockRejectedValue(new DOMException('', 'QuotaExceededError'));
  expect(await codeOf(() => store.update({ height: 1 }, trees()))).toBe(14800029);
  expect(await codeOf(() => store.insertSync('tree', { name: 'elm' }))).toBe(14800029);
  expect(await names(store)).toHaveLength(3);
});

test('a transaction is apart until it commits, and one that is open at a restart is lost', async () => {
  const transaction = await store.createTransaction();
  await transaction.insert('tree', { name: 'fig' });
  expect([await names(transaction), await names(store)].map(({ length }) => length)).toEqual([4, 3]);
  expect(await codeOf(() => store.insert('tree', { name: 'elm' }))).toBe(14800024);
  await transaction.commit();

  store.beginTransaction();
  store.deleteSync(trees());
  store.rollBack();
  store.beginTransaction();
  store.insertSync('tree', { name: 'elm' });
  store.commit();
  store.beginTransaction();
  store.deleteSync(trees());
  await app.restart();
  expect(await names(await open())).toHaveLength(5);
});

test('backup, restore and delete', async () => {
  await store.backup('copy.db');
  await store.delete(trees());
  await store.restore('copy.db');
  expect(await names(store)).toHaveLength(3);
  await deleteRdbStore(context, 'trees.db');
  expect(await codeOf(() => names(store))).toBe(14800014);
});
