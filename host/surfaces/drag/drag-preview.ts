import { toCanvas } from '../../../native-components/paint/pictures/pixel-map.js';
import { difference } from '../../../native-components/gestures/vector.js';
import type { DragItemInfo } from '../../../native-components/input/drag/drag-events.js';
import type { DragPreview } from '../../../native-components/input/drag/drop-search.js';
import { HitTestMode } from '../../../native-components/input/hit-test-options.js';
import { type Point, type Size } from '../../../native-components/base/geometry.js';
import type { Brush, Paints } from '../../../native-components/paint/brush.js';
import { defineComponent, defineContainer } from '../../../native-components/building/define-component.js';
import { Popups } from '../../../native-components/building/popups.js';
import { UINode } from '../../../native-components/tree/ui-node.js';
import { pictureOf } from './node-picture.js';
import { boundsInWindow } from '../../../native-components/tree/node-transform.js';

const OPACITY = 0.95;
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
  /** The point by which it is held. By default its center. */
  readonly grip?: Point;
}

function contentFor(source: UINode, { pixelMap, builder }: DragItemInfo, pressedAt: Point): Content {
  if (pixelMap) {
    const canvas = toCanvas(pixelMap);
    return { build: () => Picture(canvas).width(`${canvas.width}px`).height(`${canvas.height}px`) };
  }
  if (builder) return { build: builder };
  const canvas = pictureOf(source);
  const { x, y, width, height } = boundsInWindow(source);
  const [topLeft, topRight, bottomRight, bottomLeft] = source.radii;
  const corners = { topLeft, topRight, bottomRight, bottomLeft };
  return {
    build: () => Picture(canvas).size({ width, height }).borderRadius(corners).clip(true).shadow(SHADOW),
    grip: difference(pressedAt, { x, y }),
  };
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
  const close = runtime
    .service(Popups)
    .open(
      () =>
        Carrier(keep, content.build)
          .opacity(OPACITY)
          .focusable(false)
          .accessibilityLevel('no-hide-descendants')
          .hitTestBehavior(HitTestMode.BLOCK_DESCENDANTS),
      'The drag preview',
    );
  runtime.flush();
  return {
    get rect() {
      return { ...carrier.childShift, ...carrier.size };
    },
    moveTo(point) {
      carrier.childShift = difference(point, grip ?? content.grip ?? centerOf(carrier.size));
      carrier.invalidate('paint');
    },
    close,
  };
}
