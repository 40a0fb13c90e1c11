import type { Want } from '../../app/abilities/want.js';

/** The base of a module's stage. The hooks are empty, so that an app's can call `super`. */
export default class AbilityStage {
  declare context: object;

  onCreate(): void {}
  onConfigurationUpdate(_configuration: object): void {}
  onMemoryLevel(_level: number): void {}
  onDestroy(): void {}

  onAcceptWant(_want: Want): string {
    return '';
  }
}
