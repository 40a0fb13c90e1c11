/** The cells of the short and of the long collapsed form: letters, with a dot between each two. */
const [SHORT, LONG] = [9, 13];

/** The indexes that each cell of the bar stands for. A dot has `isDot`, and one index or more. */
export interface IndexerCell {
  readonly indexes: readonly number[];
  readonly isDot: boolean;
}

/** `fitting` is how many cells of full size the bar has room for. A leading `#` always has its own. */
export function cellsOf(letters: readonly string[], collapses: boolean, fitting: number): IndexerCell[] {
  const lead = letters[0] === '#' ? 1 : 0;
  const [count, room] = [letters.length - lead, fitting - lead];
  const all = letters.map((_letter, index) => ({ indexes: [index], isDot: false }));
  if (!collapses || count <= SHORT || (count <= LONG && room >= count)) return all;
  const dots = ((count > LONG && room >= LONG ? LONG : SHORT) - 1) / 2;
  const shownAt = (step: number): number => lead + Math.round((step * (count - 1)) / dots);
  const cells = all.slice(0, lead + 1);
  for (let step = 0; step < dots; step++) {
    const hidden = all.slice(shownAt(step) + 1, shownAt(step + 1));
    cells.push({ indexes: hidden.flatMap(({ indexes }) => indexes), isDot: true }, all[shownAt(step + 1)]!);
  }
  return cells;
}
