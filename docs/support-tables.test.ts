import { expect, it } from 'vitest';
import { loadInventory } from '../tooling/check/inventory.js';
import { supportCounts, supportTables } from '../tooling/docs/support-tables.js';
import { read } from './test-support/manual.js';

it('the support tables are current; "npm run docs:tables" writes them again', async () => {
  for (const [name, text] of Object.entries(supportTables(await loadInventory())))
    await expect(text).toMatchFileSnapshot(`reference/${name}`);
}, 120_000);

it.each(['README.md', 'README.zh-CN.md'])('the counts in %s are those of the tables', async (page) => {
  const counts = supportCounts(await loadInventory());
  const count = /(?<=\(docs\/reference\/(support-[^)]*)\)(?:: |：))[\d/]+/g;
  expect([...read(page).matchAll(count)].map(([, table]) => table)).toEqual(Object.keys(counts));
  await expect(read(page).replace(count, (_, table) => counts[table])).toMatchFileSnapshot(`../${page}`);
});
