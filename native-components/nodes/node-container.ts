import { toRaw } from '@vue/reactivity';
import { Alignment } from '../base/alignment.js';
import { biggest, type Constraints } from '../base/constraints.js';
import { NO_SIZE, type Rect, sameSize, type Size } from '../../geometry/plane.js';
import { defineComponent } from '../building/define-component.js';
import { untracked } from '../building/scope.js';
import type { TouchEvent } from '../input/events.js';
import type { CommonValues } from '../tree/open-interfaces.js';
import type { Scene } from '../tree/scene.js';
import { UINode } from '../tree/ui-node.js';
import type { BuiltContent, ContentHolder } from './built-content.js';
import { coreOf } from './frame-core.js';
import { type NodeController, servedContainers } from './node-controller.js';

type Hook = Exclude<keyof NodeController, 'makeNode' | 'rebuild' | 'aboutToResize' | 'onTouchEvent'>;

class NodeContainerNode
  extends UINode<object, [controller: NodeController | undefined]>
  implements ContentHolder
{
  controller: NodeController | undefined;
  private content: BuiltContent | undefined;
  private stopFollowing: (() => void) | undefined;
  private reportedSize: Size = NO_SIZE;

  override get controllerTouch(): ((event: TouchEvent) => void) | undefined {
    return this.controller?.onTouchEvent?.bind(this.controller);
  }

  override get textureScene(): Scene | undefined {
    return this.content?.textureScene;
  }

  /** Asks the controller for the content again. */
  remake(): void {
    const { controller, runtime } = this;
    const frameNode = untracked(() => this.emit('makeNode', () => controller?.makeNode(runtime.context)));
    const content = frameNode ? coreOf(frameNode)?.content : undefined;
    if (frameNode && !content) {
      this.report(
        'not-a-frame-node',
        'makeNode did not return a FrameNode.',
        'Return a new FrameNode, builderNode.getFrameNode(), or null.',
      );
    }
    this.hold(content);
  }

  hold(content: BuiltContent | undefined): void {
    if (content === this.content) return;
    this.stopFollowing?.();
    this.content?.setContainer(undefined);
    content?.container?.hold(undefined);
    this.content = content;
    content?.setContainer(this);
    this.stopFollowing = content?.textureScene?.resized.subscribe(() => this.invalidate('layout'));
    this.invalidate('layout');
  }

  protected override defaults(): CommonValues {
    return { align: Alignment.TopStart };
  }

  protected override created(): void {
    this.updated();
  }

  protected override updated(): void {
    const [controller] = this.args;
    if (toRaw(controller) === toRaw(this.controller)) return;
    this.unbind();
    // The build under way may yet remove the container that has the controller.
    if (controller && servedContainers.has(toRaw(controller)))
      this.runtime.afterLayout(() => this.bindLate(controller));
    else if (controller) this.bind(controller);
    if (!this.controller) this.hold(undefined);
  }

  protected override attached(): void {
    this.tell('onAttach');
    this.runtime.afterLayout(() => this.scene && this.tell('aboutToAppear'));
  }

  protected override detached(): void {
    this.tell('onDetach');
    this.tell('aboutToDisappear');
  }

  protected override disposed(): void {
    if (this.runtime.isDisposed) this.content?.dispose();
    this.unbind();
    this.hold(undefined);
  }

  protected override measure(room: Constraints): Size {
    const scene = this.textureScene;
    if (!scene || scene.isDisposed) return super.measure(room);
    if (!this.content?.hasIdealSize) scene.offerRoom(biggest(room));
    scene.layout();
    return scene.size;
  }

  protected override arrange(area: Rect): void {
    super.arrange(area);
    if (sameSize(this.size, this.reportedSize)) return;
    const size = (this.reportedSize = this.size);
    this.runtime.afterLayout(() =>
      this.emit('aboutToResize', () => this.controller?.aboutToResize?.({ ...size })),
    );
  }

  private bind(controller: NodeController): void {
    this.controller = controller;
    this.tell('onWillBind');
    servedContainers.set(toRaw(controller), this);
    this.tell('onBind');
    this.remake();
  }

  private bindLate(controller: NodeController): void {
    if (this.isDisposed || this.controller || this.args[0] !== controller) return;
    if (servedContainers.has(toRaw(controller))) {
      return this.report(
        'controller-in-use',
        'its controller already serves another container.',
        'Give each NodeContainer a NodeController of its own.',
      );
    }
    this.bind(controller);
    if (this.scene) this.tell('onAttach');
  }

  private unbind(): void {
    if (!this.controller) return;
    this.tell('onWillUnbind');
    servedContainers.delete(toRaw(this.controller));
    this.tell('onUnbind');
    this.controller = undefined;
  }

  private tell(hook: Hook): void {
    this.emit(hook, () => this.controller?.[hook]?.(this.uniqueId));
  }
}

/** Shows what a NodeController makes. */
export const NodeContainer = defineComponent('NodeContainer', NodeContainerNode, {}, ['value']);
