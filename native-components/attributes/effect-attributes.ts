import { type Edges, EDGES } from '../base/box-options.js';
import type { ResourceColor } from '../base/color.js';
import type {
  BackgroundEffectOptions,
  BlendApplyType,
  BlendMode,
  BlurStyle,
  BlurStyleOptions,
  BorderImageOption,
  Filter,
  InvertOptions,
  LinearGradientBlurOptions,
  MaskProgress,
  ProgressMask,
} from '../paint/effect-options.js';
import type { ShapeValue } from '../paint/shapes/shape-values.js';
import type { Attribute, AttributeOptions, Signature } from '../tree/attribute.js';
import type { UINode } from '../tree/ui-node.js';
import { args, options, reference, value } from './attribute-table.js';
import { Effects, loadEffects } from '../paint/group.js';

// The explicit type breaks a circle: a node's values are typed by this table.
const count = (node: UINode): (() => void) => {
  node.effectCount = (node.effectCount ?? 0) + 1;
  if (!Effects) loadEffects(node);
  return () => {
    node.effectCount!--;
  };
};

/** Marks a row of which `paint/effects` takes care. */
const EFFECT: AttributeOptions = { attach: count };

/** `from` is the value that changes nothing. */
const amount = <T = number>(
  from: number,
  takes: Signature = ['value'],
): Attribute<[value: T | undefined], T> => value<T>('paint', { ...EFFECT, tween: { from }, takes });

/** The last argument only lets a slow device do less. */
const ADAPTIVE = ['disableSystemAdaptation'];
const STYLE_OPTIONS = ['colorMode', 'adaptiveColor', 'scale'];
const POLICY = ['policy', 'inactiveColor'];

const blurStyle = (names: readonly string[]): Attribute<BlurStyleArgs, BlurStyleArgs> =>
  args<BlurStyleArgs>('paint', { ...EFFECT, takes: ['value', names, ADAPTIVE] });
type BlurStyleArgs = [style: BlurStyle | undefined, options?: BlurStyleOptions];

/** Keeps the filter's radius, so that it is compared and tweened as a number. */
const filter: Attribute<[filter: Filter | undefined], number> = {
  ...amount<never>(0),
  write: (declared, name, [given]) => (declared[name] = given?.blurRadius),
};

const mask: Attribute<[mask: ProgressMask | ShapeValue | undefined], MaskProgress> = {
  ...EFFECT,
  effect: 'paint',
  tween: {},
  write(declared, name, [given]) {
    if (given && !('progress' in given)) declared['maskShape'] = given;
    else declared[name] = given && { ...given.progress };
  },
};

/** The older form takes a shape. */
const clip: Attribute<[clip: boolean | ShapeValue | undefined], boolean> = {
  effect: 'paint',
  write: (declared, name, [given]) =>
    (declared[given instanceof Object ? 'clipShape' : name] = given ?? undefined),
};

const blendMode = args<[mode: BlendMode | undefined, type?: BlendApplyType]>('paint', {
  ...EFFECT,
  takes: ['value', 'value'],
});

/** What is drawn by `paint/effects`, which is loaded when the first of these is used. */
export const effectAttributes = {
  blur: amount(0, ['value', [], ADAPTIVE]),
  backdropBlur: amount(0, ['value', [], ADAPTIVE]),
  foregroundBlurStyle: blurStyle(STYLE_OPTIONS),
  backgroundBlurStyle: blurStyle([...STYLE_OPTIONS, ...POLICY]),
  foregroundEffect: amount<{ radius: number }>(0, [['radius']]),
  backgroundEffect: value<BackgroundEffectOptions>('paint', {
    ...EFFECT,
    tween: { from: { radius: 0, saturation: 1, brightness: 1 } },
    takes: [['radius', 'saturation', 'brightness', 'color', ...POLICY], ADAPTIVE],
  }),
  backgroundBrightness: amount<{ rate: number; lightUpDegree: number }>(0, [['rate', 'lightUpDegree']]),
  backgroundFilter: filter,
  materialFilter: filter,
  foregroundFilter: filter,
  compositingFilter: filter,
  linearGradientBlur: args<[radius: number | undefined, options: LinearGradientBlurOptions | undefined]>(
    'paint',
    {
      ...EFFECT,
      takes: ['value', ['fractionStops', 'direction']],
    },
  ),
  systemBarEffect: args<[]>('paint', EFFECT),
  motionBlur: options<{ radius: number; anchor?: { x: number; y: number } }>(
    ['radius', 'anchor'],
    'paint',
    EFFECT,
  ),

  brightness: amount(1),
  contrast: amount(1),
  grayscale: amount(0),
  saturate: amount(1),
  sepia: amount(0),
  invert: amount<number | InvertOptions>(0, [['low', 'high', 'threshold', 'thresholdRange']]),
  hueRotate: amount<number | string>(0),
  lightUpEffect: amount(1),
  colorBlend: value<ResourceColor>('paint', { ...EFFECT, tween: { from: '#00000000', color: true } }),
  blendMode,
  advancedBlendMode: {
    ...blendMode,
    write: (declared, _name, ...rest) => blendMode.write(declared, 'blendMode', ...rest),
  } as typeof blendMode,

  sphericalEffect: amount(0),
  pixelStretchEffect: amount<Edges>(0, [EDGES.slice(0, 4)]),
  clip,
  clipShape: reference<ShapeValue>('paint', EFFECT),
  mask,
  maskShape: reference<ShapeValue>('paint', EFFECT),
  borderImage: options<BorderImageOption>(
    ['source', 'slice', 'width', 'outset', 'repeat', 'fill'],
    'paint',
    EFFECT,
  ),
};
