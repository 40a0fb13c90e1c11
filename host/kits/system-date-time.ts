import { asyncForm } from './support/async-form.js';
import { checkParameter } from './support/parameters.js';

export enum TimeType {
  STARTUP = 0,
  ACTIVE = 1,
}

const inUnit = (ms: number, isNanoseconds: boolean): number => Math.floor(isNanoseconds ? ms * 1e6 : ms);

export const getTime = (isNanoseconds = false): number => inUnit(Date.now(), isNanoseconds);

/** The device started when the page was loaded, and it never sleeps. */
export function getUptime(type: TimeType, isNanoseconds = false): number {
  checkParameter(type in TimeType, 'timeType must be a TimeType');
  return inUnit(performance.now(), isNanoseconds);
}

export const getTimezoneSync = (): string => new Intl.DateTimeFormat().resolvedOptions().timeZone;

export const getTimezone = asyncForm(getTimezoneSync);
export const getCurrentTime = asyncForm(getTime);
export const getDate = asyncForm(() => new Date());
export const getRealTime = asyncForm((isNanoseconds?: boolean) => getUptime(TimeType.STARTUP, isNanoseconds));
export { getRealTime as getRealActiveTime };
