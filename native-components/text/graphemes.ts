let segmenter: Intl.Segmenter | undefined;

/** The characters as a reader sees them: an emoji sequence, or a letter with its marks, is one. */
export function* graphemesOf(text: string): Generator<string> {
  for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(text)) yield segment;
}
