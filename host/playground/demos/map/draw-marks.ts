// What keeps its size as the map zooms: names, pins and the scale bar.
import type { PixiBrush } from '../../../index.js';
import type { Camera } from './camera.js';
import { type Label, LABELS, PLACES, type Spot } from './town.js';

interface Lettering {
  readonly font: string;
  readonly color: string;
  /** Below this zoom it is hidden. */
  readonly fromZoom: number;
}

const LETTERINGS: Record<Label['kind'] | 'place', Lettering> = {
  district: { font: '600 11px', color: '#7b766b', fromZoom: 0 },
  water: { font: 'italic 13px', color: '#33719f', fromZoom: 0 },
  park: { font: 'italic 11px', color: '#3f7a3c', fromZoom: 0.28 },
  road: { font: '10px', color: '#7a6124', fromZoom: 0.5 },
  place: { font: '600 12px', color: '#182431', fromZoom: 0.24 },
};

/** From a pin's tip up to the middle of its head, in vp. */
export const PIN_RISE = 19;

/** The text is drawn once, round the origin. After that only its sprite moves. */
function write(
  brush: PixiBrush,
  text: string,
  { font, color }: Lettering,
  [x, y]: Spot,
  angle = 0,
): { alpha: number } {
  const half = text.length * 4.5 + 4;
  const sprite = brush.raster([text, font], { x: -half, y: -10, width: 2 * half, height: 20 }, (context) => {
    Object.assign(context, {
      font: `${font} sans-serif`,
      textAlign: 'center',
      textBaseline: 'middle',
      lineJoin: 'round',
    });
    Object.assign(context, { lineWidth: 3, strokeStyle: '#ffffffcc', fillStyle: color });
    context.strokeText(text, 0, 0);
    context.fillText(text, 0, 0);
  });
  sprite.pivot.set(-sprite.x / sprite.scale.x, -sprite.y / sprite.scale.y);
  sprite.position.set(brush.snap(x), brush.snap(y));
  sprite.angle = angle;
  return sprite;
}

function drawPin(brush: PixiBrush, [x, y]: Spot, color: number, scale: number): void {
  const pin = brush.shapes();
  pin.ellipse(0, 0, 5, 2).fill({ color: 0, alpha: 0.2 });
  pin
    .moveTo(0, 0)
    .arc(0, -PIN_RISE, 10, 2.59, 0.55)
    .closePath()
    .fill(color)
    .stroke({ color: 0xffffff, width: 1.5, join: 'round' });
  pin.circle(0, -PIN_RISE, 3.5).fill(0xffffff);
  pin.position.set(x, y);
  pin.scale.set(scale);
}

function drawScaleBar(brush: PixiBrush, zoom: number): void {
  const metres = [20, 50, 100, 200].find((length) => length * zoom >= 44) ?? 500;
  const [left, right, y] = [14, 14 + metres * zoom, brush.size.height - 14];
  brush
    .shapes()
    .poly([left, y - 4, left, y, right, y, right, y - 4], false)
    .stroke({ color: 0x56616e, width: 1.5 });
  write(brush, `${metres} m`, { ...LETTERINGS.road, color: '#182431' }, [(left + right) / 2, y - 9]);
}

export function drawMarks(brush: PixiBrush, camera: Camera, selected: string | undefined): void {
  const { zoom } = camera;
  // Hidden names are still written, so that each keeps its picture from frame to frame.
  for (const { text, kind, at, angle } of LABELS)
    write(brush, text, LETTERINGS[kind], camera.toView(at), angle).alpha = Number(
      zoom >= LETTERINGS[kind].fromZoom,
    );
  for (const { id, name, at, color } of PLACES) {
    const [x, y] = camera.toView(at);
    drawPin(brush, [x, y], color, id === selected ? 1.4 : 1);
    write(brush, name, LETTERINGS.place, [x, y + 11]).alpha = Number(zoom >= LETTERINGS.place.fromZoom);
  }
  drawScaleBar(brush, zoom);
}
