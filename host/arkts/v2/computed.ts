import { forgetSources, readingAs } from '../dependency.js';
import { notifyField, trackField } from './fields.js';
import { observeCollectionIn } from './proxies.js';
import { Task } from './updates.js';

/** The cached value of one `@Computed` getter. Until the event that made it stale has ended, it stays stale. */
export class Computed extends Task {
  readonly role = 'computed';
  private readonly cache: { value?: unknown } = {};

  constructor(
    private readonly owner: object,
    private readonly key: string,
    private readonly getter: () => unknown,
  ) {
    super(`The @Computed getter ${key}`);
  }

  get(): unknown {
    if (!('value' in this.cache)) this.restart();
    trackField(this.owner, this.key);
    return observeCollectionIn(this.cache, 'value', this.cache.value);
  }

  /** Works the value out after the running event, unless it is read before that. */
  startSoon(): void {
    queueMicrotask(() => 'value' in this.cache || this.runGuarded());
  }

  run(): void {
    const before = this.cache.value;
    this.restart();
    if (this.cache.value !== before) notifyField(this.owner, this.key);
  }

  restart(): void {
    forgetSources(this);
    this.cache.value = readingAs(this, () => this.getter.call(this.owner));
  }
}
