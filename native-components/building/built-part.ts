import type { CustomBuilder } from './define-component.js';
import { Fragment } from './scope.js';
import type { UINode } from '../tree/ui-node.js';

/** A part of a component that the app builds, such as a check mark. `built` hears its nodes whenever they change. */
export class BuiltPart {
  private builder: CustomBuilder | undefined;
  private fragment: Fragment | undefined;

  constructor(
    private readonly owner: UINode,
    private readonly name: string,
    private readonly built: (nodes: readonly UINode[]) => void,
  ) {}

  /** Call it with each build of the owner, since a builder may read anything that that build did. */
  build(builder: CustomBuilder | undefined): void {
    const { runtime, typeName, instance: parent } = this.owner;
    this.builder = builder;
    if (builder) {
      this.fragment ??= new Fragment(runtime, {
        name: `${typeName}.${this.name}`,
        parent,
        build: () => this.builder?.(),
        built: this.built,
      });
    }
    this.fragment?.rebuild();
  }

  dispose(): void {
    this.fragment?.dispose();
  }
}
