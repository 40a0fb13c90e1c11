import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { tempFolder, writeFiles } from '../test-support/temp-folder.js';
import { runCli } from './commands.js';

async function cli(...args: string[]) {
  const [out, err]: string[][] = [[], []];
  const spies = Object.entries({ log: out, info: out, error: err }).map(([method, lines]) =>
    vi.spyOn(console, method).mockImplementation((line) => lines.push(line)),
  );
  const code = await runCli(['node', 'same-layer', ...args]);
  for (const spy of spies) spy.mockRestore();
  return { code, out: out.join('\n'), err: err.join('\n') };
}

const folderWith = (files = {}) => tempFolder(files, onTestFinished);
const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

it('prints its version and its help', async () => {
  expect(await cli('--version')).toMatchObject({ code: 0, out: JSON.parse(read('package.json')).version });
  expect((await cli()).out).toMatch(/serve \[target\][^]*build \[target\][^]*init \[folder\]/);
  expect((await cli('serve', '--help')).out).toContain('--proxy <url>');
  expect((await cli('test', '--help')).out).toContain('--allow <origin>');
});

it('documents every flag', async () => {
  const help =
    (await cli('serve', '--help')).out +
    (await cli('build', '--help')).out +
    (await cli('test', '--help')).out +
    (await cli('check', '--help')).out;
  for (const flag of new Set(help.match(/--\w+/g))) expect(read('docs/reference/cli.md')).toContain(flag);
});

it.each([
  ['srve', 'There is no command "srve"'],
  ['serve /no/such/folder', 'There is no file or folder at'],
  ['serve SITE --prot 1', 'Unknown option `--prot`'],
  ['serve SITE --port', 'value is missing'],
  ['serve SITE --port 70000', '--port takes a number'],
  ['serve SITE --device watch', 'There is no device "watch". Use phone'],
  ['serve SITE --rule div:a', '--rule takes embed:TYPE'],
  ['serve SITE --alias a', '--alias takes MODULE=FILE'],
  ['serve SITE --alias a=gone.ts', 'The stand-in for a does not exist'],
  ['serve SITE --proxy 127.0.0.1:1', 'is a bare page, and --proxy names another'],
  ['serve starter --rule object:a', '--rule is for bare HTML pages'],
  ['build SITE --out SITE', 'holds files that no build wrote'],
  ['init SITE/index.html', 'is a file'],
])('%s: one line, and exit code 1', async (command, message) => {
  const { code, err } = await cli(...command.replaceAll('SITE', folderWith({ 'index.html': '' })).split(' '));
  expect([code, err.split('\n')]).toEqual([1, [expect.stringContaining(message)]]);
});

describe('init', () => {
  it('only adds to a package.json', async () => {
    const own = { name: 'mine', scripts: { start: 'mine' }, dependencies: { 'same-layer': 'file:a.tgz' } };
    const folder = folderWith({ 'package.json': JSON.stringify(own) });
    expect((await cli('init', folder)).code).toBe(0);
    expect(JSON.parse(read(folder, 'package.json'))).toEqual({
      ...own,
      scripts: { start: 'mine', build: 'same-layer build', test: 'same-layer test && playwright test' },
      devDependencies: { '@playwright/test': expect.any(String) },
    });
  });

  it('writes a project that uses nothing that we lack, and commands for any shell', async () => {
    const folder = join(folderWith(), 'my app');
    const { out } = await cli('init', folder);
    expect(out).toContain(`cd "${folder}"\n  npm install\n`);
    expect(await cli('check', folder, '--strict')).toMatchObject({
      code: 0,
      out: expect.stringContaining('Read 6 source files'),
    });
  }, 60_000);

  it('writes nothing if it would replace a file', async () => {
    const folder = folderWith({ 'entry/oh-package.json5': 'mine' });
    expect(await cli('init', folder)).toMatchObject({
      code: 1,
      err: expect.stringContaining('already exists'),
    });
    expect([readdirSync(folder), read(folder, 'entry/oh-package.json5')]).toEqual([['entry'], 'mine']);
  });
});

describe('build', () => {
  it("replaces its own earlier files, and leaves the user's", async () => {
    const folder = folderWith({
      'app.ts': 'export default () => {}',
      'old.txt': '',
      '.env': '',
      'node_modules/a.js': '',
    });
    const out = join(folder, 'dist');
    await cli('build', folder, '--out', out);
    writeFiles(out, { CNAME: 'mine' });
    expect((await cli('build', folder, '--out', out)).code).toBe(0);
    expect(readdirSync(out).sort()).toEqual(['@same-layer', 'CNAME', 'app', 'index.html', 'old.txt']);
    await cli('build', folderWith({ 'a.html': '' }), '--out', out);
    expect(readdirSync(out).sort()).toEqual(['@same-layer', 'CNAME', 'a.html', 'app', 'index.html']);
  });

  it("keeps the target's index.html, and says where the app went", async () => {
    const out = join(folderWith(), 'site');
    const result = await cli('build', folderWith({ 'index.html': '<p>mine' }), '--out', out);
    expect(result.out).toContain(join('site', 'app', 'index.html'));
    expect(read(out, 'index.html')).toContain('<p>mine');
  });

  it('takes a name that looks like a number as it is written', async () => {
    const folder = folderWith({ 'site/index.html': '' });
    const cwd = vi.spyOn(process, 'cwd').mockReturnValue(folder);
    await cli('build', join(folder, 'site'), '--out', '1.10');
    await cli('build', join(folder, 'site'), '--out=007');
    cwd.mockRestore();
    expect(readdirSync(folder).sort()).toEqual(['007', '1.10', 'site']);
  });

  it('fails on what we lack only when it is strict', async () => {
    const folder = folderWith({
      'ets/pages/Index.ets': '@Entry @Component struct A { build() { Component3D() } }',
    });
    const build = (...flags) => cli('build', folder, '--out', join(folder, 'dist'), ...flags);
    expect((await build()).code).toBe(0);
    writeFiles(folder, { 'same-layer.config.json': '{ "strict": true }' });
    expect(await build()).toMatchObject({
      code: 1,
      err: expect.stringMatching(/Index\.ets:1:40: --strict .* Component3D/),
    });
    expect((await build('--no-strict')).code).toBe(0);
  });

  it('fails on a compile error, and writes nothing', async () => {
    const folder = folderWith({ 'ets/pages/Index.ets': '@Entry @Component struct A { build() { Gone() } }' });
    const result = await cli('build', folder, '--out', join(folder, 'dist'));
    expect(result).toMatchObject({
      code: 1,
      err: expect.stringContaining('Index.ets:1:40: There is no component Gone'),
    });
    expect(existsSync(join(folder, 'dist'))).toBe(false);
  });
});
