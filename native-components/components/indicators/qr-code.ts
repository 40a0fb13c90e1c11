import { encode } from 'uqr';
import { value } from '../../attributes/attribute-table.js';
import { Alignment, alignWithin } from '../../base/alignment.js';
import { Color, type ResourceColor, toCssColor } from '../../base/color.js';
import type { Constraints } from '../../base/constraints.js';
import type { Size } from '../../../geometry/plane.js';
import { type Resource, type ResourceStr, toText, unwrap } from '../../base/resource.js';
import { defineComponent } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import type { Brush } from '../../paint/brush.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';

const qrCodeAttributes = {
  color: value<ResourceColor>('paint'),
  contentOpacity: value<number | Resource>('paint'),
};

const SIDE = 240;
const LONGEST_CONTENT = 512;

class QRCodeNode extends UINode<typeof qrCodeAttributes, [content: ResourceStr]> {
  /** Row by row; true is dark. Empty content has none. */
  modules: readonly (readonly boolean[])[] = [];
  private encoded = '';

  override get semantics(): Semantics {
    return { role: 'img', name: `QR code: ${this.encoded}` };
  }

  override paint(brush: Brush): void {
    const { modules, contentArea: area } = this;
    const side = Math.min(area.width, area.height);
    if (modules.length === 0) return;
    if (side * this.runtime.density < modules.length)
      return this.report(
        'bad-value',
        'it is too small to show its content.',
        `Make it at least ${modules.length} px wide and tall.`,
      );
    const corner = alignWithin(area, { width: side, height: side }, Alignment.Center);
    const edge = (axis: 'x' | 'y', index: number): number =>
      brush.snap(corner[axis] + (index * side) / modules.length);
    const opacity = Number(unwrap(this.values.contentOpacity ?? 1));
    const ink = toCssColor(this.color(this.values.color, this.color(Color.Black)));
    const sprite = brush.raster([this.encoded, area, ink], area, (context) => {
      context.fillStyle = ink;
      for (const [row, cells] of modules.entries()) {
        for (const [column, isDark] of cells.entries()) {
          const [x, y] = [edge('x', column), edge('y', row)];
          if (isDark) context.fillRect(x, y, edge('x', column + 1) - x, edge('y', row + 1) - y);
        }
      }
    });
    sprite.alpha = opacity >= 0 && opacity <= 1 ? opacity : 1;
  }

  /** Its colors are the same in dark mode, so that it can still be scanned. */
  protected override defaults(): CommonValues {
    return { backgroundColor: Color.White };
  }

  protected override measure({ width, height, maxWidth, maxHeight }: Constraints): Size {
    const side = Math.min(width ?? height ?? SIDE, maxWidth, maxHeight);
    return { width: side, height: side };
  }

  protected override created(): void {
    this.updated();
  }

  protected override updated(): void {
    const content = toText(this.args[0]).slice(0, LONGEST_CONTENT);
    if (content !== this.encoded) this.modules = content ? encode(content, { ecc: 'L', border: 0 }).data : [];
    this.encoded = content;
  }
}

/** Shows the first 512 characters of some text as a QR code. */
export const QRCode = /* @__PURE__ */ defineComponent('QRCode', QRCodeNode, qrCodeAttributes, ['value']);
