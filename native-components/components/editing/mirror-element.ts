/** A node's own element, which the accessibility mirror places and labels as its mirror node. */
export interface MirrorElement {
  readonly element: HTMLElement;
  /** Runs after each painting. */
  update(focusable: boolean): void;
  /** The element is about to go, with its view or its node. A later view asks for a new one. */
  release(): void;
}

declare module '../../tree/open-interfaces.js' {
  interface ComponentParts {
    createMirrorElement?(document: Document): MirrorElement;
  }
}
