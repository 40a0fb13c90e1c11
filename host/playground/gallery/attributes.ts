import {
  Alignment,
  animateTo,
  BorderStyle,
  Column,
  type CommonAttribute,
  curves,
  Flex,
  FlexAlign,
  FlexWrap,
  ForEach,
  ImageRepeat,
  Row,
  ShadowStyle,
  Stack,
  state,
  Text,
} from '../../index.js';
import type { GalleryScene } from '../demo.js';

const BLUE = '#0a59f7';
const PALE = '#dde6f8';
const SUNSET = [
  [BLUE, 0],
  ['#c0368c', 1],
] as const;
const DOT = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="44" height="44"><circle cx="22" cy="22" r="10" fill="white"/></svg>`;

function tile(label: string, color = '#182431'): CommonAttribute {
  return Stack(() => Text(label).fontSize(12).fontColor(color))
    .size({ width: 88, height: 56 })
    .borderRadius(12);
}

export default [
  {
    title: 'Row, Column, Stack, Flex',
    height: 196,
    create: () => () => {
      Column({ space: 10 }, () => {
        Row({ space: 8 }, () =>
          ForEach([1, 2], (weight) =>
            tile(`layoutWeight ${weight}`).layoutWeight(weight).height(40).backgroundColor(PALE),
          ),
        );
        Flex({ wrap: FlexWrap.Wrap, space: { main: 6, cross: 6 } }, () => {
          ForEach(['A', 'Flex', 'wraps', 'its', 'children', 'onto', 'further', 'lines'], (word) =>
            Text(word)
              .fontSize(13)
              .fontColor('#182431')
              .padding({ left: 12, right: 12, top: 4, bottom: 4 })
              .borderRadius(14)
              .backgroundColor(PALE),
          );
        });
        Stack({ alignContent: Alignment.TopEnd }, () => {
          tile('Stack', '#ffffff').height(40).backgroundColor(BLUE);
          Stack()
            .size({ width: 14, height: 14 })
            .borderRadius(7)
            .backgroundColor('#e84026')
            .offset({ x: 4, y: -4 });
        });
      }).padding(16);
    },
  },
  {
    title: 'Common attributes',
    height: 304,
    create() {
      const turned = state(false);
      return () => {
        Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceBetween, space: { cross: 16 } }, () => {
          tile('shadow').backgroundColor('#ffffff').shadow(ShadowStyle.OUTER_FLOATING_SM);
          tile('gradient', '#ffffff').linearGradient({ angle: 120, colors: SUNSET });
          tile('radial', '#ffffff').radialGradient({ center: ['50%', '50%'], radius: 56, colors: SUNSET });
          tile('sweep', '#ffffff').sweepGradient({
            center: ['50%', '100%'],
            start: 180,
            end: 360,
            colors: SUNSET,
          });
          tile('image')
            .backgroundColor(PALE)
            .backgroundImage(DOT, ImageRepeat.XY)
            .backgroundImageSize({ width: 11 });
          tile('dashed', BLUE).border({ width: 2, color: BLUE, style: BorderStyle.Dashed });
          tile('dotted', BLUE).border({ width: 3, color: BLUE, style: BorderStyle.Dotted });
          tile('one edge')
            .border({ width: { left: 5 }, color: BLUE, radius: { topRight: 24 } })
            .backgroundColor(PALE);
          Stack(() =>
            tile('clip', '#ffffff').width(140).height(28).backgroundColor(BLUE).rotate({ angle: -18 }),
          )
            .size({ width: 88, height: 56 })
            .borderRadius(28)
            .backgroundColor(PALE)
            .clip(true);
          tile('press')
            .backgroundColor(PALE)
            .stateStyles({ pressed: (it) => it.backgroundColor('#ffd666').scale({ x: 0.9, y: 0.9 }) });
          tile('tap to turn', '#ffffff')
            .backgroundColor(turned.value ? '#087f5b' : BLUE)
            .rotate({ angle: turned.value ? 360 : 0 })
            .onClick(() =>
              animateTo({ curve: curves.springMotion(0.6, 0.6) }, () => (turned.value = !turned.value)),
            );
          tile('opacity', '#ffffff').backgroundColor(BLUE).opacity(0.55);
        }).padding(16);
      };
    },
  },
] satisfies GalleryScene[];
