import { multiply, type Matrix, scaling, type Size } from '../../../geometry/plane.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import type { Device } from '../../screen/devices.js';
import type { Embed } from '../../web/embeds/embed.js';
import { h } from './dom.js';
import { FingerPad } from './finger/finger-pad.js';
import type { Session } from './session.js';

/** A box in the app, in vp: its size, and the map from its inside to the app. */
export interface Outline extends Size {
  readonly matrix: Matrix;
}

export function outlineOfEmbed({ geometry, host }: Embed): Outline {
  return {
    ...geometry,
    matrix: multiply(host.node.toWindow(), multiply(scaling(host.pageScale), geometry.matrix)),
  };
}

export function outlineOfNode(node: UINode): Outline {
  return { ...node.size, matrix: node.toWindow() };
}

/** CSS px of bezel round the screen, and of room round the bezel. */
const BEZEL = 10;
const MARGIN = 14;

/** Holds the app at its device's size, scaled down to fit where it has to be. */
export class DeviceFrame {
  /** The app is mounted in this. */
  readonly screen: HTMLElement = h('div', { class: 'screen' });
  private readonly fingerPad = new FingerPad(this.screen, () => this.session.surfaceWindows);
  private readonly marker = h('div', { class: 'marker', hidden: true });
  private readonly glass = h('div', { class: 'glass' }, this.screen, this.marker, this.fingerPad.element);
  private readonly bezel = h('div', { class: 'bezel' }, this.glass);
  private readonly caption = h('p', { class: 'caption' });
  private readonly room = h('div', { class: 'room' }, this.bezel);
  readonly element: HTMLElement = h(
    'section',
    { class: 'device', 'aria-label': 'App' },
    this.room,
    this.caption,
  );
  private device: Device | undefined;
  private marked: (() => Outline) | undefined;

  constructor(private readonly session: Session) {
    new ResizeObserver(() => this.fit()).observe(this.room);
  }

  /** With no device the app fills the room there is. */
  setDevice(device: Device | undefined): void {
    this.device = device;
    this.element.dataset['shape'] = !device ? 'none' : device.width > device.height ? 'wide' : 'tall';
    this.element.classList.toggle('mobile', device?.mobile ?? false);
    this.fit();
  }

  setMouseAsFinger(on: boolean): void {
    this.fingerPad.element.hidden = !on;
    this.fit();
  }

  /** Marks a box in the app while `element` is hovered or has focus. */
  markWhileOver(element: HTMLElement, outline: () => Outline): void {
    const mark = (marked: typeof this.marked) => (event: Event) => {
      event.stopPropagation();
      this.marked = marked;
      this.refreshMark();
    };
    for (const type of ['pointerover', 'focusin']) element.addEventListener(type, mark(outline));
    for (const type of ['pointerout', 'focusout']) element.addEventListener(type, mark(undefined));
  }

  refreshMark(): void {
    const outline = this.marked?.();
    this.marker.hidden = !outline;
    if (!outline) return;
    const { a, b, c, d, e, f } = outline.matrix;
    const transform = `matrix(${[a, b, c, d, e, f].join()})`;
    Object.assign(this.marker.style, {
      width: `${outline.width}px`,
      height: `${outline.height}px`,
      transform,
    });
  }

  private fit(): void {
    const border = 2 * (BEZEL + MARGIN);
    const room = {
      width: Math.max(1, this.room.clientWidth - border),
      height: Math.max(1, this.room.clientHeight - border),
    };
    const { width, height } = this.device ?? room;
    // A whole number of pixels wide, or the edge of the screen would be ragged.
    const scale = Math.min(1, Math.floor(Math.min(room.width, (room.height * width) / height)) / width);
    Object.assign(this.glass.style, {
      width: `${width}px`,
      height: `${height}px`,
      transform: scale < 1 ? `scale(${scale})` : '',
    });
    Object.assign(this.bezel.style, {
      width: `${Math.round(width * scale)}px`,
      height: `${Math.round(height * scale)}px`,
      padding: `${BEZEL}px`,
    });
    const screen = `${width} × ${height} vp · density ${this.device?.density ?? devicePixelRatio}`;
    const hint = this.fingerPad.element.hidden ? `${Math.round(scale * 100)}%` : 'Shift-drag pinches';
    this.caption.textContent = `${screen} · ${hint}`;
  }
}
