import type { Case } from './suites.js';

/** What `Hypium.setData` takes. `stress` is a number of repeats. */
export interface TestData {
  readonly suites?: readonly {
    readonly describe?: readonly string[];
    readonly params?: object;
    readonly stress?: number;
    readonly items?: readonly {
      readonly it?: string;
      readonly params?: readonly object[];
      readonly stress?: number;
    }[];
  }[];
}

const repeats = (stress: number | undefined): number =>
  Number.isInteger(stress) && stress! >= 1 ? stress! : 1;

/** One entry for each time that the case runs: what it gets after `done`. */
export function rowsOf({ name, suite, run }: Case, data: TestData | undefined): (object | undefined)[] {
  if (!data) return [undefined];
  const suites = (data.suites ?? []).filter(
    ({ describe }) => Array.isArray(describe) && describe.includes(suite.name),
  );
  const shared = Object.assign({}, ...suites.map(({ params }) => params)) as object;
  const item = suites.flatMap(({ items }) => items ?? []).find(({ it }) => it === name);
  const rows =
    run.length > 1 && item?.params?.length ? item.params.map((row) => ({ ...row, ...shared })) : [shared];
  return Array.from({ length: repeats(suites[0]?.stress) * repeats(item?.stress) }, () => rows).flat();
}
