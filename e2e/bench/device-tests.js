// `same-layer test` on 100 trivial cases, from the command to its last line.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const SUITE = `import { describe, expect, it } from '@ohos/hypium';
export default function testsuite() {
  describe('Sums', () => {
    for (let n = 0; n < 100; n++) it('adds' + n, 0, () => { expect(n + 1).assertLarger(n); });
  });
}`;

export const deviceTests = (medians) => async (_rig, runs) => {
  const folder = mkdtempSync(join(tmpdir(), 'same-layer-bench-'));
  try {
    cpSync(fromRoot('starter'), folder, { recursive: true });
    writeFileSync(join(folder, 'entry/src/ohosTest/ets/test/List.test.ets'), SUITE);
    const { ours } = await medians(runs, {
      ours() {
        const start = performance.now();
        const output = execFileSync(process.execPath, [fromRoot('dist/tooling/cli/main.js'), 'test', folder]);
        if (!String(output).endsWith('100 passed, 0 failed\n')) throw new Error(String(output));
        return (performance.now() - start) / 1000;
      },
    });
    return [{ work: '100 trivial hypium cases, in all', unit: 's', ours, atMost: 10 }];
  } finally {
    rmSync(folder, { recursive: true });
  }
};
