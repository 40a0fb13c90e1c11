import {
  AlphabetIndexer,
  Alignment,
  Axis,
  Badge,
  BadgePosition,
  BarState,
  ChainStyle,
  Color,
  ColumnSplit,
  type CommonAttribute,
  FlowItem,
  GridCol,
  GridRow,
  HorizontalAlign,
  ItemState,
  List,
  ListItem,
  ListItemGroup,
  ListItemGroupStyle,
  ListItemStyle,
  Refresh,
  RelativeContainer,
  Row,
  RowSplit,
  Scroll,
  ScrollBar,
  Scroller,
  SideBarContainer,
  Stack,
  state,
  Stepper,
  StepperItem,
  StickyStyle,
  Text,
  VerticalAlign,
  WaterFlow,
} from '../../index.js';
import type { GalleryScene } from '../demo.js';
import { card, FILL, tile } from './parts/card.js';

const TREES = {
  A: ['Alder', 'Apple', 'Ash'],
  B: ['Beech', 'Birch'],
  C: ['Cedar', 'Cherry', 'Chestnut'],
  E: ['Elder', 'Elm'],
  H: ['Hazel', 'Holly'],
};
const CONTAINER = '__container__';

const square = (): CommonAttribute => tile('', 0).size({ width: 44, height: 44 });

export default [
  {
    title: 'RelativeContainer',
    height: 170,
    create: () => () => {
      const [start, end] = [HorizontalAlign.Start, HorizontalAlign.End];
      const bottom = { anchor: CONTAINER, align: VerticalAlign.Bottom };
      RelativeContainer(() => {
        tile('corner', 0).id('corner').size({ width: 80, height: 70 });
        tile('stretched', 1)
          .height(40)
          .margin({ left: 8 })
          .alignRules({
            left: { anchor: 'corner', align: end },
            right: { anchor: CONTAINER, align: end },
            center: { anchor: 'corner', align: VerticalAlign.Center },
          });
        tile('a', 2)
          .id('a')
          .size({ width: 60, height: 40 })
          .chainMode(Axis.Horizontal, ChainStyle.SPREAD)
          .alignRules({
            left: { anchor: CONTAINER, align: start },
            right: { anchor: 'chain', align: start },
            bottom,
          });
        tile('chain', 3)
          .id('chain')
          .size({ width: 60, height: 40 })
          .alignRules({
            left: { anchor: 'a', align: end },
            right: { anchor: CONTAINER, align: end },
            bottom,
          });
      }).padding(16);
    },
  },
  {
    title: 'GridRow and Badge',
    height: 190,
    create: () => () =>
      card(() => {
        GridRow({ gutter: 6 }, () =>
          [12, 4, 8].forEach((span, index) =>
            GridCol({ span }, () => tile(`span ${span}`, index).size({ width: '100%', height: 40 })),
          ),
        );
        Row({ space: 16 }, () => {
          Badge({ value: '', style: { badgeSize: 8 } }, square);
          Badge({ count: 7 }, square);
          Badge({ count: 120 }, square);
          Badge({ value: 'New', position: BadgePosition.Right }, () => Text('Inbox')).width(80);
        }).margin({ top: 8 });
      }),
  },
  {
    title: 'WaterFlow in a Refresh',
    height: 260,
    create() {
      const [refreshing, round] = [state(false), state(0)];
      const reload = (): void => {
        refreshing.value = true;
        setTimeout(() => ([refreshing.value, round.value] = [false, round.value + 1]), 1200);
      };
      return () =>
        Refresh({ refreshing: refreshing.value, promptText: 'Pull to shuffle' }, () => {
          WaterFlow({ footer: () => Text('That is all').margin(12) }, () => {
            for (let index = 0; index < 24; index++)
              FlowItem(() =>
                tile(String(index + 1), index).size({
                  width: '100%',
                  height: 50 + (((index + round.value) * 37) % 70),
                }),
              );
          })
            .columnsTemplate('1fr 1fr 1fr')
            .columnsGap(6)
            .rowsGap(6)
            .padding(12);
        }).onRefreshing(reload);
    },
  },
  {
    title: 'ListItemGroup and AlphabetIndexer',
    height: 260,
    create() {
      const [scroller, first] = [new Scroller(), state(0)];
      return () =>
        Stack({ alignContent: Alignment.End }, () => {
          List({ scroller, space: 8 }, () => {
            for (const [letter, names] of Object.entries(TREES))
              ListItemGroup(
                {
                  style: ListItemGroupStyle.CARD,
                  header: () => tile(letter, 1).size({ width: '100%', height: 24 }),
                },
                () => {
                  for (const name of names) ListItem({ style: ListItemStyle.CARD }, () => Text(name));
                },
              ).divider({ strokeWidth: 1, startMargin: 8, endMargin: 8 });
          })
            .size(FILL)
            .padding({ right: 20 })
            .sticky(StickyStyle.Header)
            .scrollBar(BarState.Off)
            .onScrollIndex((index) => (first.value = index));
          AlphabetIndexer({ arrayValue: Object.keys(TREES), selected: first.value })
            .usingPopup(true)
            .margin(4)
            .onSelect((index) => scroller.scrollToIndex(index));
        });
    },
  },
  {
    title: 'ColumnSplit, RowSplit and ScrollBar',
    height: 190,
    create() {
      const scroller = new Scroller();
      return () =>
        ColumnSplit(() => {
          RowSplit(() =>
            ['Drag', 'the', 'lines'].forEach((word, index) =>
              tile(word, index).size({ width: '33%', height: '100%' }),
            ),
          )
            .height(60)
            .resizeable(true);
          Stack({ alignContent: Alignment.End }, () => {
            Scroll(scroller, () =>
              tile('A bar of its own', 3)
                .size({ width: '100%', height: 300 })
                .align(Alignment.Top)
                .padding(12),
            ).scrollBar(BarState.Off);
            ScrollBar({ scroller, state: BarState.On }, () =>
              Stack().size({ width: 12, height: 40 }).margin(4).borderRadius(6).backgroundColor(Color.White),
            );
          }).height(96);
        })
          .size(FILL)
          .padding(16)
          .resizeable(true);
    },
  },
  {
    title: 'SideBarContainer',
    height: 170,
    create: () => () =>
      SideBarContainer(() => {
        tile('Side', 1).borderRadius(0);
        Stack(() => Text('Content'));
      })
        .showSideBar(true)
        .sideBarWidth(110)
        .minSideBarWidth(80)
        .controlButton({ top: 12 }),
  },
  {
    title: 'Stepper',
    height: 170,
    create: () => () =>
      Stepper({ index: 1 }, () => {
        for (const [index, status] of [ItemState.Normal, ItemState.Normal, ItemState.Skip].entries())
          StepperItem(() => tile(`Step ${index + 1}`, index).size(FILL))
            .padding(12)
            .status(status);
      }),
  },
] satisfies GalleryScene[];
