import { theme } from '../../../native-components/base/theme.js';
import {
  BarState,
  Button,
  Color,
  Column,
  type CommonAttribute,
  type DataChangeListener,
  EdgeEffect,
  FontWeight,
  ForEach,
  Grid,
  GridItem,
  HorizontalAlign,
  type IDataSource,
  Indicator,
  LazyForEach,
  List,
  ListItem,
  promptAction,
  Row,
  Scroll,
  ScrollDirection,
  Stack,
  Swiper,
  Text,
} from '../../index.js';
import type { GalleryScene } from '../demo.js';
import { card, HUES } from './parts/card.js';

/** The numbers from 1, made up when asked for. */
class Counting implements IDataSource<number> {
  private readonly listeners = new Set<DataChangeListener>();

  constructor(private readonly count: number) {}

  totalCount(): number {
    return this.count;
  }

  getData(index: number): number {
    return index + 1;
  }

  registerDataChangeListener(listener: DataChangeListener): void {
    this.listeners.add(listener);
  }

  unregisterDataChangeListener(listener: DataChangeListener): void {
    this.listeners.delete(listener);
  }
}

function tile(label: string, hue: number): CommonAttribute {
  return Stack(() => Text(label).fontColor(Color.White).fontWeight(FontWeight.Medium))
    .size({ width: '100%', height: '100%' })
    .borderRadius(12)
    .backgroundColor(HUES[hue % HUES.length]);
}

function parcel(number: number): void {
  Row({ space: 12 }, () => {
    tile(String(number % 100), number)
      .size({ width: 36, height: 36 })
      .borderRadius(18);
    Column({ space: 2 }, () => {
      Text(`Parcel ${number.toLocaleString('en')}`);
      Text(`${1 + (number % 9)} kg`)
        .fontSize(12)
        .fontColor('#7d8794');
    }).alignItems(HorizontalAlign.Start);
  })
    .width('100%')
    .padding({ left: 16, top: 8, bottom: 8 })
    .backgroundColor(theme.surface);
}

function trackButton(): void {
  Button('Track')
    .margin({ left: 8, right: 16 })
    .onClick(() => promptAction.showToast({ message: 'On its way' }));
}

export default [
  {
    title: 'List, ListItem, LazyForEach',
    height: 240,
    create() {
      const parcels = new Counting(100_000);
      return () =>
        List(() =>
          LazyForEach(parcels, (number) => ListItem(() => parcel(number)).swipeAction({ end: trackButton })),
        )
          .size({ width: '100%', height: '100%' })
          .divider({ strokeWidth: 1, color: '#1a182431', startMargin: 64, endMargin: 16 })
          .scrollBar(BarState.On)
          .accessibilityText('Parcels');
    },
  },
  {
    title: 'Scroll',
    height: 116,
    create: () => () =>
      card(() =>
        Scroll(() =>
          Row({ space: 8 }, () =>
            ForEach(['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'], (day, index) =>
              tile(day, index).size({ width: 80, height: 68 }),
            ),
          ).margin({ bottom: 16 }),
        )
          .scrollable(ScrollDirection.Horizontal)
          .scrollBar(BarState.On)
          .edgeEffect(EdgeEffect.Fade)
          .accessibilityText('Days'),
      ),
  },
  {
    title: 'Grid, GridItem',
    height: 200,
    create: () => () =>
      card(() =>
        Grid(() => {
          GridItem(() => tile('2 × 2', 0))
            .rowStart(0)
            .rowEnd(1)
            .columnStart(0)
            .columnEnd(1);
          GridItem(() => tile('1 × 2', 1))
            .columnStart(2)
            .columnEnd(3);
          ForEach([1, 2, 3, 4, 5, 6], (number) => GridItem(() => tile(String(number), number + 1)));
        })
          .columnsTemplate('1fr 1fr 1fr 1fr')
          .rowsTemplate('1fr 1fr 1fr')
          .columnsGap(8)
          .rowsGap(8),
      ),
  },
  {
    title: 'Swiper',
    height: 242,
    create: () => () =>
      card(() => {
        const pages = (): void => ForEach([1, 2, 3, 4], (page) => tile(`Page ${page}`, page - 1));
        Swiper(pages)
          .height(100)
          .itemSpace(8)
          .prevMargin(16)
          .nextMargin(16)
          .displayArrow({ arrowColor: Color.White })
          .indicator(Indicator.dot().color('#80ffffff').selectedColor(Color.White));
        Swiper(pages)
          .size({ width: '100%', height: 100 })
          .index(1)
          .vertical(true)
          .loop(false)
          .itemSpace(8)
          .indicator(
            Indicator.digit().right(4).bottom(0).fontColor('#ccffffff').selectedFontColor(Color.White),
          );
      }),
  },
] satisfies GalleryScene[];
