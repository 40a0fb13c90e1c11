export type { Trace, TraceEntry } from './format.js';
export { parseTrace, TraceError } from './parse-trace.js';
