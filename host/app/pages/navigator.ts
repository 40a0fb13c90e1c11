import { reference, value } from '../../../native-components/attributes/attribute-table.js';
import { defineContainer } from '../../../native-components/building/define-component.js';
import type { BuiltInFocus } from '../../../native-components/focus/built-in-focus.js';
import type { Semantics } from '../../../native-components/focus/semantics.js';
import type { BuiltInInput } from '../../../native-components/input/built-in-input.js';
import { type Previous, UINode } from '../../../native-components/tree/ui-node.js';

export enum NavigationType {
  Push = 1,
  Replace = 2,
  Back = 3,
}

/** The part of `uiContext.getRouter()` that it uses. */
type Router = Record<
  'pushUrl' | 'replaceUrl' | 'back',
  (options: { url?: string; params?: object }) => unknown
>;

const navigatorAttributes = {
  target: value<string>('none'),
  type: value<NavigationType>('none'),
  params: reference<object>(),
  active: value<boolean>('none'),
};

class NavigatorNode extends UINode<
  typeof navigatorAttributes,
  [options?: { target?: string; type?: NavigationType }]
> {
  override readonly input: BuiltInInput = { click: () => this.navigate() };
  override readonly focus: BuiltInFocus = { focusable: true };
  override readonly semantics: Semantics = { role: 'link' };

  protected override created(): void {
    if (this.values.active) this.navigateSoon();
  }

  protected override updated({ values: before }: Previous<this>): void {
    if (this.values.active && !before.active) this.navigateSoon();
  }

  private navigateSoon(): void {
    this.runtime.afterLayout(() => this.scene && this.navigate());
  }

  /** With no target it goes back. */
  private navigate(): void {
    const { target: url = this.args[0]?.target, type = this.args[0]?.type, params } = this.values;
    const router = (this.runtime.context as unknown as { getRouter(): Router }).getRouter();
    const method =
      !url || type === NavigationType.Back
        ? 'back'
        : type === NavigationType.Replace
          ? 'replaceUrl'
          : 'pushUrl';
    this.emit('target', () => router[method]({ url, params }));
  }
}

/** Moves the router when it is clicked, or when `active` turns true. */
export const Navigator = /* @__PURE__ */ defineContainer('Navigator', NavigatorNode, navigatorAttributes, [
  ['target', 'type'],
]);
