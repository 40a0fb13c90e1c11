import {
  AttributeUpdater,
  borderRadiuses,
  Button,
  Column,
  component,
  ComponentContent,
  ContentSlot,
  CustomComponent,
  type DrawContext,
  DrawModifier,
  edgeColors,
  edgeWidths,
  FrameNode,
  type LayoutConstraint,
  NodeContainer,
  NodeContent,
  NodeController,
  RenderNode,
  Row,
  ShapeClip,
  ShapeMask,
  Text,
  type UIContext,
  wrapBuilder,
  XComponentNode,
  XComponentType,
} from '../../index.js';
import { TextModifier } from '../../kits/arkui-modifier.js';
import * as drawing from '../../kits/graphics-drawing.js';
import { createNode } from '../../kits/type-node.js';
import type { GalleryScene } from '../demo.js';
import { card, tile } from './parts/card.js';

const [BLUE, TEAL, ORANGE] = [0xff0a59f7, 0xff0f8a7d, 0xffe8710a];
const SIDE = 56;

class Shows extends NodeController {
  constructor(readonly makeNode: (context: UIContext) => FrameNode) {
    super();
  }
}

/** Lays its children out as steps. */
class Stairs extends FrameNode {
  private get steps(): FrameNode[] {
    return Array.from({ length: this.getChildrenCount() }, (_, index) => this.getChild(index)!);
  }

  override onMeasure(constraint: LayoutConstraint): void {
    for (const step of this.steps) step.measure(constraint);
    const { height = 0 } = this.steps[0]?.getMeasuredSize() ?? {};
    this.setMeasuredSize({ width: constraint.maxSize.width, height: (height * (this.steps.length + 1)) / 2 });
  }

  override onLayout(): void {
    for (const [index, step] of this.steps.entries()) {
      const { width, height } = step.getMeasuredSize();
      step.layout({ x: index * width * 1.1, y: (index * height) / 2 });
    }
  }
}

function stairs(context: UIContext): FrameNode {
  const root = new Stairs(context);
  const step = wrapBuilder((hue: number) => tile(`Step ${hue + 1}`, hue).size({ width: 64, height: 32 }));
  for (const hue of [0, 1, 2]) root.addComponentContent(new ComponentContent(context, step, hue));
  return root;
}

const Slot = component(
  class Slot extends CustomComponent {
    private readonly content = new NodeContent();

    override aboutToAppear(): void {
      const context = this.getUIContext();
      const [label, button] = [createNode(context, 'Text'), createNode(context, 'Button')];
      const size = { width: context.vp2px(32), height: context.vp2px(32) };
      const surface = new XComponentNode(context, { selfIdealSize: size }, 'surface', XComponentType.SURFACE);
      let presses = 0;
      label.initialize('typeNode');
      button.initialize('Count');
      button.commonAttribute.onClick(() => label.initialize(`Pressed ${++presses}`));
      for (const node of [button, label, surface]) this.content.addFrameNode(node);
    }

    build(): void {
      Row({ space: 12 }, () => ContentSlot(this.content));
    }
  },
);

class Dial extends RenderNode {
  override draw({ canvas, sizeInPixel: { width } }: DrawContext): void {
    const [pen, brush, font] = [new drawing.Pen(), new drawing.Brush(), new drawing.Font()];
    pen.setStrokeWidth(width / 9);
    pen.setCapStyle(drawing.CapStyle.ROUND_CAP);
    pen.setShaderEffect(
      drawing.ShaderEffect.createLinearGradient(
        { x: 0, y: 0 },
        { x: width, y: 0 },
        [BLUE, ORANGE],
        drawing.TileMode.CLAMP,
      ),
    );
    canvas.attachPen(pen);
    canvas.drawArc(
      { left: width * 0.1, top: width * 0.1, right: width * 0.9, bottom: width * 0.9 },
      135,
      270,
    );
    canvas.detachPen();
    brush.setColor(TEAL);
    font.setSize(width / 3);
    canvas.attachBrush(brush);
    canvas.drawTextBlob(
      drawing.TextBlob.makeFromString('75', font),
      (width - font.measureText('75')) / 2,
      width * 0.62,
    );
  }
}

function renderNodes(context: UIContext): FrameNode {
  const [turned, clipped, masked] = [new RenderNode(), new RenderNode(), new RenderNode()];
  const [side, clip, mask] = [context.vp2px(SIDE), new ShapeClip(), new ShapeMask()];
  clip.setCommandPath({ commands: `M${side / 2} 0L${side} ${side}H0Z` });
  mask.setCircleShape({ centerX: side / 2, centerY: side / 2, radius: side / 2 });
  mask.fillColor = 0xffffffff;
  Object.assign(turned, {
    backgroundColor: BLUE,
    rotation: { x: 0, y: 0, z: 20 },
    scale: { x: 0.8, y: 0.8 },
  });
  Object.assign(turned, {
    borderRadius: borderRadiuses(12),
    borderWidth: edgeWidths(4),
    borderColor: edgeColors(ORANGE),
  });
  Object.assign(clipped, { backgroundColor: TEAL, shapeClip: clip });
  Object.assign(masked, { backgroundColor: ORANGE, shapeMask: mask });
  const root = new FrameNode(context);
  root.commonAttribute.width('100%').height(SIDE);
  for (const [index, node] of [new Dial(), turned, clipped, masked].entries()) {
    node.frame = { x: index * (SIDE + 8), y: 0, width: SIDE, height: SIDE };
    root.getRenderNode()!.appendChild(node);
  }
  return root;
}

class Underline extends DrawModifier {
  override drawBehind({ canvas, sizeInPixel: { width, height } }: DrawContext): void {
    const pen = new drawing.Pen();
    pen.setColor(ORANGE);
    pen.setStrokeWidth(height / 8);
    pen.setPathEffect(drawing.PathEffect.createDashPathEffect([height / 3, height / 6], 0));
    canvas.attachPen(pen);
    canvas.drawLine(0, height * 1.1, width, height * 1.1);
  }
}

export default [
  {
    title: 'FrameNode and ContentSlot',
    height: 150,
    create() {
      const controller = new Shows(stairs);
      return () =>
        card(() => {
          NodeContainer(controller);
          Slot();
        });
    },
  },
  {
    title: 'RenderNode and modifiers',
    height: 180,
    create() {
      const [controller, underline, updater] = [
        new Shows(renderNodes),
        new Underline(),
        new AttributeUpdater(),
      ];
      const bold = new TextModifier();
      bold['fontWeight']!('bold');
      return () =>
        card(() => {
          NodeContainer(controller);
          Column({ space: 14 }, () => {
            Text('A DrawModifier')
              .drawModifier(underline)
              .attributeModifier(bold as object);
            Button('An AttributeUpdater')
              .attributeModifier(updater)
              .onClick(() => updater.attribute?.['backgroundColor']!(TEAL));
          });
        });
    },
  },
] satisfies GalleryScene[];
