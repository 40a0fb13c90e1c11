// Each trace becomes a measure, which the browser's Performance panel shows under Timings.

export enum HiTraceOutputLevel {
  DEBUG = 0,
  INFO = 1,
  CRITICAL = 2,
  COMMERCIAL = 3,
  MAX = COMMERCIAL,
}

/** When each open trace started, by its name and task. */
const open = new Map<string, number>();
const nested: { name: string; start: number }[] = [];

/** A recording keeps its own copy, so the page's list need not grow. */
function measure(name: string, start: number, detail?: number): void {
  performance.measure(name, { start, detail });
  performance.clearMeasures(name);
}

export function startTrace(name: string, taskId: number): void {
  open.set(`${taskId} ${name}`, performance.now());
}

export function finishTrace(name: string, taskId: number): void {
  const start = open.get(`${taskId} ${name}`);
  if (open.delete(`${taskId} ${name}`)) measure(name, start!);
}

/** A level may come first. */
export function traceByValue(...args: [string, number] | [HiTraceOutputLevel, string, number]): void {
  const [name, count] = args.slice(-2) as [string, number];
  measure(name, performance.now(), count);
}

export const startAsyncTrace = (_level: HiTraceOutputLevel, name: string, taskId: number): void =>
  startTrace(name, taskId);
export const finishAsyncTrace = (_level: HiTraceOutputLevel, name: string, taskId: number): void =>
  finishTrace(name, taskId);

export function startSyncTrace(_level: HiTraceOutputLevel, name: string): void {
  nested.push({ name, start: performance.now() });
}

export function finishSyncTrace(): void {
  const trace = nested.pop();
  if (trace) measure(trace.name, trace.start);
}

export const isTraceEnabled = (): boolean => true;
