export enum DataOperationType {
  ADD = 'add',
  DELETE = 'delete',
  EXCHANGE = 'exchange',
  MOVE = 'move',
  CHANGE = 'change',
  RELOAD = 'reload',
}

export interface DataOperation {
  type: DataOperationType;
  /** As it was before the whole batch. */
  index?: number | { from: number; to: number } | { start: number; end: number };
  count?: number;
  key?: string | string[] | { start: string; end: string };
}

/** A data source calls these after it has changed its data. */
export interface DataChangeListener {
  onDataReloaded(): void;
  onDataAdd(index: number): void;
  onDataDelete(index: number): void;
  onDataChange(index: number): void;
  onDataMove(from: number, to: number): void;
  onDatasetChange(operations: DataOperation[]): void;
  /** The names before API 8. */
  onDataAdded(index: number): void;
  onDataDeleted(index: number): void;
  onDataChanged(index: number): void;
  onDataMoved(from: number, to: number): void;
}

export interface IDataSource<Item = unknown> {
  totalCount(): number;
  getData(index: number): Item;
  registerDataChangeListener(listener: DataChangeListener): void;
  unregisterDataChangeListener(listener: DataChangeListener): void;
}

/** What a data source has said of one change. Both take an item's index from before it. */
export interface DataChange {
  /** Where the item stands now. For one that was deleted, where the next does. */
  indexAfter(index: number): number;
  /** Whether the item may be gone or have another key. */
  touches(index: number): boolean;
  /** Whether it came through `onDatasetChange`, which a device does not let an app mix with the other calls. */
  readonly isBatch: boolean;
}

const { ADD, CHANGE, DELETE, EXCHANGE, MOVE, RELOAD } = DataOperationType;

function shiftBy({ type, index: at, count = 1 }: DataOperation, index: number): number {
  if (typeof at === 'object' && 'from' in at && type === MOVE) {
    if (index === at.from) return at.to - index;
    return Number(at.to <= index && index < at.from) - Number(at.from < index && index <= at.to);
  }
  if (typeof at === 'object' && 'start' in at && type === EXCHANGE)
    return index === at.start ? at.end - index : index === at.end ? at.start - index : 0;
  if (typeof at !== 'number' || index < at) return 0;
  if (type === ADD) return count;
  return type === DELETE ? -Math.min(count, index - at) : 0;
}

function touches({ type, index: at, count = 1, key }: DataOperation, index: number): boolean {
  if (type === RELOAD) return true;
  if (typeof at === 'object') return key !== undefined && Object.values(at).includes(index);
  if (at === undefined || type === ADD) return false;
  return type === DELETE ? index >= at && index < at + count : index === at;
}

export function listenerFor(changed: (change: DataChange) => void): DataChangeListener {
  const apply = (operations: DataOperation[], isBatch = false): void =>
    changed({
      indexAfter: (index) => operations.reduce((sum, operation) => sum + shiftBy(operation, index), index),
      touches: (index) => operations.some((operation) => touches(operation, index)),
      isBatch,
    });
  const onDataAdd = (index: number): void => apply([{ type: ADD, index }]);
  const onDataDelete = (index: number): void => apply([{ type: DELETE, index }]);
  const onDataChange = (index: number): void => apply([{ type: CHANGE, index }]);
  // Despite its name, it says that two items have changed places.
  const onDataMove = (start: number, end: number): void => apply([{ type: EXCHANGE, index: { start, end } }]);
  return {
    onDatasetChange: (operations) => apply(operations, true),
    onDataReloaded: () => apply([{ type: RELOAD }]),
    onDataAdd,
    onDataAdded: onDataAdd,
    onDataDelete,
    onDataDeleted: onDataDelete,
    onDataChange,
    onDataChanged: onDataChange,
    onDataMove,
    onDataMoved: onDataMove,
  };
}
