import { BusinessError } from '../../../base/business-error.js';
import { findNode } from '../../../focus/focus-tree.js';
import type { Runtime } from '../../../tree/runtime.js';
import { OpenContents, type PopupContent } from '../open-contents.js';
import type { SheetOptions } from './sheet-options.js';
import { createSheet } from './sheet.js';

const [CONTENT_ERROR, NO_SUCH_TARGET] = [120001, 120004];

/** The sheets of `UIContext.openBindSheet`. */
export class ContentSheets {
  private readonly contents = new OpenContents<SheetOptions>(CONTENT_ERROR);

  constructor(private readonly runtime: Runtime) {}

  open(content: PopupContent, given: SheetOptions | undefined, targetId: number | undefined): void {
    const { runtime } = this;
    const owner = targetId == null ? undefined : findNode(runtime.scenes, targetId);
    if (targetId != null && !owner)
      throw new BusinessError(NO_SUCH_TARGET, `No component has the unique id ${targetId}.`);
    this.contents.open(content, { ...given }, (options) =>
      createSheet(runtime, { api: 'openBindSheet', owner, options, content: content.asBuilder() }).open(),
    );
  }

  update(content: PopupContent, options: SheetOptions, isPartial: boolean): void {
    this.contents.update(content, (before) => ({ ...(isPartial && before), ...options }));
  }

  close(content: PopupContent): void {
    this.contents.close(content);
  }
}
