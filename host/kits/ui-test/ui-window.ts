import { ORIGIN } from '../../../geometry/plane.js';
import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import type { Ability } from '../../app/abilities/ability.js';
import { runningApp } from '../../app/application.js';
import { project } from '../../app/project.js';
import { type Bounds, boundsInPx, testedRuntime } from './screen.js';

export enum WindowMode {
  FULLSCREEN = 0,
  PRIMARY = 1,
  SECONDARY = 2,
  FLOATING = 3,
}

export interface WindowFilter {
  bundleName?: string;
  title?: string;
  focused?: boolean;
  active?: boolean;
  actived?: boolean;
}

/** An ability's window. It always fills the screen. */
export class UiWindow {
  static {
    nameMissingMethods(this, 'UiWindow');
  }

  constructor(private readonly ability: Ability) {}

  async getBundleName(): Promise<string> {
    return project.app.bundleName;
  }
  async getTitle(): Promise<string> {
    return '';
  }
  async getBounds(): Promise<Bounds> {
    return boundsInPx({ ...ORIGIN, ...testedRuntime().screen });
  }
  async getWindowMode(): Promise<WindowMode> {
    return WindowMode.FULLSCREEN;
  }
  async isFocused(): Promise<boolean> {
    return this.ability.state === 'foreground';
  }
  isActive(): Promise<boolean> {
    return this.isFocused();
  }
  isActived(): Promise<boolean> {
    return this.isFocused();
  }
  async focus(): Promise<void> {
    this.ability.show();
  }
  async minimize(): Promise<void> {
    this.ability.minimize();
  }
  close(): Promise<void> {
    return this.ability.app.abilities.terminate(this.ability);
  }
}

/** Only the window in front is on the screen. */
export function findWindow({ bundleName, title, focused, active, actived }: WindowFilter): UiWindow | null {
  const ability = runningApp('findWindow').abilities.foreground;
  const fits =
    (bundleName ?? project.app.bundleName) === project.app.bundleName &&
    !title &&
    ![focused, active, actived].includes(false);
  return ability && fits ? new UiWindow(ability) : null;
}
