import { expect, test } from 'vitest';
import * as library from '../../host/index.js';
import { operate } from './controls/test-support/operate.js';
import { testApp } from '../test-support/test-app.js';

const messagesOf = (name, ...args) =>
  operate(() => Reflect.get(library, name)(...args))
    .runtime.diagnostics.all.filter(({ code }) => code === 'unsupported-option')
    .map(({ message }) => message);
const refusal = (name, option) => `${name}: the option ${option} is not supported, and has no effect here.`;

test.each([
  ['Row', { space: 4 }, 'alignItems'],
  ['Column', { space: 4 }, 'spacing'],
  ['Stack', { alignContent: 0 }, 'align'],
  ['Flex', { direction: 0, wrap: 0, justifyContent: 0, alignItems: 1, alignContent: 0, space: {} }, 'gap'],
  ['List', { space: 4, initialIndex: 0, scroller: new library.Scroller() }, 'controller'],
  ['ListItem', { style: 0 }, 'kind'],
  ['GridItem', { style: 0 }, 'kind'],
  ['Button', { type: 0, stateEffect: false, buttonStyle: 0, controlSize: 'small', role: 0 }, 'label'],
  ['Toggle', { type: 1, isOn: true }, 'checked'],
  ['CheckboxGroup', { group: 'a' }, 'name'],
  ['Slider', { value: 1, min: 0, max: 2, step: 1, style: 0, direction: 1, reverse: true }, 'total'],
  ['TextInput', { text: 'a', placeholder: 'b', controller: new library.TextInputController() }, 'value'],
  ['TextArea', { text: 'a', placeholder: 'b' }, 'value'],
  ['Search', { value: 'a', placeholder: 'b' }, 'text'],
  ['XComponent', { id: 'a', type: 'surface', controller: new library.XComponentController() }, 'screenId'],
])('%s takes its own options quietly, and reports another', (name, own, other) => {
  expect(messagesOf(name, own)).toEqual([]);
  expect(messagesOf(name, { ...own, [other]: 1 })).toEqual([refusal(name, other)]);
});

test('options that come second are checked too', () => {
  expect(messagesOf('Button', 'Save', { kind: 1 })).toEqual([refusal('Button', 'kind')]);
  expect(messagesOf('Grid', undefined, { regularSize: [1, 1], size: 1 })).toEqual([refusal('Grid', 'size')]);
});

const said = (app) => app.runtime.diagnostics.all.map(({ message }) => message.split(' is not supported')[0]);

test('an argument too many is reported', () => {
  const app = testApp(() => {
    library.Canvas(undefined, { imageAIOptions: {} });
    library.Text('a').fontWeight(700, { enableVariableFontWeight: true }).width(10, undefined);
  });
  expect(said(app)).toEqual(['Canvas: argument 2', 'Text: argument 2 of fontWeight']);
});

test("an attribute's options are checked, and a resource is not taken for options", () => {
  const resource = { id: 1, type: 10002, params: [], value: 4 };
  const app = testApp(() =>
    library.Row().border({ width: 1, dashGap: 2 }).borderRadius({ topStart: 2 }).padding(resource),
  );
  expect(said(app)).toEqual([
    'Row: the option dashGap of border',
    'Row: the option topStart of borderRadius',
  ]);
});

test('an option that a later build adds is reported', () => {
  const options = library.state({});
  const app = testApp(() => library.Column(options.value));
  expect(said(app)).toEqual([]);
  options.value = { gap: 4 };
  app.runtime.flush();
  expect(said(app)).toEqual(['Column: the option gap']);
});

test("options kept in the app's own class apply, and are followed as state", () => {
  class Place {
    x = 10;
    y = 20;
    topLeft = 5;
    note = 'mine';
  }
  const place = library.state(new Place());
  const app = testApp(() =>
    library.Row().id('row').width(30).height(30).position(place.value).borderRadius(place.value),
  );
  expect([app.bounds('row'), app.node('row').radii]).toEqual([
    [10, 20, 30, 30],
    [5, 0, 0, 0],
  ]);
  place.value.x = 50;
  expect(app.bounds('row')).toEqual([50, 20, 30, 30]);
  expect(said(app)).toEqual([]);
});
