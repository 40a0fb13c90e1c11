/**
 * What a built-in component tells the accessibility mirror: its node declares `get semantics(): Semantics`.
 * It is read after each painting. Activating a mirror node runs the node's `input.click`, and a screen reader adjusts a
 * value with the arrow keys, so neither is declared here.
 */
export interface Semantics {
  /** An ARIA role. Plain text has none. Mirror nodes nest, so a button is named by the texts under it. */
  readonly role?: string | undefined;
  /** The text that it draws. */
  readonly text?: string | undefined;
  /** A name that is not drawn. The app's `accessibilityText` replaces it. */
  readonly name?: string | undefined;
  /** `aria-*` attributes without the prefix, such as `{ checked: true }` or `{ valuenow: 3, valuemax: 10 }`. */
  readonly aria?: Readonly<Record<string, string | number | boolean | undefined>> | undefined;
  /** The node's DOM element speaks for it, as a Web's page does, so it gets no mirror node. */
  readonly native?: boolean | undefined;
}

declare module '../tree/open-interfaces.js' {
  interface ComponentParts {
    readonly semantics?: Semantics | undefined;
  }
}
