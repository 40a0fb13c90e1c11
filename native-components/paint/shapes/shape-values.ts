// The shapes that are values, for `clipShape` and `maskShape`: the classes of @ohos.arkui.shape.
import { extent } from '../../tree/extent.js';
import type { ResourceColor } from '../../base/color.js';
import type { Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import type { UINode } from '../../tree/ui-node.js';
import {
  circleOutline,
  ellipseOutline,
  movedOutline,
  pathOutline,
  type RectCorners,
  rectOutline,
  type RectRadius,
} from './outlines.js';

export interface ShapeSize {
  width?: Length | undefined;
  height?: Length | undefined;
}

interface Position {
  x?: Length;
  y?: Length;
}

interface ShapeSettings extends ShapeSize, RectCorners {
  readonly commands?: ResourceStr | undefined;
  readonly offset?: Position;
  readonly position?: Position;
  readonly fill?: ResourceColor;
}

export abstract class ShapeValue {
  protected settings: ShapeSettings;

  constructor(options?: ShapeSettings) {
    const { width, height, radius, radiusWidth, radiusHeight, commands } = options ?? {};
    this.settings = { width, height, radius, radiusWidth, radiusHeight, commands };
  }

  /** SVG path data in vp, from the top left of `node`, whose size is what 100% means. Call it after layout. */
  static outlineOf(shape: ShapeValue, node: UINode): string {
    const { width, height, offset, position } = shape.settings;
    const whole = node.size;
    const size = { width: extent(node, width, whole.width), height: extent(node, height, whole.height) };
    const shift = (axis: 'x' | 'y', side: number): number =>
      (node.vp(offset?.[axis], side) ?? 0) + (node.vp(position?.[axis], side) ?? 0);
    return movedOutline(shape.outline(size, node), {
      x: shift('x', whole.width),
      y: shift('y', whole.height),
    });
  }

  static fillOf(shape: ShapeValue): ResourceColor | undefined {
    return shape.settings.fill;
  }

  width(width: Length): this {
    return this.set({ width });
  }

  height(height: Length): this {
    return this.set({ height });
  }

  size(size: ShapeSize): this {
    return this.set({
      width: size.width ?? this.settings.width,
      height: size.height ?? this.settings.height,
    });
  }

  offset(offset: Position): this {
    return this.set({ offset });
  }

  position(position: Position): this {
    return this.set({ position });
  }

  fill(fill: ResourceColor): this {
    return this.set({ fill });
  }

  protected set(settings: ShapeSettings): this {
    this.settings = { ...this.settings, ...settings };
    return this;
  }

  protected abstract outline(size: Size, node: UINode): string;
}

export class CircleShape extends ShapeValue {
  protected outline(size: Size): string {
    return circleOutline(size);
  }
}

export class EllipseShape extends ShapeValue {
  protected outline(size: Size): string {
    return ellipseOutline(size);
  }
}

export class RectShape extends ShapeValue {
  radius(radius: RectRadius): this {
    return this.set({ radius });
  }

  radiusWidth(radiusWidth: Length): this {
    return this.set({ radiusWidth });
  }

  radiusHeight(radiusHeight: Length): this {
    return this.set({ radiusHeight });
  }

  protected outline(size: Size, node: UINode): string {
    return rectOutline(node, size, this.settings);
  }
}

export class PathShape extends ShapeValue {
  commands(commands: ResourceStr): this {
    return this.set({ commands });
  }

  protected outline(_size: Size, node: UINode): string {
    return pathOutline(node, toText(this.settings.commands));
  }
}
