// Every line of the snapshot is a promise: one may be added, but none removed or changed.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { commonAttributes } from '../native-components/attributes/common-attributes.js';
import { collect } from '../native-components/building/description.js';
import * as testing from '../tooling/testing/index.js';
import * as vite from '../tooling/vite/index.js';
import * as library from './index.js';

const ownNames = (object) =>
  Object.getOwnPropertyNames(object).filter(
    (name) => !['constructor', 'length', 'name', 'prototype'].includes(name),
  );

/** `Class.member` for each private or protected member, which only the source tells apart. */
const HIDDEN = new Set(
  ['host', 'native-components', 'tooling']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, String(file))))
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(/^[\w ]*class (\w+)[^]*?^}/gm)])
    .flatMap(([body, owner]) =>
      [...body.matchAll(/^ {2}(?:private|protected) (?:\w+ )*\*?(\w+)/gm)].map(
        ([, member]) => `${owner}.${member}`,
      ),
    ),
);

function membersOf(type) {
  if (!Object.hasOwn(type, 'prototype') || !String(type).startsWith('class')) return [];
  const shown = (holder) => ownNames(holder).filter((member) => !HIDDEN.has(`${type.name}.${member}`));
  const own = [...shown(type).map((member) => `.${member}`), ...shown(type.prototype).map((m) => `#${m}`)];
  const parent = Object.getPrototypeOf(type);
  return [...own, ...(typeof parent === 'function' ? membersOf(parent) : [])];
}

/** What chains on a component, apart from the common attributes. */
function attributesOf(factory) {
  let chain;
  try {
    collect(() => (chain = factory({})));
  } catch {
    return [];
  }
  const names = chain ? ownNames(Object.getPrototypeOf(chain)) : [];
  return names.includes('onAppear') ? names.filter((name) => !(name in commonAttributes)) : [];
}

function describe(name, exported) {
  if (typeof exported !== 'function') {
    const members = ownNames(exported).filter((member) => Number.isNaN(Number(member)));
    const withValue = (member) =>
      ['number', 'string'].includes(typeof exported[member]) ? `${member}=${exported[member]}` : member;
    return [`${name} object`, ...members.map((member) => `${name}.${withValue(member)}`)];
  }
  if (String(exported).startsWith('class'))
    return [
      `${name} class`,
      ...[...new Set<string>(membersOf(exported))].sort().map((member) => name + member),
    ];
  const attributes = /^[A-Z]/.test(name) ? attributesOf(exported).sort() : [];
  return [`${name} function`, ...attributes.map((attribute) => `${name}().${attribute}`)];
}

function publicApi() {
  const entries = { 'same-layer': library, 'same-layer/vite': vite, 'same-layer/testing': testing };
  const sections = Object.entries(entries).map(([entry, module]) => [
    `# ${entry}`,
    ...Object.keys(module)
      .sort()
      .flatMap((name) => describe(name, module[name])),
  ]);
  const common = Object.keys(commonAttributes).map((name) => `*().${name}`);
  return [...sections.flat(), '# common attributes', ...common.sort()];
}

it('still has everything that was released, and loads in Node', () => {
  const present = new Set(publicApi());
  // A component's own attribute may become a common one.
  const isPresent = (line) => present.has(line) || present.has(line.replace(/^\w+\(\)/, '*()'));
  const released = readFileSync('host/public-api.snapshot.txt', 'utf8').trim().split('\n');
  expect(released.filter((line) => !isPresent(line))).toEqual([]);
  // This comes second, so that recording can add lines but never drop one.
  if (process.env['RECORD_API']) writeFileSync('host/public-api.snapshot.txt', `${publicApi().join('\n')}\n`);
});
