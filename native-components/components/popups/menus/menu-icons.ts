import { isResource, type ResourceStr } from '../../../base/resource.js';
import { theme } from '../../../base/theme.js';
import { Image } from '../../controls/image.js';
import { SymbolGlyph } from '../../symbols/symbol-glyph.js';

/** A `SymbolGlyphModifier`. */
export interface SymbolModifier {
  readonly '@args': readonly unknown[];
  applyNormalAttribute(instance: never): void;
}

export type MenuIcon = ResourceStr | SymbolModifier | undefined;

export const ICON_SIZE = { width: 24, height: 24 };

export function buildMenuIcon(icon: MenuIcon): void {
  if (!icon) return;
  if (typeof icon === 'string' || isResource(icon)) {
    Image(icon).size(ICON_SIZE).draggable(false).accessibilityLevel('no');
    return;
  }
  const symbol = SymbolGlyph(icon['@args'][0] as never)
    .fontSize(ICON_SIZE.height)
    .fontColor([theme.fontPrimary]);
  icon.applyNormalAttribute(symbol as never);
}
