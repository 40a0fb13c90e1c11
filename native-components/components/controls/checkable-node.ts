import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { HoverEffect } from '../../input/events.js';
import { reference } from '../../attributes/attribute-table.js';
import { UINode } from '../../tree/ui-node.js';
import { CONTROL_FOCUS } from './control-look.js';
import { Eased } from './eased.js';

export const checkableAttributes = { onChange: reference<(isOn: boolean) => void>() };

/**
 * What Toggle, Checkbox and Radio share. The node owns its state: the app's value is taken at first and whenever
 * it differs from the build before, so a rebuild does not undo what the user did.
 */
export abstract class CheckableNode<Table, Args extends readonly unknown[]> extends UINode<Table, Args> {
  isOn = false;
  /** From 0 for off to 1 for on. */
  protected readonly shownOn: Eased = new Eased(this);
  /** The option or attribute that `$$` binds. */
  protected abstract readonly boundName: string;
  private lastGiven: boolean | undefined;

  override get focus(): BuiltInFocus {
    return CONTROL_FOCUS;
  }

  override get input(): BuiltInInput {
    return { click: () => this.change(!this.isOn), hoverEffect: HoverEffect.Highlight };
  }

  /** What the latest build said. */
  protected abstract get given(): boolean | undefined;
  /** Runs after each change of `isOn`, before the app hears of it. */
  protected switched?(): void;

  /** Sets the state and tells the app. */
  change(isOn: boolean): void {
    if (isOn === this.isOn) return;
    this.isOn = isOn;
    this.shownOn.glideTo(Number(isOn));
    this.invalidate('paint');
    this.switched?.();
    const tell = (): void => {
      this.writeBack(this.boundName, isOn);
      this.emit('onChange', (this as UINode<typeof checkableAttributes>).values.onChange, isOn);
    };
    // A callback may set state, which a build must not.
    if (this.runtime.builds.isBuilding) this.runtime.afterLayout(tell);
    else tell();
  }

  /** Sets the state that it first shows, of which the app needs no telling. */
  startAs(isOn: boolean): void {
    this.isOn = isOn;
    this.shownOn.jumpTo(Number(isOn));
  }

  protected override created(): void {
    this.lastGiven = this.given;
    this.startAs(Boolean(this.given));
  }

  protected override updated(): void {
    if (this.given === this.lastGiven) return;
    this.lastGiven = this.given;
    this.change(Boolean(this.given));
  }
}
