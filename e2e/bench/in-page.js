// The half of the benchmark that runs in the browser, as `window.bench`.
import { Container, Graphics } from 'pixi.js';
import {
  animateTo,
  component,
  Curve,
  CustomComponent,
  mount,
  Stack,
  state,
  TouchType,
  Web,
  WebviewController,
} from '../../host/index.js';
import { observeMounts } from '../../host/screen/mount.js';
import { Renderer } from '../../host/surfaces/renderer.js';
import { SceneView } from '../../host/surfaces/scene-view.js';
import { EmbedRegistry } from '../../host/web/embeds/embed-registry.js';
import { mountFadedRows } from './fading-in-page.js';
import { loadPixi } from '../../native-components/paint/pixi.js';
import { mountWaterFlow } from './water-flow-in-page.js';

const TURN_MS = 2000;
const root = document.getElementById('app');
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));
const tiles = new Set();
/** How often each canvas has been drawn into. */
const draws = new WeakMap();
const totals = { draws: 0, redraws: 0, frames: 0 };
let [runtime, controller, renderer] = [];

/** A blue square with a white one inside it, which can turn. */
const Tile = component(
  class extends CustomComponent {
    angle = state(0);
    color = state('#0a59f7');
    aboutToAppear() {
      tiles.add(this);
    }
    aboutToDisappear() {
      tiles.delete(this);
    }
    build() {
      Stack(() =>
        Stack().width('50%').height('50%').backgroundColor('#ffffff').rotate({ angle: this.angle.value }),
      )
        .size({ width: '100%', height: '100%' })
        .backgroundColor(this.color.value)
        .onTouch(({ type }) => type === TouchType.Down && this.touched?.());
    }
  },
);

const embeds = () => runtime.service(EmbedRegistry).embeds;
const canvasOf = ({ scene }) => scene && SceneView.of(scene)?.stage.querySelector('canvas');
const pageWindow = () =>
  root.querySelector('iframe')?.contentWindow ?? embeds()[0].element.ownerDocument.defaultView;

async function untilPainted(count, inView) {
  const isPainted = () =>
    embeds().length === count &&
    embeds()
      .slice(0, inView)
      .every((embed) => draws.has(canvasOf(embed)));
  while (!isPainted()) await nextFrame();
}

/** The frame that is under way reaches the screen before the next begins, so every timing ends on one more. */
async function timed(work) {
  const started = performance.now();
  await work();
  await nextFrame();
  return performance.now() - started;
}

async function frameRate(milliseconds, eachFrame) {
  const started = await nextFrame();
  let [frames, now] = [0, started];
  while (now - started < milliseconds) {
    eachFrame?.(now);
    now = await nextFrame();
    frames++;
  }
  return (frames * 1000) / (now - started);
}

