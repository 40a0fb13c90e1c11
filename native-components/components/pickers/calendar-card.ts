import { defineContainer } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import type { KeyEvent } from '../../focus/key-event.js';
import { focusNode } from '../../focus/request-focus.js';
import type { Semantics } from '../../focus/semantics.js';
import { descendantsOf, UINode } from '../../tree/ui-node.js';

interface CalendarCardOptions {
  /** The focus follows it. */
  readonly selected: number;
  readonly key: (event: KeyEvent) => boolean;
}

/** Holds the focus while a calendar is open, on its selected day. */
class CalendarCardNode extends UINode<object, [CalendarCardOptions]> {
  override readonly focus: BuiltInFocus = { modal: true, key: (event) => this.args[0].key(event) };
  override readonly semantics: Semantics = { role: 'dialog', name: 'Calendar' };

  protected override attached(): void {
    this.updated();
  }

  protected override updated(): void {
    this.runtime.afterLayout(() => {
      const day = [...descendantsOf(this)].find((node) => node.semantics?.aria?.['pressed']);
      if (this.scene) focusNode(day?.enabled ? day : this);
    });
  }
}

export const CalendarCard = /* @__PURE__ */ defineContainer('CalendarCard', CalendarCardNode, {});
