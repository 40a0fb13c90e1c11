const LogLevel = { DEBUG: 3, INFO: 4, WARN: 5, ERROR: 6, FATAL: 7 };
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
  (level: number, method: 'debug' | 'info' | 'warn' | 'error') =>
  (_domain: number, tag: string, format: string, ...args: unknown[]): void => {
    if (level >= leastLevel) console[method](`${tag}: ${fill(format, args)}`);
  };

export const hilog: object = {
  LogLevel,
  debug: logAt(LogLevel.DEBUG, 'debug'),
  info: logAt(LogLevel.INFO, 'info'),
  warn: logAt(LogLevel.WARN, 'warn'),
  error: logAt(LogLevel.ERROR, 'error'),
  fatal: logAt(LogLevel.FATAL, 'error'),
  isLoggable: (_domain: number, _tag: string, level: number) => level >= leastLevel,
  setMinLogLevel: (level: number) => void (leastLevel = level),
};
