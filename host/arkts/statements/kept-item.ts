import { toRaw } from '@vue/reactivity';
import { shownFieldsOf } from '../../../native-components/building/shown-fields.js';
import { isObject } from '../data.js';
import { isPrintable, suspectLostUpdate, textsUnder } from '../lost-updates.js';
import type { Statement } from './statement.js';

/** Deep enough to tell two versions of a record apart, and a stop for data that contains itself. */
const DEEPEST = 4;
/** A shorter value could be part of any text by chance. */
const SHORTEST_TELLING = 3;

function sameContent(one: unknown, other: unknown, depth = 0): boolean {
  if (Object.is(one, other) || depth === DEEPEST || typeof one === 'function') return true;
  if (!isObject(one) || !isObject(other)) return false;
  if (one instanceof Date && other instanceof Date) return one.getTime() === other.getTime();
  const [left, right] = [toRaw(one), toRaw(other)];
  return [...Object.keys(left), ...Object.keys(right)].every((key) =>
    sameContent(Reflect.get(left, key), Reflect.get(right, key), depth + 1),
  );
}

/** The item that a key was first built for. It notices when the data has moved on and the screen has not. */
export class KeptItem {
  private readonly built: Record<string, unknown>;
  private latest: unknown;

  constructor(
    readonly item: unknown,
    readonly index: number,
    private readonly generator: object,
  ) {
    this.built = isObject(item) ? { ...toRaw(item) } : {};
  }

  /** `latest` is what the data now has under the same key. */
  compare(latest: unknown, statement: Statement, loop: string): void {
    this.latest = latest;
    if (Object.is(latest, this.item) && this.changedValues().length === 0) return;
    suspectLostUpdate(
      statement,
      'Put what the item shows into its key, or change the old item in place and observe it with @ObjectLink or @Trace.',
      () =>
        this.isOutOfDate(statement)
          ? `An item of ${loop} has changed but its key has not, so the screen still shows the old item.`
          : undefined,
    );
  }

  private changedValues(): [field: string, before: unknown, now: unknown][] {
    const latest = isObject(this.latest) ? toRaw(this.latest) : {};
    return Object.entries(this.built)
      .map(([field, before]): [string, unknown, unknown] => [field, before, Reflect.get(latest, field)])
      .filter(([, before, now]) => isPrintable(before) && before !== now);
  }

  private isOutOfDate(statement: Statement): boolean {
    const { item, latest } = this;
    const { fields = [], isPassedOn = false } = shownFieldsOf(this.generator) ?? {};
    if (!isObject(item) || !isObject(latest))
      return (isPassedOn || fields.length > 0) && !Object.is(item, latest);
    const [old, now] = [toRaw(item), toRaw(latest)];
    if (fields.some((field) => !sameContent(Reflect.get(old, field), Reflect.get(now, field)))) return true;
    const texts = textsUnder(statement);
    const shows = (value: unknown): boolean => texts.some((text) => text.includes(String(value)));
    return this.changedValues().some(
      ([field, before, after]) =>
        (fields.includes(field) || (isPassedOn && String(before).length >= SHORTEST_TELLING)) &&
        shows(before) &&
        !shows(after),
    );
  }
}