window.bench = {
  totals,
  frameRate,

  /** Frames a second in which something was really drawn. */
  async drawRate(milliseconds) {
    const [started, before] = [await nextFrame(), totals.frames];
    let now = started;
    while (now - started < milliseconds) now = await nextFrame();
    return ((totals.frames - before) * 1000) / (now - started);
  },

  /** Mounts a Web on a page with one tag, so that the renderer has started before anything is timed. */
  async mountWeb(src) {
    observeMounts((mounted) => (runtime = mounted));
    controller = new WebviewController();
    await mount(root, () =>
      Web({ src, controller })
        .enableNativeEmbedMode(true)
        .nativeComponents({ '*': () => Tile() }),
    );
    renderer = await Renderer.shared();
    const draw = renderer.draw.bind(renderer);
    renderer.draw = (jobs) => {
      for (const { canvas } of jobs.map((job) => job.canvas)) {
        totals.draws++;
        if (draws.has(canvas)) totals.redraws++;
        draws.set(canvas, true);
      }
      totals.frames++;
      draw(jobs);
    };
    for (const tile of tiles) tile.angle.value = 1;
    await untilPainted(1, 1);
  },

  loadInWeb(src, count, inView) {
    const [old] = embeds();
    return timed(async () => {
      controller.loadUrl(src);
      while (embeds()[0] === old) await nextFrame();
      await untilPainted(count, inView);
    });
  },

  loadInFrame(src) {
    const frame = root.querySelector('iframe') ?? root.appendChild(document.createElement('iframe'));
    frame.style = 'display:block;border:0;width:100%;height:100%';
    return timed(() => new Promise((loaded) => Object.assign(frame, { onload: loaded, src })));
  },

  spinTiles() {
    animateTo({ duration: TURN_MS, curve: Curve.Linear, iterations: -1 }, () => {
      for (const tile of tiles) tile.angle.value = 360;
    });
  },

  /** The same tiles in the same places, on one canvas that just holds them, with every setting of ours. */
  async spinBarePixi(count, side) {
    await loadPixi();
    const columns = Math.min(count, Math.floor(innerWidth / side));
    const { pixi } = await Renderer.shared();
    pixi.resize(columns * side, Math.ceil(count / columns) * side);
    root.append(pixi.canvas);
    const stage = new Container();
    const squares = Array.from({ length: count }, (_, index) => {
      const [x, y] = [(index % columns) * side, Math.floor(index / columns) * side];
      stage.addChild(new Graphics({ x, y }).rect(0, 0, side, side).fill(0x0a59f7));
      return stage.addChild(
        new Graphics({ x: x + side / 2, y: y + side / 2 })
          .rect(-side / 4, -side / 4, side / 2, side / 2)
          .fill(0xffffff),
      );
    });
    requestAnimationFrame(function draw(now) {
      for (const square of squares) square.angle = (360 * now) / TURN_MS;
      pixi.render(stage);
      totals.frames++;
      requestAnimationFrame(draw);
    });
  },

  /** Scrolls at a fixed speed, so that a slow frame does not lighten the load. */
  scrollRate(milliseconds, pixelsPerSecond) {
    const view = pageWindow();
    let first;
    return frameRate(milliseconds, (now) =>
      view.scrollTo(0, ((now - (first ??= now)) * pixelsPerSecond) / 1000),
    );
  },

  async fadedRowsRate(src, asOnePicture, warmUp, milliseconds) {
    const moveTo = await mountFadedRows(root, src, asOnePicture);
    const move = (now) => moveTo(Math.round(now / 16) % 50);
    await frameRate(warmUp, move);
    return frameRate(milliseconds, move);
  },

  async waterFlowRate(src, count, firstIndex, speed, warmUp, milliseconds) {
    const scrollTo = await mountWaterFlow(root, src, count, firstIndex);
    let first;
    const scroll = (now) => scrollTo(((now - (first ??= now)) * speed) / 1000);
    await frameRate(warmUp, scroll);
    return frameRate(milliseconds, scroll);
  },

  /** The mean time from a change of one tag's state until its canvas has the pixels. */
  async changeCost(changes) {
    const [tile] = tiles;
    let total = 0;
    for (let change = 0; change < changes; change++) {
      await nextFrame();
      const started = performance.now();
      tile.angle.value += 7;
      runtime.frame();
      total += performance.now() - started;
    }
    return total / changes;
  },

  /** Resolves with the number of frames from the next touch until the tag's canvas has changed. */
  framesAfterTouch() {
    const [tile] = tiles;
    const red = () => canvasOf(embeds()[0]).getContext('2d').getImageData(1, 1, 1, 1).data[0];
    const before = red();
    return new Promise((resolve) => {
      tile.touched = async () => {
        tile.color.value = before > 128 ? '#0a59f7' : '#ff0000';
        let frames = 0;
        for (; red() === before; frames++) await nextFrame();
        resolve(frames);
      };
    });
  },

  /** Adds tags, waits until they are painted and removes them, `batch` at a time, beside the page's own. */
  async cycle(count, batch) {
    const { document: page } = pageWindow();
    for (let done = 0; done < count; done += batch) {
      const added = Array.from({ length: batch }, () =>
        page.body.appendChild(Object.assign(page.createElement('embed'), { type: 'native/tile' })),
      );
      await untilPainted(batch + 1, batch + 1);
      for (const tag of added) tag.remove();
      await untilPainted(1, 1);
    }
    const { texture } = renderer.pixi;
    return {
      frames: pageWindow().length,
      textures: texture.managedTextures.filter(Boolean).length,
      tiles: tiles.size,
    };
  },
};
