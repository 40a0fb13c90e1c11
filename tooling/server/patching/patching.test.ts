import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testApp } from '../../../native-components/test-support/test-app.js';
import { INDEX, page, prepareBundle, withControls } from '../../arkts/test-support/run-arkts.js';
import { tempFolder } from '../../test-support/temp-folder.js';
import { bundleApp } from '../app-bundle.js';
import { Places } from '../places.js';
import { resolveTarget } from '../target.js';

const [BASKET, PEAR] = ['ets/Basket.ets', 'ets/Pear.ets'];

// The two files use the same top-level names, so the bundler renames those of one.
const pear = `const size: number = 2;
export class Fruit {}
export class URL {}
export const RIPE: boolean = true;
export function weigh(): number { return size; }`;

const basket = (body = `'plain'`, more = '') => `import { Fruit as Pear, weigh as weighPear } from './Pear';
const size: number = 5;
class Fruit extends Pear {}
export let count: number = 1;
export function hook(): void { ${more.includes('hooked') ? `count = 9;` : ''} }
export function weigh(): string { return ${body}; }
${more}
log.push(Fruit.name, size, weighPear());`;

const index = (more = '') =>
  `import { count, hook, weigh } from '../Basket';\nimport { RIPE } from '../Pear';
  ${page('aboutToAppear() { hook(); }', `Text(weigh())\nText(count + ' ' + RIPE)\n${more}`)}`;

async function watched(onTestFinished, files = {}) {
  const folder = tempFolder({ [PEAR]: pear, [BASKET]: basket(), [INDEX]: index(), ...files }, onTestFinished);
  const bundle = (isWatched) => bundleApp(resolveTarget(folder), { alias: {}, sourcemap: true, isWatched });
  const first = await bundle(true);
  expect(first.errors).toEqual([]);
  const save = (path, text) => {
    writeFileSync(join(folder, path), text);
    return first.patch([join(folder, path)]);
  };
  return { folder, save, afresh: () => bundle(false) };
}

async function outcomeOf(bundle) {
  const { log, prepare, load } = await prepareBundle(bundle);
  const app = withControls(testApp((await load()).$page, { prepare }));
  return { texts: app.texts(), log, codes: app.codes() };
}

test.for([
  ['a changed text', BASKET, basket(`'saved'`), 'saved'],
  [
    'renamed names, as shorthand and shadowed',
    BASKET,
    basket('JSON.stringify([{ size }, [7].map((size) => size), weighPear()])'),
    '[{"size":5},[7],2]',
  ],
  ["a class's name", BASKET, basket('Fruit.name + Pear.name'), 'FruitFruit'],
  [
    'a new top-level name that another file has',
    BASKET,
    basket('RIPE', `const RIPE: string = 'mine';`),
    'mine',
  ],
  ['a function that was empty, and a live export', BASKET, basket(undefined, '// hooked'), '9 true'],
  ['a constant that another file reads', PEAR, pear.replace('true', 'false'), '1 false'],
  ['a component that the file did not use', INDEX, index(`Row() { Text('in a row') }`), 'in a row'],
])('a patch gives what bundling again gives, for %s', async ([, path, text, shown], { onTestFinished }) => {
  const { save, afresh } = await watched(onTestFinished);
  const patched = await outcomeOf(await save(path, text));
  expect(patched.texts).toContain(shown);
  expect(patched).toEqual(await outcomeOf(await afresh()));
});

test.for([
  ['a new export', BASKET, basket(undefined, 'export const extra = 1;')],
  ['a new import', BASKET, basket('String(RIPE)', `import { RIPE } from './Pear';`)],
  ['a global that another file shadows', BASKET, basket('typeof URL.canParse')],
  ['an import()', BASKET, basket(undefined, `import('./Pear');`)],
  ['a syntax error', BASKET, basket('(')],
  ['a route name', INDEX, index().replace('@Entry', `@Entry({ routeName: 'home' })`)],
  ['a file that is not code', 'notes.txt', 'later'],
])('%s is not patched', async ([, path, text], { onTestFinished }) => {
  const { save } = await watched(onTestFinished);
  expect(await save(path, text)).toBeUndefined();
});

test('a patched file still loads its CommonJS modules', async ({ onTestFinished }) => {
  const loading = (body) => basket(body, `import './old';`);
  const { save } = await watched(onTestFinished, {
    [BASKET]: loading(),
    'ets/old.js': 'module.exports = log.push(`old`);',
  });
  expect((await outcomeOf(await save(BASKET, loading(`'saved'`)))).log).toEqual(['old', 'Fruit', 5, 2]);
});

test('saves add up, and the source map follows them', async ({ onTestFinished }) => {
  const { folder, save } = await watched(onTestFinished);
  await save(PEAR, `\n\nlog.push('in pear');\n${pear}`);
  const patched = await save(BASKET, basket(`'saved'`));
  expect((await outcomeOf(patched)).log).toContain('in pear');
  const placeOf = (text) => {
    const [name, code] = [...patched.files].find(
      ([file, content]) => file.endsWith('.js') && content.includes(text),
    );
    const before = code.slice(0, code.indexOf(text)).split('\n');
    const [place] = new Places(patched.files, folder, (file) => file).list([
      `${name}:${before.length}:${before.at(-1).length + 1}`,
    ]);
    return [place.file.slice(folder.length + 1), place.line];
  };
  expect(['"in pear"', '"saved"', 'count + " "'].map(placeOf)).toEqual([
    [PEAR, 3],
    [BASKET, 6],
    [INDEX, 7],
  ]);
});
