import { expect, it } from 'vitest';
import { loadInventory } from '../tooling/check/inventory.js';
import { supportTables } from '../tooling/docs/support-tables.js';

it('the support tables are current; "npm run docs:tables" writes them again', async () => {
  for (const [name, text] of Object.entries(supportTables(await loadInventory())))
    await expect(text).toMatchFileSnapshot(`reference/${name}`);
}, 120_000);
