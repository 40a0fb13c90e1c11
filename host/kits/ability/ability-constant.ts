export { LastExitReason, LaunchReason } from '../../app/abilities/ability-constants.js';

export enum OnContinueResult {
  AGREE = 0,
  REJECT = 1,
  MISMATCH = 2,
}

export enum MemoryLevel {
  MEMORY_LEVEL_MODERATE = 0,
  MEMORY_LEVEL_LOW = 1,
  MEMORY_LEVEL_CRITICAL = 2,
}

export enum OnSaveResult {
  ALL_AGREE = 0,
  CONTINUATION_REJECT = 1,
  CONTINUATION_MISMATCH = 2,
  RECOVERY_AGREE = 3,
  RECOVERY_REJECT = 4,
  ALL_REJECT = 5,
}

export enum StateType {
  CONTINUATION = 0,
  APP_RECOVERY = 1,
}

export enum ContinueState {
  ACTIVE = 0,
  INACTIVE = 1,
}
