import * as sl from '../../index.js';
import type { GalleryScene } from '../demo.js';
import { card } from './parts/card.js';

const MOMENT = new Date(2026, 2, 5, 8, 30);
const PLACES = [
  { text: 'Asia', children: [{ text: 'Beijing' }, { text: 'Seoul' }, { text: 'Tokyo' }] },
  { text: 'Europe', children: [{ text: 'Lisbon' }, { text: 'Oslo' }] },
  { text: 'Africa', children: [{ text: 'Cairo' }, { text: 'Lagos' }] },
];

const alone = (title: string, height: number, build: () => void): GalleryScene => ({
  title,
  height,
  create: () => () => card(build),
});

export default [
  alone('DatePicker', 232, () => sl.DatePicker({ selected: MOMENT })),
  alone('TimePicker', 232, () => sl.TimePicker({ selected: MOMENT })),
  alone('TextPicker', 232, () =>
    sl
      .TextPicker({ range: PLACES, selected: [0, 1] })
      .canLoop(false)
      .width('100%'),
  ),
  alone('PatternLock', 232, () => sl.PatternLock().sideLength(200).alignSelf(sl.ItemAlign.Center)),
  {
    title: 'CalendarPicker, Counter, Rating',
    height: 190,
    create() {
      const [count, rating] = [sl.state(1), sl.state(3.5)];
      return () =>
        card(() => {
          sl.CalendarPicker({ selected: MOMENT }).edgeAlign(sl.CalendarAlign.START);
          sl.Counter(() => sl.Text(String(count.value)))
            .enableDec(count.value > 0)
            .onInc(() => count.value++)
            .onDec(() => count.value--);
          sl.Rating({ rating: rating.value }).onChange((chosen) => (rating.value = chosen));
          sl.Rating({ rating: rating.value, indicator: true });
        });
    },
  },
] satisfies GalleryScene[];
