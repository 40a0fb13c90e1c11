import { markRaw } from '@vue/reactivity';
import { BusinessError, INVALID_PARAMETER } from '../base/business-error.js';
import { describeError } from '../base/diagnostics.js';
import { nameMissingMethods } from '../base/missing-methods.js';
import { type ResourceStr, toText } from '../base/resource.js';
import type { Runtime } from '../tree/runtime.js';

export interface FontOptions {
  familyName: ResourceStr;
  /** A URL or a `$rawfile`. */
  familySrc: ResourceStr;
}

/** What `UIContext.getFont()` gives. Its fonts last as long as the app. */
export class Fonts {
  static {
    nameMissingMethods(this, 'Fonts');
  }

  private readonly faces = new Map<string, FontFace>();

  constructor(private readonly runtime: Runtime) {
    markRaw(this);
  }

  /** Text that names the family is laid out again once it has loaded. */
  registerFont(options: FontOptions): void {
    const [name, url] = [toText(options?.familyName), this.runtime.resolveMediaUrl(options?.familySrc)];
    if (!name || !url)
      throw new BusinessError(INVALID_PARAMETER, 'registerFont needs a familyName and a familySrc.');
    const replaced = this.faces.get(name);
    if (replaced) document.fonts.delete(replaced);
    const face = new FontFace(name, `url("${CSS.escape(url)}")`);
    this.faces.set(name, face);
    document.fonts.add(face);
    face.load().catch((cause: unknown) =>
      this.runtime.diagnostics.report({
        code: 'font-failed',
        kind: 'error',
        message: `The font ${name} could not be loaded from ${url}: ${describeError(cause)}`,
        cure: 'Check the address and that it is a TTF, OTF or WOFF file. The default font stands in.',
        cause,
      }),
    );
  }

  dispose(): void {
    for (const face of this.faces.values()) document.fonts.delete(face);
  }
}
