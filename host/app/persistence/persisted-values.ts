import { activeRuntimeIfAny } from '../../../native-components/tree/active-runtime.js';
import { reportToActiveApp } from '../../../native-components/tree/report-to-app.js';
import { appSandbox } from '../../sandbox/app-sandbox.js';
import { parsePreferences, type StoredValue, stringifyPreferences } from '../../sandbox/preferences-file.js';
import { Application } from '../application.js';
import { project } from '../project.js';

/** Plain JSON, except that an object whose only key is `$` holds what JSON lacks. `object` escapes such a key. */
type Tagged =
  | ['undefined']
  | ['number' | 'bigint' | 'date', string]
  | ['map' | 'set', unknown[]]
  | ['object', object];

const tag = (...tagged: Tagged): object => ({ $: tagged });

/** A `@Trace` field keeps its data under this prefix. Other names with two underscores are not the app's. */
const TRACED = /^__ob_/;

/** Reading a value this way reads each `@Trace` field in it, which is how its changes come to be heard. */
export function encode(value: unknown, above: readonly unknown[] = []): unknown {
  if (value === undefined) return tag('undefined');
  if (typeof value === 'bigint') return tag('bigint', String(value));
  if (typeof value === 'number' && !Number.isFinite(value)) return tag('number', String(value));
  if (typeof value !== 'object' || value === null) return value;
  if (above.includes(value)) throw new TypeError('it refers to itself');
  const inner = (item: unknown): unknown => encode(item, [...above, value]);
  if (value instanceof Date) return tag('date', String(value.getTime()));
  if (value instanceof Map || value instanceof Set)
    return tag(value instanceof Map ? 'map' : 'set', [...value].map(inner));
  if (Array.isArray(value)) return Array.from(value, inner);
  const names = Object.keys(value).map((key) => key.replace(TRACED, ''));
  const fields = names
    .map((name) => [name, Reflect.get(value, name) as unknown] as const)
    .filter(([, field]) => typeof field !== 'function');
  const object = Object.fromEntries(fields.map(([name, field]) => [name, inner(field)]));
  return '$' in object ? tag('object', object) : object;
}

const decodeFields = (object: object): object =>
  Object.fromEntries(Object.entries(object).map(([name, field]) => [name, decode(field)]));

/** Objects come back plain, without their class. */
export function decode(json: unknown): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return json.map(decode);
  if (!('$' in json)) return decodeFields(json);
  const [kind, content] = json.$ as Tagged;
  if (kind === 'number') return Number(content);
  if (kind === 'bigint') return BigInt(content);
  if (kind === 'date') return new Date(Number(content));
  if (kind === 'map') return new Map(content.map(decode) as [unknown, unknown][]);
  if (kind === 'set') return new Set(content.map(decode));
  return kind === 'object' ? decodeFields(content) : undefined;
}

/** Encoded values by key, in a file of the sandbox that has the format of preferences. Each change is written at once. */
export class PersistedValues {
  /** `path` is below the app's `base` directory. */
  constructor(private readonly path: () => string) {}

  keys(): string[] {
    return [...this.read().keys()];
  }

  has(key: string): boolean {
    return this.read().has(key);
  }

  get(key: string): unknown {
    return decode((this.read().get(key) as { json?: unknown } | undefined)?.json);
  }

  set(key: string, encoded: unknown): void {
    const values = this.read();
    if (JSON.stringify(values.get(key)) !== JSON.stringify({ json: encoded }))
      this.write(values.set(key, { json: encoded }));
  }

  delete(key: string): void {
    const values = this.read();
    if (values.delete(key)) this.write(values);
  }

  private get file(): string {
    return `/data/storage/el2/base/${this.path()}`;
  }

  private read(): Map<string, StoredValue> {
    const bytes = appSandbox().read(this.file);
    const values = bytes ? parsePreferences(bytes) : new Map<string, StoredValue>();
    if (!values) throw new Error(`${this.file} is damaged, or was not written by this release of same-layer`);
    return values;
  }

  private write(values: Map<string, StoredValue>): void {
    appSandbox().write(this.file, stringifyPreferences(values));
  }
}

export const inEntryModule = (name: string) => (): string => `haps/${appSandbox().entryModule}/files/${name}`;

export function reportPersistFailure(key: string, problem: string): void {
  reportToActiveApp({
    code: 'persist-failed',
    kind: 'error',
    message: `The value of "${key}" is not persisted: ${problem}.`,
    cure: "Persist only data that does not refer to itself. The inspector's Storage panel can reset what is stored.",
  });
}

/** A device has nowhere to persist to until an ability has loaded a page. */
export function noteIfTooEarly(caller: string): void {
  const abilities = activeRuntimeIfAny()?.existingService(Application)?.abilities.all ?? [];
  if (!project.start.ability || abilities.some(({ window }) => window.content)) return;
  reportToActiveApp({
    code: 'persisted-too-early',
    kind: 'portability',
    message: `${caller} was called before loadContent. On a device, the value is then not persisted.`,
    cure: "Call it in loadContent's callback, or at the top of a page's file.",
  });
}
