import type { StartupConfig } from '../../app/abilities/startup-tasks.js';

/** The base of the class that `configEntry` names. */
export default class StartupConfigEntry {
  onConfig(): StartupConfig {
    return {};
  }
}
