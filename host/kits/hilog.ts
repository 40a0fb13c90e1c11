export enum LogLevel {
  DEBUG = 3,
  INFO = 4,
  WARN = 5,
  ERROR = 6,
  FATAL = 7,
}

const PLACEHOLDER = /%%|%(?:\{(public|private)\})?[sdifoO]/g;

let leastLevel = LogLevel.DEBUG;

/** As on a device, an argument shows only where its placeholder says `{public}`. */
function fill(format: string, args: unknown[]): string {
  return String(format).replace(PLACEHOLDER, (whole, privacy?: string) => {
    if (whole === '%%') return '%';
    if (args.length === 0) return whole;
    const arg = args.shift();
    if (privacy !== 'public') return '<private>';
    return /[oO]$/.test(whole) ? JSON.stringify(arg) : String(arg);
  });
}

const logAt =
  (level: LogLevel, method: 'debug' | 'info' | 'warn' | 'error') =>
  (_domain: number, tag: string, format: string, ...args: unknown[]): void => {
    if (level >= leastLevel) console[method](`${tag}: ${fill(format, args)}`);
  };

export const debug = logAt(LogLevel.DEBUG, 'debug');
export const info = logAt(LogLevel.INFO, 'info');
export const warn = logAt(LogLevel.WARN, 'warn');
export const error = logAt(LogLevel.ERROR, 'error');
export const fatal = logAt(LogLevel.FATAL, 'error');
export const isLoggable = (_domain: number, _tag: string, level: LogLevel): boolean => level >= leastLevel;

export function setMinLogLevel(level: LogLevel): void {
  leastLevel = level;
}
