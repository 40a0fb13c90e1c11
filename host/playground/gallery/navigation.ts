import {
  BarMode,
  BarPosition,
  BottomTabBarStyle,
  Button,
  NavDestination,
  Navigation,
  NavigationTitleMode,
  NavPathStack,
  SelectedMode,
  SubTabBarStyle,
  TabContent,
  Tabs,
} from '../../index.js';
import type { GalleryScene } from '../demo.js';
import { FILL, STAR, tile } from './parts/card.js';

const MONTHS = ['March', 'April', 'May', 'June', 'July', 'August', 'September'];
const page = (text: string, index: number): ReturnType<typeof TabContent> =>
  TabContent(() => tile(text, index).size(FILL)).padding(12);

export default [
  {
    title: 'Tabs',
    height: 170,
    create: () => () =>
      Tabs(() => MONTHS.forEach((month, index) => page(month, index).tabBar(month))).barMode(
        BarMode.Scrollable,
      ),
  },
  {
    title: 'Tabs with bar styles',
    height: 230,
    create: () => () =>
      Tabs({ barPosition: BarPosition.End }, () => {
        TabContent(() =>
          Tabs(() =>
            ['Near', 'Far'].forEach((name, index) =>
              page(name, index).tabBar(SubTabBarStyle.of(name).selectedMode(SelectedMode.BOARD)),
            ),
          ),
        ).tabBar(BottomTabBarStyle.of(STAR, 'Places'));
        page('Saved', 2).tabBar(BottomTabBarStyle.of(STAR, 'Saved'));
      }).divider({ strokeWidth: 1 }),
  },
  {
    title: 'Navigation',
    height: 260,
    create() {
      const stack = new NavPathStack();
      const items = (...names: string[]): { value: string; icon: string }[] =>
        names.map((value) => ({ value, icon: STAR }));
      return () =>
        Navigation(stack, () => Button('Open a page').onClick(() => stack.pushPathByName('Cherry', 0)))
          .title({ main: 'Orchard', sub: 'Twelve trees' })
          .titleMode(NavigationTitleMode.Full)
          .menus(items('Star', 'Share', 'Print', 'Help'))
          .toolbarConfiguration(items('Plant', 'Prune', 'Pick'))
          .navDestination((name) =>
            NavDestination(() => tile(name, 3).size(FILL).borderRadius(0)).title(name),
          );
    },
  },
] satisfies GalleryScene[];
