import type { Want } from '../../app/abilities/want.js';
import Ability from './ability.js';

/** The base of an app's abilities. app/abilities/ability.ts calls the hooks, and sets the members first. */
export default class UIAbility extends Ability {
  declare context: object;
  declare launchWant: Want;
  declare lastRequestWant: Want;

  onCreate(_want: Want, _launchParam: object): void {}
  onNewWant(_want: Want, _launchParam: object): void {}
  onWindowStageCreate(_windowStage: object): void {}
  onWindowStageRestore(_windowStage: object): void {}
  onWindowStageWillDestroy(_windowStage: object): void {}
  onWindowStageDestroy(): void {}
  onWillForeground(): void {}
  onForeground(): void {}
  onDidForeground(): void {}
  onWillBackground(): void {}
  onBackground(): void {}
  onDidBackground(): void {}
  onDestroy(): void {}

  /** With no answer, the app's target API level decides whether the ability stays. */
  onBackPressed(): boolean | undefined {
    return undefined;
  }
}
