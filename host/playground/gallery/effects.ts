import { CircleShape, RectShape } from '../../../native-components/paint/shapes/shape-values.js';
import { theme } from '../../../native-components/base/theme.js';
import {
  Alignment,
  animateTo,
  BlendApplyType,
  BlendMode,
  BlurStyle,
  Button,
  Column,
  type CommonAttribute,
  Flex,
  FlexAlign,
  FlexWrap,
  FontWeight,
  GradientDirection,
  If,
  Image,
  OutlineStyle,
  ProgressMask,
  Row,
  Stack,
  state,
  Text,
  TransitionEffect,
} from '../../index.js';
import type { GalleryScene } from '../demo.js';
import { BLUE, card, LANDSCAPE } from './parts/card.js';

const TILE = { width: 76, height: 48 };
const SUNSET = [
  [BLUE, 0],
  ['#e8408c', 1],
] as const;

const picture = (): CommonAttribute =>
  Image(LANDSCAPE).size(TILE).borderRadius(8) as unknown as CommonAttribute;

function samples(list: Record<string, () => unknown>): () => void {
  return () =>
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceAround }, () => {
      for (const [label, build] of Object.entries(list))
        Column({ space: 6 }, () => {
          build();
          Text(label).fontSize(10).fontColor(theme.fontSecondary);
        })
          .width(84)
          .margin({ top: 12 });
    }).padding({ left: 4, right: 4 });
}

/** A picture with a pane over its right half. */
function behind(frost: (pane: CommonAttribute) => unknown): () => unknown {
  return () =>
    Stack({ alignContent: Alignment.End }, () => {
      picture();
      frost(Stack().size({ width: 44, height: 48 }).borderRadius(8));
    });
}

const discs = (): CommonAttribute =>
  Stack(() => {
    Stack().size({ width: 44, height: 44 }).borderRadius(22).backgroundColor(BLUE).offset({ x: -12 });
    Stack().size({ width: 44, height: 44 }).borderRadius(22).backgroundColor('#e8408c').offset({ x: 12 });
  }).size(TILE);

export default [
  {
    title: 'Color filters and opacity',
    height: 320,
    create: () =>
      samples({
        grayscale: () => picture().grayscale(1),
        brightness: () => picture().brightness(0.7),
        contrast: () => picture().contrast(2),
        saturate: () => picture().saturate(3),
        sepia: () => picture().sepia(1),
        invert: () => picture().invert(1),
        hueRotate: () => picture().hueRotate(120),
        colorBlend: () => picture().colorBlend('#80ff0000'),
        opacity: () => discs().opacity(0.5),
        'shape by shape': () => discs().opacity(0.5).renderGroup(false),
        multiply: () =>
          Stack(() => {
            picture();
            discs().blendMode(BlendMode.MULTIPLY, BlendApplyType.OFFSCREEN);
          }),
        DST_IN: () =>
          Stack(() =>
            Text('Ark')
              .fontSize(40)
              .fontWeight(FontWeight.Bold)
              .size(TILE)
              .blendMode(BlendMode.DST_IN, BlendApplyType.OFFSCREEN),
          )
            .linearGradient({ angle: 90, colors: SUNSET })
            .blendMode(BlendMode.SRC_OVER, BlendApplyType.OFFSCREEN),
      }),
  },
  {
    title: 'Blurs',
    height: 250,
    create: () =>
      samples({
        blur: () => picture().blur(12),
        foregroundEffect: () => picture().foregroundEffect({ radius: 12 }),
        linearGradientBlur: () =>
          picture().linearGradientBlur(24, {
            fractionStops: [
              [0, 0.2],
              [1, 0.8],
            ],
            direction: GradientDirection.Right,
          }),
        'blur style': () => picture().foregroundBlurStyle(BlurStyle.BACKGROUND_THIN),
        backdropBlur: behind((pane) => pane.backdropBlur(16)),
        'Thin material': behind((pane) => pane.backgroundBlurStyle(BlurStyle.Thin)),
        backgroundEffect: behind((pane) =>
          pane.backgroundEffect({ radius: 6, saturation: 0, color: '#330a59f7' }),
        ),
        'invert (options)': behind((pane) =>
          pane.invert({ low: 0, high: 1, threshold: 0.6, thresholdRange: 0.05 }),
        ),
      }),
  },
  {
    title: 'Shapes, masks and edges',
    height: 250,
    create: () =>
      samples({
        clipShape: () =>
          picture().clipShape(new CircleShape({ width: 48, height: 48 }).position({ x: 14, y: 0 })),
        maskShape: () =>
          picture().maskShape(new RectShape({ width: '100%', height: '100%', radius: 24 }).fill('#808080')),
        ProgressMask: () => picture().mask(new ProgressMask(35, 100, '#99000000')),
        sphericalEffect: () => picture().width(48).sphericalEffect(1),
        pixelStretchEffect: () => picture().borderRadius(0).pixelStretchEffect({ left: -20, right: -20 }),
        outline: () => picture().outline({ width: 3, color: BLUE, radius: 11, style: OutlineStyle.DASHED }),
        borderImage: () =>
          Stack()
            .size(TILE)
            .borderImage({ source: { angle: 90, colors: SUNSET }, width: 6 }),
        overlay: () =>
          picture().overlay(
            () =>
              Text('New').fontSize(10).fontColor('#ffffff').backgroundColor(BLUE).borderRadius(6).padding(3),
            { align: Alignment.TopEnd, offset: { x: 4, y: -4 } },
          ),
      }),
  },
  {
    title: 'transition, geometryTransition',
    height: 150,
    create() {
      const isOn = state(true);
      const box = (color: string): CommonAttribute =>
        Stack().size({ width: 48, height: 48 }).borderRadius(12).backgroundColor(color);
      return () =>
        card(() => {
          Button('Change').onClick(() => animateTo({ duration: 500 }, () => (isOn.value = !isOn.value)));
          Row({ space: 12 }, () => {
            If(isOn.value, () => {
              if (!isOn.value) return box(BLUE).width(240).geometryTransition('box');
              box(BLUE).geometryTransition('box');
              box('#e8408c').transition(
                TransitionEffect.scale({ x: 0, y: 0 }).combine(TransitionEffect.rotate({ angle: 180 })),
              );
              return box('#ffc53d').transition(TransitionEffect.SLIDE.combine(TransitionEffect.OPACITY));
            });
          });
        });
    },
  },
] satisfies GalleryScene[];
