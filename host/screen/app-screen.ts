import type { Runtime } from '../../native-components/tree/runtime.js';
import { sameValue } from '../../native-components/base/snapshot.js';
import { contentBoxMatrix } from '../../web-content/tags/measure.js';
import { layoutParent } from '../../web-content/tags/quiet.js';
import type { Device } from './devices.js';
import { Presenter } from '../surfaces/presenter.js';
import { SystemUi } from './system-ui.js';
import { VirtualDevice } from './virtual-device.js';

/** The box that an app fills. It tells the runtime its size and density: a device's, or else the real ones. */
export class AppScreen {
  readonly element: HTMLElement = document.createElement('div');
  private readonly observer = new ResizeObserver(() => this.measure());
  /** No observer hears of a transform, so this one hears of the styles and classes that may bring one. */
  private readonly ancestors = new MutationObserver(() => this.measureScale());
  private densityWatch: AbortController | undefined;
  private pixelRatio = 0;
  private readonly device: VirtualDevice;
  private readonly systemUi: SystemUi;

  constructor(
    private readonly runtime: Runtime,
    parent: HTMLElement,
    model: Device | undefined,
  ) {
    parent.append(this.element);
    this.observer.observe(this.element);
    for (let above: Element | null = parent; above; above = layoutParent(above))
      this.ancestors.observe(above, { attributeFilter: ['style', 'class'] });
    this.device = runtime.service(VirtualDevice);
    this.systemUi = new SystemUi(runtime, this.element);
    this.device.changed.subscribe(() => this.refresh());
    runtime.configuration.changed.subscribe(() => this.refresh());
    this.device.setModel(model);
    if (parent.clientHeight > 0 || parent.getClientRects().length === 0) return;
    runtime.diagnostics.report({
      code: 'host-has-no-size',
      kind: 'mistake',
      message: 'The element given to mount has no height, so nothing shows.',
      cure: 'Give it a height in CSS, or pass a device to mount.',
    });
  }

  dispose(): void {
    this.observer.disconnect();
    this.ancestors.disconnect();
    this.densityWatch?.abort();
    this.element.remove();
  }

  private refresh(): void {
    const { screen } = this.device;
    const size = screen ? `width:${screen.width}px;height:${screen.height}px` : 'width:100%;height:100%';
    const background = this.runtime.configuration.current.colorMode === 'dark' ? ';background:#000' : '';
    this.element.style.cssText = `position:relative;isolation:isolate;contain:size;overflow:clip;${size}${background}`;
    this.systemUi.refresh();
    this.measure();
  }

  private measure(): void {
    const { runtime } = this;
    const device = this.device.screen;
    if (this.pixelRatio !== devicePixelRatio) this.followPixelRatio();
    // The computed size is fractional, and a transform on an ancestor leaves it alone.
    const style = getComputedStyle(this.element);
    const [width, height] = this.element.checkVisibility()
      ? [parseFloat(style.width), parseFloat(style.height)]
      : [runtime.screen.width, runtime.screen.height];
    const screen = device ?? { width, height, density: devicePixelRatio };
    const isKnown = sameValue(screen, runtime.screen) && sameValue(device, runtime.device);
    if (!isKnown || !runtime.hostScene.hasRoom) runtime.setScreen(screen, device);
    this.measureScale();
  }

  private measureScale(): void {
    const { a, b } = contentBoxMatrix(this.element);
    this.runtime.service(Presenter).setScreenScale(Math.hypot(a, b) || 1);
  }

  private followPixelRatio(): void {
    this.pixelRatio = devicePixelRatio;
    this.densityWatch?.abort();
    this.densityWatch = new AbortController();
    const { signal } = this.densityWatch;
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', () => this.measure(), {
      signal,
    });
    addEventListener('resize', () => this.measure(), { signal });
    this.runtime.service(Presenter).redrawAll();
  }
}
