// A desktop has nothing that vibrates, so each vibration shows in the timeline.
import { requirePermission } from '../app/system/permissions.js';
import { logSystemCall } from '../app/system/system-log.js';
import { asyncForm } from './support/async-form.js';
import { checkParameter, checkString } from './support/parameters.js';

export enum EffectId {
  EFFECT_CLOCK_TIMER = 'haptic.clock.timer',
}

export enum HapticFeedback {
  EFFECT_SOFT = 'haptic.effect.soft',
  EFFECT_HARD = 'haptic.effect.hard',
  EFFECT_SHARP = 'haptic.effect.sharp',
  EFFECT_NOTICE_SUCCESS = 'haptic.notice.success',
  EFFECT_NOTICE_FAILURE = 'haptic.notice.fail',
  EFFECT_NOTICE_WARNING = 'haptic.notice.warning',
}

export enum VibratorStopMode {
  VIBRATOR_STOP_MODE_TIME = 'time',
  VIBRATOR_STOP_MODE_PRESET = 'preset',
}

export const startVibration = asyncForm((effect: { type: string }, attribute: { usage: string }) => {
  checkParameter(
    ['time', 'preset', 'file', 'pattern'].includes(effect?.type),
    'effect must be a VibrateEffect',
  );
  checkString(attribute?.usage, 'attribute.usage');
  requirePermission('VIBRATE', 'vibrator.startVibration');
  logSystemCall('startVibration', { ...effect, usage: attribute.usage });
});

export function stopVibrationSync(): void {
  requirePermission('VIBRATE', 'vibrator.stopVibration');
  logSystemCall('stopVibration');
}

export const isSupportEffectSync = (effectId: string): boolean =>
  Object.values<string>({ ...EffectId, ...HapticFeedback }).includes(checkString(effectId, 'effectId'));

export const isHdHapticSupported = (): boolean => false;
export const stopVibration = asyncForm(stopVibrationSync);
export const isSupportEffect = asyncForm(isSupportEffectSync);
