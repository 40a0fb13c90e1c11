import type { Semantics } from '../../focus/semantics.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import type { Brush } from '../../paint/brush.js';
import { reference } from '../../attributes/attribute-table.js';
import { defineComponent } from '../../building/define-component.js';
import { UINode } from '../../tree/ui-node.js';
import type { CanvasRenderingContext2D } from './canvas-context.js';
import { type CanvasSheet, sheetOf } from './canvas-sheet.js';
import { bitmapsLoading } from './image-bitmap.js';

const canvasAttributes = {
  /** Runs when there is a blank canvas to draw on: at first, and after each change of size or resolution. */
  onReady: reference<() => void>(),
};

class CanvasNode extends UINode<typeof canvasAttributes, [context?: CanvasRenderingContext2D]> {
  private sheet: CanvasSheet | undefined;
  private resolution = 1;
  /** Rises with each blank canvas, so that a wait for pictures can tell that it is out of date. */
  private blanks = 0;

  /** A drawing says nothing to a screen reader until the app names it. */
  override get semantics(): Semantics {
    return this.values.accessibilityText ? { role: 'img' } : {};
  }

  override paint(brush: Brush): void {
    const { sheet, contentArea } = this;
    if (!sheet) return;
    // The window was zoomed, or moved to another screen.
    if (devicePixelRatio !== this.resolution) this.invalidate('layout');
    // Whole pixels of the sheet fall on whole pixels of the screen.
    const [width, height] = [sheet.canvas.width / sheet.scale, sheet.canvas.height / sheet.scale];
    brush.image(
      sheet.canvas,
      { x: brush.snap(contentArea.x), y: brush.snap(contentArea.y), width, height },
      sheet.version,
    );
  }

  protected override disposed(): void {
    this.letGo();
  }

  protected override measure(room: Constraints): Size {
    return biggest(room);
  }

  protected override arrange(area: Rect): void {
    const [context] = this.args;
    const sheet = context && this.emit('Canvas', sheetOf, context);
    if (sheet !== this.sheet) this.letGo();
    if (!sheet || area.width === 0 || area.height === 0) return;
    if (sheet.node && sheet.node !== this)
      return this.report(
        'context-in-use',
        'its context already draws on another Canvas.',
        'Give each Canvas a context of its own.',
      );
    [this.sheet, sheet.node, this.resolution] = [sheet, this, devicePixelRatio];
    if (!sheet.resize(area, this.resolution)) return;
    const blank = ++this.blanks;
    this.runtime.afterLayout(() => this.whenLoaded(blank, () => this.announceReady(sheet, blank)));
  }

  /** A device reads an ImageBitmap's file at once, so apps draw it with no thought of waiting. */
  private whenLoaded(blank: number, action: () => void): void {
    const act = (): unknown => blank === this.blanks && action();
    const loading = bitmapsLoading();
    if (loading) void loading.then(act);
    else act();
  }

  /** If `onReady` itself makes a picture that has to load, it runs once more. */
  private announceReady(sheet: CanvasSheet, blank: number): void {
    sheet.isDraft = true;
    this.emit('onReady', this.values.onReady);
    sheet.isDraft = false;
    if (!bitmapsLoading()) return;
    this.whenLoaded(blank, () => {
      sheet.reset();
      this.emit('onReady', this.values.onReady);
    });
  }

  private letGo(): void {
    this.blanks++;
    this.sheet?.release();
    this.sheet = undefined;
  }
}

/** Shows what is drawn with a `CanvasRenderingContext2D`. */
export const Canvas = /* @__PURE__ */ defineComponent('Canvas', CanvasNode, canvasAttributes, ['value']);
