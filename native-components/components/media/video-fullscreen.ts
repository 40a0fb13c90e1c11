import { Color } from '../../base/color.js';
import { defineContainer } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import { KeyCode } from '../../focus/key-code.js';
import { KeyType } from '../../focus/key-event.js';
import { focusNode } from '../../focus/request-focus.js';
import type { Semantics } from '../../focus/semantics.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import type { Brush } from '../../paint/brush.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';
import type { VideoSession } from './video-session.js';

/**
 * Covers the app with a video's picture. The element stays where it is and its frames are copied, since moving it
 * out of a tag's document would load it again.
 */
class FullscreenNode extends UINode<object, [session: VideoSession, exit: () => void]> {
  override readonly semantics: Semantics = { role: 'dialog', name: 'Video', aria: { modal: true } };
  override readonly input: BuiltInInput = { wheel: () => true };
  override readonly focus: BuiltInFocus = {
    modal: true,
    key: ({ keyCode, type }) => {
      if (keyCode === KeyCode.KEYCODE_ESCAPE && type === KeyType.Down) this.args[1]();
      return keyCode === KeyCode.KEYCODE_ESCAPE;
    },
  };
  private readonly canvas = document.createElement('canvas');
  private stopFollowing: (() => void) | undefined;
  private isCopying = false;

  override back(): boolean {
    this.args[1]();
    return true;
  }

  override paint(brush: Brush): void {
    brush.element(this.canvas, { interactive: false });
  }

  protected override defaults(): CommonValues {
    return { width: '100%', height: '100%', backgroundColor: Color.Black };
  }

  protected override created(): void {
    this.canvas.style.cssText = 'display:block;width:100%;height:100%;object-fit:contain';
    this.canvas.ariaHidden = 'true';
    this.stopFollowing = this.args[0].playback.happened.subscribe(() => this.copyFrames());
    this.copyFrames();
    this.runtime.afterLayout(() => this.scene && focusNode(this));
  }

  protected override disposed(): void {
    this.stopFollowing?.();
  }

  /** Copies one frame, and goes on for as long as the video plays. */
  private copyFrames(): void {
    const { playback } = this.args[0];
    if (this.isCopying) return;
    this.isCopying = true;
    this.animate(() => {
      playback.copyFrame(this.canvas);
      return (this.isCopying = playback.isPlaying);
    });
  }
}

export const VideoFullscreen = /* @__PURE__ */ defineContainer('VideoFullscreen', FullscreenNode, {});
