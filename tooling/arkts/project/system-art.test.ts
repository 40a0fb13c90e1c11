import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bundleProgram, page, runArkts } from '../test-support/run-arkts.js';
import { LOOK_ALIKES, systemArt } from './system-art.js';

test('every look-alike is an icon that Lucide has', () => {
  const icons = [...LOOK_ALIKES.values()];
  expect(icons.filter((icon) => !existsSync(`node_modules/lucide-static/icons/${icon}.svg`))).toEqual([]);
});

test('the variants of a name share its art', () => {
  expect(systemArt('sys.symbol.ohos_wifi')).toBe(systemArt('sys.symbol.wifi'));
  expect(systemArt('sys.symbol.house_fill')).toContain('data-filled');
  expect(systemArt('sys.symbol.house')).not.toContain('data-filled');
  expect(systemArt('sys.media.ohos_ic_public_cancel')).toBe(systemArt('sys.symbol.xmark'));
});

test('an app carries only the art that it names', async () => {
  const { files } = await bundleProgram(page('', `SymbolGlyph($r('sys.symbol.house'))`));
  expect(String(new Map(files).get('app.js')).match(/<svg/g)).toHaveLength(1);
});

test('a name is found when written out or kept in a variable, and an unknown one gets a placeholder', async () => {
  const app = await runArkts(
    page(
      `kept: string = 'sys.symbol.minus'`,
      `SymbolGlyph($r('sys.symbol.plus')).id('plus')
       SymbolGlyph($r(this.kept)).id('kept')
       SymbolGlyph($r('sys.symbol.no_such_thing')).id('unknown')`,
    ),
  );
  expect(['plus', 'kept', 'unknown'].map((id) => app.node(id).art.layers.length)).toEqual([2, 1, 2]);
  expect(app.runtime.diagnostics.all.map(({ message }) => message)).toEqual([
    expect.stringContaining('no_such_thing'),
  ]);
});
