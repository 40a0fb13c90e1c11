import type { Runtime } from '../../native-components/tree/runtime.js';
import { sameValue } from '../../native-components/base/snapshot.js';
import { contentBoxMatrix } from '../../web-content/tags/measure.js';
import { layoutParent } from '../../web-content/tags/quiet.js';
import type { Device } from './devices.js';
import { Presenter } from '../surfaces/presenter.js';

/** The box that an app fills. It tells the runtime its size and density: a device's, or else the real ones. */
export class AppScreen {
  readonly element: HTMLElement = document.createElement('div');
  private readonly observer = new ResizeObserver(() => this.measure());
  /** No observer hears of a transform, so this one hears of the styles and classes that may bring one. */
  private readonly ancestors = new MutationObserver(() => this.measureScale());
  private densityWatch: AbortController | undefined;
  private pixelRatio = 0;

  constructor(
    private readonly runtime: Runtime,
    parent: HTMLElement,
    private device: Device | undefined,
  ) {
    parent.append(this.element);
    this.observer.observe(this.element);
    for (let above: Element | null = parent; above; above = layoutParent(above))
      this.ancestors.observe(above, { attributeFilter: ['style', 'class'] });
    this.setDevice(device);
    if (parent.clientHeight > 0 || parent.getClientRects().length === 0) return;
    runtime.diagnostics.report({
      code: 'host-has-no-size',
      kind: 'mistake',
      message: 'The element given to mount has no height, so nothing shows.',
      cure: 'Give it a height in CSS, or pass a device to mount.',
    });
  }

  setDevice(device: Device | undefined): void {
    this.device = device;
    const size = device ? `width:${device.width}px;height:${device.height}px` : 'width:100%;height:100%';
    this.element.style.cssText = `contain:size;overflow:clip;${size}`;
    this.measure();
  }

  dispose(): void {
    this.observer.disconnect();
    this.ancestors.disconnect();
    this.densityWatch?.abort();
    this.element.remove();
  }

  private measure(): void {
    const { runtime, device } = this;
    if (this.pixelRatio !== devicePixelRatio) this.followPixelRatio();
    // The computed size is fractional, and a transform on an ancestor leaves it alone.
    const style = getComputedStyle(this.element);
    const [width, height] = this.element.checkVisibility()
      ? [parseFloat(style.width), parseFloat(style.height)]
      : [runtime.screen.width, runtime.screen.height];
    const screen = device ?? { width, height, density: devicePixelRatio };
    if (!sameValue(screen, runtime.screen) || !runtime.hostScene.hasRoom) runtime.setScreen(screen, device);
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
