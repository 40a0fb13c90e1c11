import { clearCache } from '@chenglou/pretext';
import type { Runtime } from '../tree/runtime.js';
import type { Typeface } from './font.js';

type TextContext = Pick<CanvasTextDrawingStyles, 'font' | 'letterSpacing'>;

export function useTypeface(context: TextContext, face: Typeface): void {
  context.font = face.css;
  context.letterSpacing = `${face.letterSpacing}px`;
}

/** Measures text for one app, and has everything laid out again when a web font arrives. */
export class TextMeasurer {
  /** Rises when a font has loaded. It belongs in the key of anything that keeps measured or drawn text. */
  fontVersion = 0;
  private readonly context = new OffscreenCanvas(1, 1).getContext('2d')!;
  private readonly listening = new AbortController();
  private face: Typeface | undefined;

  constructor(private readonly runtime: Runtime) {
    globalThis.document?.fonts.addEventListener('loadingdone', () => this.fontsChanged(), {
      signal: this.listening.signal,
    });
  }

  /** The advance of one line of text, in vp. */
  width(text: string, face: Typeface): number {
    if (face.css !== this.face?.css || face.letterSpacing !== this.face.letterSpacing) {
      useTypeface(this.context, (this.face = face));
    }
    return this.context.measureText(text).width;
  }

  fontsChanged(): void {
    this.fontVersion++;
    this.face = undefined;
    clearCache();
    for (const scene of this.runtime.scenes) scene.invalidateEveryNode();
  }

  dispose(): void {
    this.listening.abort();
  }
}
