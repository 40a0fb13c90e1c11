import { type Rgba, toCssColor } from '../../native-components/base/color.js';
import type { Runtime } from '../../native-components/tree/runtime.js';
import { VirtualDevice } from './virtual-device.js';

const STYLES = `
:host { position: absolute; inset: 0; z-index: 2147483647; pointer-events: none; font: 600 14px system-ui, sans-serif }
div { position: absolute; left: 0; right: 0; display: flex; align-items: center; overflow: hidden }
.status { top: 0; justify-content: space-between; padding: 0 24px }
.indicator { bottom: 0; justify-content: center }
.indicator i { width: 32%; max-width: 160px; height: 5px; border-radius: 3px; background: currentColor; opacity: 0.3 }
.home { inset: 0; justify-content: center; pointer-events: auto; color: #fff; font-weight: 400;
  background: linear-gradient(160deg, #27406b, #101826) }
[hidden] { display: none }`;

// The clock stands still, so that screenshots can be compared.
const MARKUP = `<style>${STYLES}</style>
<div class="home">The app is in the background</div>
<div class="status">08:00<svg width="50" height="12" fill="currentColor">
<path d="M0 8h3v4H0zM5 6h3v6H5zM10 3h3v9h-3zM15 0h3v12h-3zM48.5 4h1.5v4h-1.5z"/>
<rect x="26.5" y=".5" width="21" height="11" rx="3" fill="none" stroke="currentColor"/>
<rect x="28.5" y="2.5" width="14" height="7" rx="1.5"/></svg></div>
<div class="indicator"><i></i></div>`;

const css = (color: Rgba | undefined): string | undefined => color && toCssColor(color);

/** Draws what the system puts over an app: its bars, and the home screen while the app is in the background. */
export class SystemUi {
  private readonly element = document.createElement('div');
  /** Closed, so that a test's text queries find only the app. */
  private readonly root = this.element.attachShadow({ mode: 'closed' });

  constructor(
    private readonly runtime: Runtime,
    private readonly screen: HTMLElement,
  ) {
    this.element.ariaHidden = 'true';
    this.element.dataset['systemUi'] = '';
  }

  refresh(): void {
    const device = this.runtime.service(VirtualDevice);
    const { isForeground, requests } = device;
    for (const child of this.screen.children)
      if (child !== this.element && child instanceof HTMLElement) child.inert = !isForeground;
    if (isForeground && !requests) return this.element.remove();
    if (!this.root.firstChild) this.root.innerHTML = MARKUP;
    if (!this.element.isConnected) this.screen.append(this.element);

    const part = (name: string): HTMLElement => this.root.querySelector<HTMLElement>(`.${name}`)!;
    const isOnDark = !isForeground || this.runtime.configuration.current.colorMode === 'dark';
    part('home').hidden = isForeground;
    for (const [name, bar] of [
      ['status', 'statusBar'],
      ['indicator', 'navigationIndicator'],
    ] as const) {
      const look = isForeground ? requests?.[bar] : undefined;
      Object.assign(part(name).style, {
        height: `${device.barHeight(bar)}px`,
        background: css(look?.background) ?? '',
        color: css(look?.content) ?? (isOnDark ? '#ffffffe5' : '#000000e5'),
      });
    }
  }
}
