import { PNG } from 'pngjs';
import { expect, test } from '../support/stage.js';

const [RED, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
];

test.use({ viewport: { width: 800, height: 400 } });

test('a Pixi filter works, and a component that Pixi cannot draw stops nothing else', async ({
  stage,
  page,
}) => {
  await stage.mount(async ({ loadPixi, PixiComponent, pixiComponent, Stack, state }) => {
    const Pixi = await loadPixi();
    const color = (window.color = state('#ff0000'));
    const broken = (window.broken = state(false));
    const blur = new Pixi.BlurFilter({ strength: 8 });
    const Blurred = pixiComponent(
      class extends PixiComponent {
        draw(brush) {
          brush.shapes().rect(30, 30, 40, 40).fill(0x0000ff).filters = [blur];
        }
      },
    );
    const Faulty = pixiComponent(
      class Faulty extends PixiComponent {
        draw(brush) {
          const filter = new Pixi.AlphaFilter();
          filter.apply = () => {
            throw new Error('no shader');
          };
          brush.shapes().rect(0, 0, 50, 50).fill(0).filters = [filter];
        }
      },
    );
    const at = (component, x) => component.size({ width: 100, height: 100 }).position({ x, y: 50 });
    return () =>
      Stack(() => {
        at(Blurred(), 50);
        if (broken.value) at(Faulty(), 200);
        at(
          Stack(() => Stack().size({ width: 200, height: 200 }).backgroundColor(color.value)),
          350,
        ).clip(true);
      }).size({ width: '100%', height: '100%' });
  });
  const isSoft = async () => (await stage.colorAt(78, 100))[0];
  await expect.poll(isSoft).toBeLessThan(220);
  expect(await isSoft()).toBeGreaterThan(100);
  await stage.shows(55, 55, WHITE);

  await page.evaluate(() => ([window.broken.value, window.color.value] = [true, '#0000ff']));
  await stage.shows(400, 100, BLUE);
  await page.evaluate(() => (window.color.value = '#ff0000'));
  await stage.shows(400, 100, RED);
  await stage.shows(460, 100, WHITE);
  expect(await isSoft()).toBeLessThan(220);
  expect(await stage.diagnostics()).toEqual([
    { code: 'callback-threw', message: expect.stringMatching(/Faulty.*no shader/) },
  ]);
});

test('after any change of attributes, a component looks as if built afresh with them', async ({
  stage,
  page,
}) => {
  await stage.mount((sl) => {
    const {
      Column,
      If,
      PixiComponent,
      pixiComponent,
      Progress,
      ProgressType,
      Row,
      Slider,
      SliderStyle,
      Stack,
      state,
      Text,
    } = sl;
    const Scribble = pixiComponent(
      class extends PixiComponent {
        draw(brush) {
          const [under, over] = [brush.shapes().rect(0, 0, 60, 30), brush.shapes().circle(30, 15, 12)];
          [
            () => Object.assign(under.fill(0x00ff00), { tint: 0x808080, blendMode: 'add' }).skew.set(0.2),
            () => (under.fill(0xff00ff).mask = over.fill(0xffffff)),
            () => [under.stroke({ width: 6, color: 0xff0000 }), (over.fill(0).visible = false)],
            () => [under.stroke(), over.fill(0x0000ff)],
          ][this.props.step]();
        }
      },
    );
    const label = () => Stack(() => Text('Ag').backgroundColor('#ffcc00')).backgroundColor('#0a59f7');
    const kinds = [
      (step) => Scribble({ step }),
      (step) =>
        Progress({
          value: 40,
          type: [ProgressType.Capsule, ProgressType.Linear, ProgressType.Ring, ProgressType.Eclipse][step],
        }),
      (step) =>
        Slider({
          value: 40,
          style: [SliderStyle.InSet, SliderStyle.OutSet, SliderStyle.NONE, SliderStyle.InSet][step],
        }),
      (step) =>
        [
          () => label().opacity(0.5),
          () => label().foregroundEffect({ radius: 6 }),
          () => label().grayscale(1),
          label,
        ][step](),
      (step) =>
        [
          () => label().outline({ width: 4 }),
          () => label().borderRadius(12).clip(true),
          () => label().shadow({ radius: 4 }),
          () => label().blur(4),
        ][step](),
    ];
    // Each row goes through the steps in another order, so that every step follows every other.
    const orders = [
      [0, 1, 2, 3, 0],
      [3, 2, 1, 0, 3],
      [0, 2, 0, 3, 1],
      [1, 3, 1, 0, 2],
    ];
    const turn = (window.turn = state(0));
    const half = (key) =>
      Column(() =>
        If(key, () => {
          for (const order of orders)
            Row(() =>
              kinds.forEach((kind) => kind(order[turn.value]).size({ width: 56, height: 30 }).margin(12)),
            );
        }),
      ).width(400);
    return () => Row(() => [half('kept'), half(turn.value)]).accessibilityText(`turn ${turn.value}`);
  });
  const differences = async () => {
    const { data, width } = PNG.sync.read(
      await page.screenshot({ clip: { x: 0, y: 0, width: 800, height: 216 } }),
    );
    const left = [...data.keys()].filter((at) => (at / 4) % width < 400);
    if (left.every((at) => data[at] === 255)) return 'nothing is drawn';
    return left.filter((at) => Math.abs(data[at] - data[at + 1600]) > 8).length;
  };
  for (const turn of [1, 2, 3, 4]) {
    await page.evaluate((next) => (window.turn.value = next), turn);
    await expect(page.getByLabel(`turn ${turn}`)).toBeAttached();
    await expect.poll(differences, { message: `turn ${turn}` }).toBe(0);
  }
  expect(await stage.diagnostics()).toEqual([]);
});

test('Pixi keeps no key for what was freed', async ({ stage, page }) => {
  await stage.mount(async ({ loadPixi, If, Stack, state, Text }) => {
    const Pixi = await loadPixi();
    const { render } = Pixi.WebGLRenderer.prototype;
    Pixi.WebGLRenderer.prototype.render = function (options) {
      window.pixi = this;
      render.call(this, options);
    };
    const round = (window.round = state(0));
    return () => Stack(() => If(round.value, () => Text(String(round.value)).backgroundColor('#ff0000')));
  });
  const keys = await page.evaluate(async () => {
    while (window.round.value++ < 130) await new Promise(requestAnimationFrame);
    return Math.max(
      ...window.pixi.gc._managedResourceHashes.map(({ context, hash }) => Object.keys(context[hash]).length),
    );
  });
  expect(keys).toBeGreaterThan(0);
  expect(keys).toBeLessThan(70);
});
