import { toCanvas } from '../../../native-components/paint/pictures/pixel-map.js';
import { difference } from '../../../native-components/gestures/vector.js';
import { type DragItemInfo, DragPreviewMode } from '../../../native-components/input/drag/drag-events.js';
import type { DragPreview } from '../../../native-components/input/drag/drop-search.js';
import { HitTestMode } from '../../../native-components/input/hit-test-options.js';
import { type Point, type Size } from '../../../geometry/plane.js';
import type { Brush, Paints } from '../../../native-components/paint/brush.js';
import { defineComponent, defineContainer } from '../../../native-components/building/define-component.js';
import { Popups } from '../../../native-components/building/popups.js';
import { UINode } from '../../../native-components/tree/ui-node.js';
import { pictureOf } from './node-picture.js';
import { boundsInWindow } from '../../../native-components/tree/node-transform.js';
import { Alignment } from '../../../native-components/base/alignment.js';
import { SQUARE } from '../../../geometry/plane.js';
import { theme } from '../../../native-components/base/theme.js';
import { Stack } from '../../../native-components/components/basic/stack.js';
import { Text } from '../../../native-components/components/text/text.js';
import { setMotion } from '../../../native-components/tree/node-extras.js';
import { findNode } from '../../../native-components/focus/focus-tree.js';

const OPACITY = 0.95;
const DEFAULT_RADIUS = 12;
const SHADOW = { radius: '16vp', color: '#33000000', offsetY: '4vp' };

class PictureNode extends UINode<object, [canvas: HTMLCanvasElement]> implements Paints {
  override paint(brush: Brush): void {
    brush.image(this.args[0], brush.bounds);
  }
}

/** Hands itself over, so that it can be moved without building its content again. */
class CarrierNode extends UINode<object, [made: (node: UINode) => void]> {
  protected override created(): void {
    this.args[0](this);
  }
}

const Picture = /* @__PURE__ */ defineComponent('DragPicture', PictureNode, {});
const Carrier = /* @__PURE__ */ defineContainer('DragPreview', CarrierNode, {});

interface Content {
  readonly build: () => unknown;
  /** It is a picture of the component, which has a shadow by default. */
  readonly isSnapshot?: boolean;
  /** The point by which it is held. By default its center. */
  readonly grip?: Point;
}

function contentFor(source: UINode, { pixelMap, builder }: DragItemInfo, pressedAt: Point): Content {
  if (pixelMap) {
    const canvas = toCanvas(pixelMap);
    return { build: () => Picture(canvas).width(`${canvas.width}px`).height(`${canvas.height}px`) };
  }
  if (builder) return { build: builder };
  const { dragPreview: id } = source.values;
  const named = typeof id === 'string' ? findNode(source.runtime.scenes, id) : undefined;
  const pictured = named?.shown ? named : source;
  const canvas = pictureOf(pictured);
  const { x, y, width, height } = boundsInWindow(pictured);
  return {
    build: () => Picture(canvas).size({ width, height }),
    isSnapshot: true,
    grip: pictured === source ? difference(pressedAt, { x, y }) : undefined,
  };
}

/** Builds the content as `dragPreviewOptions` asks. */
function buildStyled(source: UINode, content: Content): void {
  const { numberBadge, modifier } = source.values.dragPreviewOptions ?? {};
  const modes = modesOf(source);
  const [topLeft, topRight, bottomRight, bottomLeft] = (content.isSnapshot ? source.radii : SQUARE).map(
    (radius) => Math.max(radius, modes?.includes(DragPreviewMode.ENABLE_DEFAULT_RADIUS) ? DEFAULT_RADIUS : 0),
  );
  const hasShadow = modes ? modes.includes(DragPreviewMode.ENABLE_DEFAULT_SHADOW) : content.isSnapshot;
  const showsNumber = typeof numberBadge === 'number' && numberBadge >= 0 && numberBadge < 2 ** 31;
  Stack(content.build)
    .opacity(OPACITY)
    .borderRadius({ topLeft, topRight, bottomRight, bottomLeft })
    .clip(Boolean(topLeft))
    .shadow(hasShadow ? SHADOW : undefined)
    .overlay(showsNumber ? () => buildBadge(numberBadge) : undefined, {
      align: Alignment.TopEnd,
      offset: { x: 8, y: -8 },
    })
    .attributeModifier(modifier);
}

function buildBadge(count: number): void {
  Text(String(Math.floor(count)))
    .fontSize(14)
    .fontColor(theme.fontOnBrand)
    .backgroundColor(theme.brand)
    .padding({ left: 8, right: 8 })
    .height(24)
    .borderRadius(12);
}

/** Undefined for the default look. */
function modesOf(source: UINode): readonly DragPreviewMode[] | undefined {
  const modes = [source.values.dragPreviewOptions?.mode ?? DragPreviewMode.AUTO].flat();
  return modes.includes(DragPreviewMode.AUTO) ? undefined : modes;
}

const centerOf = ({ width, height }: Size): Point => ({ x: width / 2, y: height / 2 });

/** Shows a drag's preview above everything in the app, pages included. It takes no input. */
export function showDragPreview(
  source: UINode,
  item: DragItemInfo,
  pressedAt: Point,
  grip?: Point,
): DragPreview {
  const { runtime } = source;
  const content = contentFor(source, item, pressedAt);
  let carrier!: UINode;
  const keep = (node: UINode): void => void (carrier = node);
  const close = runtime.service(Popups).open(
    () =>
      Carrier(keep, () => buildStyled(source, content))
        .focusable(false)
        .accessibilityLevel('no-hide-descendants')
        .hitTestBehavior(HitTestMode.BLOCK_DESCENDANTS),
    'The drag preview',
  );
  if (modesOf(source)?.includes(DragPreviewMode.ENABLE_DRAG_ITEM_GRAY_EFFECT))
    setMotion(source, 'drag', () => ({ opacity: theme.disabledOpacity }));
  runtime.flush();
  return {
    get rect() {
      return { ...carrier.childShift, ...carrier.size };
    },
    moveTo(point) {
      carrier.childShift = difference(point, grip ?? content.grip ?? centerOf(carrier.size));
      carrier.invalidate('paint');
    },
    close() {
      setMotion(source, 'drag', undefined);
      close();
    },
  };
}
