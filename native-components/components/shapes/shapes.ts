import { value } from '../../attributes/attribute-table.js';
import type { Point, Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import { defineComponent } from '../../building/define-component.js';
import {
  circleOutline,
  ellipseOutline,
  pathOutline,
  polylineOutline,
  type RectCorners,
  rectOutline,
  type RectRadius,
} from '../../paint/shapes/outlines.js';
import {
  CircleShape,
  EllipseShape,
  PathShape,
  RectShape,
  type ShapeSize,
  type ShapeValue,
} from '../../paint/shapes/shape-values.js';
import type { UINode } from '../../tree/ui-node.js';
import { drawingAttributes } from './drawing-node.js';
import { OutlineNode } from './outline-node.js';

type Coordinates = readonly Length[];

const SIZE_OPTIONS = ['width', 'height'];

/** `new Circle({ … })` describes nothing: it gives a value for `clip`, `clipShape` or `mask`. */
function withValueForm<Make extends (...given: never[]) => unknown, Value extends ShapeValue>(
  factory: Make,
  type: new (...given: Parameters<Make>) => Value,
): Make & (new (...given: Parameters<Make>) => Value) {
  function either(...given: Parameters<Make>): unknown {
    return new.target ? new type(...given) : factory(...given);
  }
  return Object.assign(either, factory) as Make & (new (...given: Parameters<Make>) => Value);
}

function toPoint(node: UINode, given: Coordinates | undefined): Point {
  const along = (index: number): number => {
    const vp = node.vp(given?.[index]) ?? 0;
    return Number.isFinite(vp) ? vp : 0;
  };
  return { x: along(0), y: along(1) };
}

class CircleNode extends OutlineNode<object, ShapeSize> {
  outline(size: Size): string {
    return circleOutline(size);
  }
}

class EllipseNode extends OutlineNode<object, ShapeSize> {
  outline(size: Size): string {
    return ellipseOutline(size);
  }
}

const rectAttributes = {
  ...drawingAttributes,
  radius: value<RectRadius>('paint'),
  radiusWidth: value<Length>('paint'),
  radiusHeight: value<Length>('paint'),
};

class RectNode extends OutlineNode<typeof rectAttributes, ShapeSize & RectCorners> {
  outline(size: Size): string {
    const [given = {}] = this.args;
    const {
      radius = given.radius,
      radiusWidth = given.radiusWidth,
      radiusHeight = given.radiusHeight,
    } = this.values;
    return rectOutline(this, size, { radius, radiusWidth, radiusHeight });
  }
}

const lineAttributes = {
  ...drawingAttributes,
  startPoint: value<Coordinates>(),
  endPoint: value<Coordinates>(),
};

class LineNode extends OutlineNode<typeof lineAttributes, ShapeSize> {
  outline(): string {
    const ends = [this.values.startPoint, this.values.endPoint].map((end) => toPoint(this, end));
    return polylineOutline(ends, false);
  }
}

const pointsAttributes = { ...drawingAttributes, points: value<readonly Coordinates[]>() };

class PointsNode extends OutlineNode<typeof pointsAttributes, ShapeSize> {
  outline(): string {
    const { points } = this.values;
    const corners = (Array.isArray(points) ? points : []).map((point: Coordinates) => toPoint(this, point));
    return polylineOutline(corners, this.typeName === 'Polygon');
  }
}

const pathAttributes = { ...drawingAttributes, commands: value<ResourceStr>() };

class PathNode extends OutlineNode<typeof pathAttributes, ShapeSize & { commands?: ResourceStr }> {
  outline(): string {
    return pathOutline(this, toText(this.values.commands ?? this.args[0]?.commands));
  }
}

export const Circle = /* @__PURE__ */ withValueForm(
  /* @__PURE__ */ defineComponent('Circle', CircleNode, drawingAttributes, [SIZE_OPTIONS]),
  CircleShape,
);

export const Ellipse = /* @__PURE__ */ withValueForm(
  /* @__PURE__ */ defineComponent('Ellipse', EllipseNode, drawingAttributes, [SIZE_OPTIONS]),
  EllipseShape,
);

export const Rect = /* @__PURE__ */ withValueForm(
  /* @__PURE__ */ defineComponent('Rect', RectNode, rectAttributes, [
    ['width', 'height', 'radius', 'radiusWidth', 'radiusHeight'],
  ]),
  RectShape,
);

/** Its `commands` are SVG path data, in px. */
export const Path = /* @__PURE__ */ withValueForm(
  /* @__PURE__ */ defineComponent('Path', PathNode, pathAttributes, [['width', 'height', 'commands']]),
  PathShape,
);

export const Line = /* @__PURE__ */ defineComponent('Line', LineNode, lineAttributes, [SIZE_OPTIONS]);
export const Polyline = /* @__PURE__ */ defineComponent('Polyline', PointsNode, pointsAttributes, [
  SIZE_OPTIONS,
]);
export const Polygon = /* @__PURE__ */ defineComponent('Polygon', PointsNode, pointsAttributes, [
  SIZE_OPTIONS,
]);
