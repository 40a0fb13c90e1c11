import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { testOptionsOf } from '../cli/test-command.js';
import { tempFolder } from '../test-support/temp-folder.js';
import { findPlaywright } from './find-playwright.js';
import { findTestSets } from './test-sets.js';

const PROJECT = {
  'app/AppScope/app.json5': '{ app: {} }',
  'app/build-profile.json5': '{ modules: [{ srcPath: "./entry" }, { srcPath: "./features/map" }] }',
  'app/Test.json': '\uFEFF{ "driver": { "testcase-timeout": "70000" } }',
  'app/entry/src/main/ets/pages/Index.ets': '',
  'app/entry/src/test/List.test.ets': '',
  'app/entry/src/ohosTest/ets/test/Other.test.ets': '',
  'app/features/map/src/main/ets/Map.ets': '',
  'app/features/map/src/ohosTest/ets/Test/list.test.ets': '',
};

it.each([
  ['.', ['entry/src/test', 'features/map/src/ohosTest']],
  ['app', ['entry/src/test', 'features/map/src/ohosTest']],
  ['app/entry/src/main', ['entry/src/test']],
  ['app/features/map', ['features/map/src/ohosTest']],
  ['app/features/map/src/ohosTest', ['features/map/src/ohosTest']],
])('finds the suites under %s', (target, names) => {
  const sets = findTestSets(join(tempFolder(PROJECT, onTestFinished), target));
  expect(sets.map(({ name, timeout }) => [name, timeout])).toEqual(names.map((name) => [name, 70_000]));
});

it.each([
  [{ shard: '3/2' }, '--shard takes'],
  [{ timeout: 'long' }, '--timeout takes'],
  [{ reporter: 'xml' }, '--reporter takes list, junit, json'],
  [{ output: 'report.xml' }, 'Add --reporter'],
])('refuses %j', (flags, message) => {
  expect(() => testOptionsOf(tempFolder({}, onTestFinished), flags)).toThrow(message);
});

it('says what to install when Playwright is missing', () => {
  const folder = tempFolder({}, onTestFinished);
  expect(() => findPlaywright([folder], join(folder, 'own.js'))).toThrow(
    'npm install --save-dev @playwright/test',
  );
});
