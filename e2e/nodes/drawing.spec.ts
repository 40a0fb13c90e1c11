import { expect, test } from '../support/stage.js';

const [RED, GREEN, BLUE, WHITE, BLACK] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
  [0, 0, 0],
];

test.use({ viewport: { width: 400, height: 200 }, deviceScaleFactor: 2 });

test('a RenderNode draws in px with pens, brushes and clips, is cut by its shapes, and draws again when asked', async ({
  stage,
  page,
}) => {
  await stage.mount((sl) => {
    const { Brush, ClipOp, Path, Pen } = sl.drawing;
    class Picture extends sl.RenderNode {
      color = 0xffff0000;
      draw({ canvas, sizeInPixel }) {
        window.log.push(sizeInPixel.width);
        const [brush, pen, triangle] = [new Brush(), new Pen(), new Path()];
        canvas.drawRect(160, 160, 400, 400);
        brush.setColor(this.color);
        pen.setColor(255, 0, 0, 255);
        pen.setStrokeWidth(12);
        canvas.attachBrush(brush);
        canvas.attachPen(pen);
        brush.setColor(0xff00ff00);
        canvas.drawCircle(50, 50, 40);
        canvas.detachPen();
        canvas.attachBrush(brush);
        canvas.translate(100, 0);
        canvas.clipRect({ left: 0, top: 0, right: 20, bottom: 20 }, ClipOp.DIFFERENCE);
        triangle.lineTo(100, 0);
        triangle.rLineTo(-100, 100);
        canvas.drawPath(triangle);
      }
    }
    const [picture, clipped, masked] = [new Picture(), new sl.RenderNode(), new sl.RenderNode()];
    const [clip, mask] = [new sl.ShapeClip(), new sl.ShapeMask()];
    clip.setCircleShape({ centerX: 100, centerY: 100, radius: 100 });
    mask.setRectShape({ left: 0, top: 0, right: 100, bottom: 200 });
    mask.fillColor = 0xffffffff;
    Object.assign(clipped, { shapeClip: clip, backgroundColor: 0xff0000ff });
    Object.assign(masked, { shapeMask: mask, backgroundColor: 0xffff0000 });
    window.picture = picture;
    class Holder extends sl.NodeController {
      makeNode(context) {
        const root = new sl.FrameNode(context);
        for (const [index, node] of [picture, clipped, masked].entries()) {
          node.frame = { x: index * 120, y: 0, width: 100, height: 100 };
          root.getRenderNode().appendChild(node);
        }
        return root;
      }
    }
    const holder = new Holder();
    return () => sl.NodeContainer(holder);
  });
  const points = [
    [25, 25, RED],
    [45, 25, BLUE],
    [65, 15, GREEN],
    [54, 4, WHITE],
    [90, 90, BLACK],
    [110, 90, WHITE],
    [170, 50, BLUE],
    [124, 4, WHITE],
    [260, 50, RED],
    [320, 50, WHITE],
  ];
  for (const [x, y, color] of points) await stage.shows(x, y, color);
  await page.evaluate(() => {
    window.picture.color = 0xff00ff00;
    window.picture.invalidate();
  });
  await stage.shows(25, 25, GREEN);
  expect([await stage.log(), await stage.diagnostics()]).toEqual([[200, 200], []]);
});

test("a DrawModifier draws under and over a component's children, and a FrameNode draws and takes clicks", async ({
  stage,
  page,
}) => {
  await stage.mount((sl) => {
    const fill = ({ canvas }, color, left, right) => {
      const brush = new sl.drawing.Brush();
      brush.setColor(color);
      canvas.attachBrush(brush);
      canvas.drawRect({ left, top: 0, right, bottom: 200 });
    };
    class Layers extends sl.DrawModifier {
      drawBehind = (context) => fill(context, 0xffff0000, 0, 200);
      drawFront = (context) => fill(context, 0xff0000ff, 100, 120);
    }
    class Lamp extends sl.FrameNode {
      color = 0xff000000;
      onDraw = (context) => fill(context, this.color, 0, 200);
    }
    class Holder extends sl.NodeController {
      makeNode(context) {
        const lamp = new Lamp(context);
        lamp.commonAttribute.size({ width: 100, height: 100 });
        lamp.commonEvent.setOnClick(() => ((lamp.color = 0xff00ff00), lamp.invalidate()));
        lamp.gestureEvent.addParallelGesture(
          new sl.TapGestureHandler().onAction(() => window.log.push('tap')),
        );
        return lamp;
      }
    }
    const [layers, holder] = [new Layers(), new Holder()];
    return () =>
      sl.Row(() => {
        sl.Stack(() => sl.Row().size({ width: 50, height: 50 }).backgroundColor('#00ff00'))
          .size({ width: 100, height: 100 })
          .drawModifier(layers);
        sl.NodeContainer(holder);
      });
  });
  for (const [x, y, color] of [
    [10, 50, RED],
    [35, 50, GREEN],
    [55, 50, BLUE],
    [150, 50, BLACK],
  ])
    await stage.shows(x, y, color);
  await page.mouse.click(150, 50);
  await stage.shows(150, 50, GREEN);
  expect(await stage.log()).toEqual(['tap']);
});
