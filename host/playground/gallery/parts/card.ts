import { Color, Column, HorizontalAlign, Stack, Text } from '../../../index.js';

export const BLUE = '#0a59f7';

const svg = (size: string, shapes: string): string =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" ${size}>${shapes}</svg>`)}`;

export const STAR = svg(
  'width="24" height="24"',
  '<path d="M12 1l3.4 7.2 7.6 1-5.6 5.4 1.4 7.8L12 18.6l-6.8 3.8 1.4-7.8L1 9.2l7.6-1z"/>',
);

export const LANDSCAPE = svg(
  'width="320" height="180"',
  '<path fill="#bfe0ff" d="M0 0h320v180H0z"/><circle cx="220" cy="52" r="26" fill="#ffc53d"/>' +
    '<path fill="#5b8c5a" d="M0 180v-50l90-80 80 80 50-30 100 60v20z"/>',
);

/** Fills a gallery card with a column. */
export function card(children: () => void): void {
  Column({ space: 10 }, children)
    .size({ width: '100%', height: '100%' })
    .padding(16)
    .alignItems(HorizontalAlign.Start);
}

export const FILL = { width: '100%', height: '100%' };
export const HUES = [BLUE, '#0f8a7d', '#c2540f', '#8a4fd3', '#c9356e'];

/** A colored box with a word in it. */
export function tile(text: string, hue: number): ReturnType<typeof Stack> {
  return Stack(() => Text(text).fontSize(14).fontColor(Color.White))
    .backgroundColor(HUES[hue % HUES.length])
    .borderRadius(8);
}
