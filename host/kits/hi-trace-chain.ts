export enum HiTraceFlag {
  DEFAULT = 0,
  INCLUDE_ASYNC = 1,
  DONOT_CREATE_SPAN = 1 << 1,
  TP_INFO = 1 << 2,
  NO_BE_INFO = 1 << 3,
  DISABLE_LOG = 1 << 4,
  FAILURE_TRIGGER = 1 << 5,
  D2D_TP_INFO = 1 << 6,
}

export enum HiTraceTracepointType {
  CS = 0,
  CR = 1,
  SS = 2,
  SR = 3,
  GENERAL = 4,
}

export enum HiTraceCommunicationMode {
  DEFAULT = 0,
  THREAD = 1,
  PROCESS = 2,
  DEVICE = 3,
}

interface HiTraceId {
  chainId: bigint;
  spanId: number;
  parentSpanId: number;
  flags: number;
}

const NO_ID: HiTraceId = { chainId: 0n, spanId: 0, parentSpanId: 0, flags: 0 };
const randomId = (bits: number): number => 1 + Math.floor(Math.random() * (2 ** bits - 1));

let current = NO_ID;

export const isValid = (id: HiTraceId): boolean => Boolean(id?.chainId);
export const getId = (): HiTraceId => ({ ...current });
export const isFlagEnabled = (id: HiTraceId, flag: HiTraceFlag): boolean =>
  isValid(id) && (id.flags & flag) !== 0;

export function enableFlag(id: HiTraceId, flag: HiTraceFlag): void {
  if (isValid(id)) id.flags |= flag;
}

/** While a chain is open, no other begins, and the id that it gives is not valid. */
export function begin(_name: string, flags = HiTraceFlag.DEFAULT): HiTraceId {
  if (isValid(current)) return { ...NO_ID };
  current = { ...NO_ID, chainId: BigInt(randomId(52)), flags };
  return getId();
}

export function end(id: HiTraceId): void {
  if (id?.chainId === current.chainId) clearId();
}

export function setId(id: HiTraceId): void {
  if (isValid(id)) current = { ...id };
}

export function clearId(): void {
  current = NO_ID;
}

export function createSpan(): HiTraceId {
  if (!isValid(current) || isFlagEnabled(current, HiTraceFlag.DONOT_CREATE_SPAN)) return getId();
  return { ...current, parentSpanId: current.spanId, spanId: randomId(26) };
}

export function tracepoint(
  mode: HiTraceCommunicationMode,
  type: HiTraceTracepointType,
  id: HiTraceId,
  message = '',
): void {
  if (!isFlagEnabled(id, HiTraceFlag.TP_INFO | HiTraceFlag.D2D_TP_INFO)) return;
  console.info(
    `HiTrace: <${HiTraceCommunicationMode[mode]},${HiTraceTracepointType[type]},${id.chainId.toString(16)}> ${message}`,
  );
}
