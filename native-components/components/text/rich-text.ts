import { reference } from '../../attributes/attribute-table.js';
import { Color } from '../../base/color.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import type { Size } from '../../../geometry/plane.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import { defineComponent } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import type { Brush } from '../../paint/brush.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';

const richTextAttributes = { onStart: reference<() => void>(), onComplete: reference<() => void>() };

/** A device lays out a page that names no viewport this wide, in CSS px, and shrinks it to fit. */
const DESKTOP_WIDTH = 980;

class RichTextNode extends UINode<typeof richTextAttributes, [content: ResourceStr]> {
  override readonly semantics: Semantics = { native: true };
  private view: { readonly box: HTMLElement; readonly frame: HTMLIFrameElement } | undefined;
  private shownHtml: string | undefined;

  override paint(brush: Brush): void {
    const html = toText(this.args[0]);
    const { box, frame } = (this.view ??= this.createView());
    const area = this.contentArea;
    const hasViewport = /<meta\s[^<>]*name\s*=\s*["']?viewport/i.test(html);
    const scale = hasViewport ? 1 : Math.min(1, area.width / DESKTOP_WIDTH) || 1;
    Object.assign(frame.style, { width: `${100 / scale}%`, height: `${100 / scale}%`, scale: String(scale) });
    if (html !== this.shownHtml) this.load(frame, html);
    brush.element(box, { area });
  }

  protected override defaults(): CommonValues {
    return { backgroundColor: Color.White };
  }

  protected override measure(room: Constraints): Size {
    return biggest(room);
  }

  private createView(): NonNullable<RichTextNode['view']> {
    const [box, frame] = [document.createElement('div'), document.createElement('iframe')];
    // Its scripts run, as on a device, but in an origin of their own, from which the app is out of reach.
    frame.sandbox.add('allow-scripts');
    frame.title = 'Rich text';
    frame.style.cssText = 'display:block;border:0;transform-origin:0 0;color-scheme:light';
    box.style.cssText = 'height:100%;overflow:hidden';
    box.append(frame);
    return { box, frame };
  }

  private load(frame: HTMLIFrameElement, html: string): void {
    this.shownHtml = html;
    this.runtime.afterLayout(() => this.emit('onStart', this.values.onStart));
    frame.onload = () => {
      frame.onload = null;
      if (!this.isDisposed) this.emit('onComplete', this.values.onComplete);
    };
    frame.srcdoc = html.replace(
      /((?:src|href|poster)\s*=\s*["']?|url\(["']?)(resource:\/\/rawfile\/)/gi,
      (_whole, before: string, folder: string) => before + this.runtime.resolveUrl(folder),
    );
  }
}

/** Shows HTML. It fills its parent: it does not take the size of its content. */
export const RichText = /* @__PURE__ */ defineComponent('RichText', RichTextNode, richTextAttributes, [
  'value',
]);
