import { expect, test } from 'vitest';
import * as collections from '../collections.js';
import { codeOf } from '../test-support/open-sandbox.js';
import ArrayList from './array-list.js';
import Deque from './deque.js';
import HashMap from './hash-map.js';
import HashSet from './hash-set.js';
import LightWeightMap from './light-weight-map.js';
import LightWeightSet from './light-weight-set.js';
import LinkedList from './linked-list.js';
import List from './list.js';
import PlainArray from './plain-array.js';
import Queue from './queue.js';
import Stack from './stack.js';
import TreeMap from './tree-map.js';
import TreeSet from './tree-set.js';
import Vector from './vector.js';

const filled = (container, ...items) => (items.forEach((item) => container.add(item)), container);

test.each([ArrayList, List, Vector])(
  '%o is indexed, sorts as text, and refuses an index out of range',
  async (Kind) => {
    const list = filled(new Kind(), 9, 10, 2);
    list.insert(5, 1);
    list[0] = 7;
    list.sort();
    expect([[...list], list[1], list.length, JSON.stringify(list)]).toEqual([
      [10, 2, 5, 7],
      2,
      4,
      '{"0":10,"1":2,"2":5,"3":7}',
    ]);
    for (const attempt of [() => list[4], () => list.removeByIndex(-1), () => list.insert(0, 5)])
      expect(await codeOf(attempt)).toBe(10200001);
    expect(await codeOf(() => list.removeByIndex('1'))).toBe(401);
  },
);

test('the lists cut and copy, and the queues keep their ends', async () => {
  const list = filled(new ArrayList(), 1, 2, 3, 4);
  const part = list.subArrayList(1, 3);
  list.removeByRange(0, 2);
  expect([part.convertToArray(), list.clone().convertToArray()]).toEqual([
    [2, 3],
    [3, 4],
  ]);
  const linked = filled(new LinkedList(), 'a', 'b', 'a');
  linked.insert(0, 'z');
  linked.removeLastFound('a');
  expect([...linked]).toEqual(['z', 'a', 'b']);
  expect(await codeOf(() => new LinkedList().removeFirst())).toBe(10200010);
  const [stack, deque] = [new Stack(), new Deque()];
  for (const item of [1, 2]) deque.insertFront(stack.push(item));
  expect([stack.pop(), deque.popLast(), filled(new Queue(), 1, 2).pop(), new Stack().peek()]).toEqual([
    2,
    1,
    1,
    undefined,
  ]);
});

test('a HashMap does not keep the order of insertion, and shows nothing to JSON', () => {
  const map = new HashMap().set('b', 1).set('a', 2).set(1, 3).set('1', 4);
  expect([...map.keys()].filter((key) => /[ab]/.test(key))).toEqual(['a', 'b']);
  expect([
    map.replace('c', 0),
    map.remove(1),
    map.get('1'),
    map.hasValue(2),
    map.length,
    JSON.stringify(map),
  ]).toEqual([false, 3, 4, true, 3, '{}']);
  expect([filled(new HashSet(), 1).add(1), filled(new HashSet(), 1).remove(1)]).toEqual([false, true]);
});

test('the trees and PlainArray keep their keys in order', () => {
  const map = new TreeMap().set(10, 'a').set(9, 'b').set(30, 'c').set(10, 'd');
  expect([[...map], map.getLowerKey(10), map.getHigherKey(10), map.getHigherKey(11)]).toEqual([
    [
      [9, 'b'],
      [10, 'd'],
      [30, 'c'],
    ],
    9,
    30,
    30,
  ]);
  for (const comparator of [(a, b) => a > b, (a, b) => a >= b, (a, b) => b - a])
    expect([...filled(new TreeSet(comparator), 1, 3, 2, 3)]).toEqual([3, 2, 1]);
  const array = new PlainArray();
  for (const key of [5, -1, 3]) array.add(key, `v${key}`);
  expect([array.toString(), array.getIndexOfKey(5), array.remove(9), array.removeRangeFrom(1, 9)]).toEqual([
    '-1:v-1,3:v3,5:v5',
    2,
    undefined,
    2,
  ]);
});

test('the light-weight containers tell apart keys with one hash', () => {
  const map = new LightWeightMap().set('Aa', 1).set('BB', 2).set('Aa', 3);
  expect([map.length, map.get('BB'), map.getValueAt(map.getIndexOfKey('Aa'))]).toEqual([2, 2, 3]);
  const set = filled(new LightWeightSet(), 'Aa', 'BB');
  expect([set.remove('Aa'), set.toArray()]).toEqual(['Aa', ['BB']]);
});

test('collections.Array takes a lone number as an element', () => {
  const doubled = new collections.Array(3).concat(collections.Array.create(2, 1)).map((item) => 2 * item);
  expect([[...doubled], doubled instanceof collections.Array]).toEqual([[6, 2, 2], true]);
  expect([...collections.Array.from([4, 5]).slice(1)]).toEqual([5]);
});
