import { graphemesOf } from './graphemes.js';
import { EllipsisMode, type MeasurePiece, type Piece, type Run, SLACK, widthOf } from './paragraph-types.js';

const ELLIPSIS = '…';

function join(characters: readonly Piece[]): Piece[] {
  const pieces: Piece[] = [];
  for (const character of characters) {
    const last = pieces.at(-1);
    // A box has no text, and is never joined to anything.
    if (last?.run === character.run && last.text && character.text) {
      pieces[pieces.length - 1] = { run: last.run, text: last.text + character.text };
    } else pieces.push(character);
  }
  return pieces;
}

/** Keeps as many whole characters of a line as fit in `width` with an ellipsis in place of the rest. */
export function ellipsize(
  pieces: readonly Piece[],
  mode: EllipsisMode,
  { runs, width, measure }: { runs: readonly Run[]; width: number; measure: MeasurePiece },
): Piece[] {
  const characters = pieces.flatMap(({ run, text }) =>
    runs[run]!.box ? [{ run, text }] : [...graphemesOf(text)].map((character) => ({ run, text: character })),
  );
  const keeping = (count: number): Piece[] => {
    const head = mode === EllipsisMode.END ? count : mode === EllipsisMode.CENTER ? Math.ceil(count / 2) : 0;
    const [before, after] = [characters.slice(0, head), characters.slice(characters.length - (count - head))];
    while (before.at(-1)?.text === ' ') before.pop();
    const { run } = before.at(-1) ?? after[0] ?? pieces[0] ?? { run: 0 };
    return join([...before, { run, text: ELLIPSIS }, ...after]);
  };
  let [fitting, tooMany] = [0, characters.length + 1];
  while (tooMany - fitting > 1) {
    const count = (fitting + tooMany) >> 1;
    if (widthOf(keeping(count), measure) <= width + SLACK) fitting = count;
    else tooMany = count;
  }
  return keeping(fitting);
}
