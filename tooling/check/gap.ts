import type { Node } from 'typescript-ets';
import type { Resolution } from '../arkts/project/resolve-import.js';
import type { Unit } from '../arkts/unit.js';
import type { Inventory } from './inventory.js';

/** In the order of the report. */
export const GAP_KINDS = [
  'package',
  'module',
  'member',
  'component',
  'attribute',
  'global',
  'resource',
] as const;

export type GapKind = (typeof GAP_KINDS)[number];

/** One use of something that we lack. */
export interface Gap {
  readonly kind: GapKind;
  readonly name: string;
  readonly advice: string;
  readonly node: Node;
}

/** What a finder knows of the file that it reads. */
export interface Survey {
  readonly unit: Unit;
  readonly inventory: Inventory;
  /** The user's stand-ins, by module name. */
  readonly standIns: Readonly<Record<string, string>>;
  /** `bundled` is for a package that only the bundler can find. */
  readonly resolve: (specifier: string) => Resolution | 'bundled' | undefined;
}
