import { nameMissingMethods } from '../base/missing-methods.js';
import type { UIContext } from '../context/ui-context.js';
import { BuilderNode, type WrappedBuilder } from './builder-node.js';
import type { BuildOptions } from './built-content.js';
import { coreOf } from './frame-core.js';
import { describeHeld } from './held-content.js';

/** Components that are built at once and shown later, in one place at a time: a dialog, an overlay, a FrameNode. */
export class ComponentContent<Arg = unknown> extends BuilderNode<[Arg]> {
  static {
    nameMissingMethods(this, 'ComponentContent');
  }

  constructor(
    uiContext: UIContext,
    builder: WrappedBuilder<[Arg]> | WrappedBuilder<[]>,
    arg?: Arg,
    options?: BuildOptions,
  ) {
    super(uiContext);
    this.build(builder as WrappedBuilder<[Arg]>, arg, options);
  }

  /** For the component that shows it. When what this describes is removed, the content keeps its state. */
  asBuilder(): () => void {
    return () => {
      const frame = this.getFrameNode();
      describeHeld(frame ? coreOf(frame)?.content : undefined);
    };
  }
}
