import type { BusinessError } from '../../../base/business-error.js';
import { Signal } from '../../../base/signal.js';
import { LaunchMode, type NavigationOptions } from '../navigation-options.js';

export interface PopInfo {
  info: NavPathInfo;
  result: unknown;
}

/** Names a page, and holds what it is opened with. */
export class NavPathInfo {
  navDestinationId?: string | undefined;

  constructor(
    public name: string,
    public param?: unknown,
    public onPop?: (popInfo: PopInfo) => void,
    /** The back key passes such a page by once, and goes to the app's own page. */
    public isEntry?: boolean,
  ) {}
}

/** One place in a stack. A Navigation keeps one page for as long as the entry stays. */
export interface PathEntry {
  info: NavPathInfo;
  /** For `pushDestination`, which waits to hear whether the page could be built. */
  settle?: ((error?: BusinessError) => void) | undefined;
  /** Set when a singleton launch has given it another `info`, until its page is told. */
  hasNewParam?: boolean;
}

/** What the operations since the last frame add up to. */
export interface PathChange {
  isAnimated: boolean;
  isReplacement: boolean;
  /** Set if the last operation was a pop. */
  popped?: { readonly result: unknown } | undefined;
}

/** The state behind a NavPathStack. Operations apply at once; the Navigation takes up their sum before the next frame. */
export class Paths {
  entries: readonly PathEntry[] = [];
  isAnimationOff = false;
  readonly changed = new Signal();
  private change: PathChange = { isAnimated: true, isReplacement: false };
  /** Popped since the last frame. A push of the same name takes such an entry back, with its page. */
  private reusable: PathEntry[] = [];

  indexOf(name: string): number {
    return this.entries.findIndex(({ info }) => info.name === name);
  }

  set(entries: readonly PathEntry[], isAnimated = true, more: Partial<PathChange> = {}): void {
    this.entries = entries;
    this.change = { isAnimated, isReplacement: false, ...more };
    this.changed.emit();
  }

  /** Pushes, or replaces the top. Gives the entry that is then on top. */
  launch(info: NavPathInfo, { launchMode, animated }: NavigationOptions, isReplacement: boolean): PathEntry {
    const { entries } = this;
    const isSingleton =
      launchMode === LaunchMode.MOVE_TO_TOP_SINGLETON || launchMode === LaunchMode.POP_TO_SINGLETON;
    const index = isSingleton ? this.indexOf(info.name) : -1;
    const mayReuse = !isReplacement && launchMode !== LaunchMode.NEW_INSTANCE;
    const found = entries[index] ?? (mayReuse ? this.takeReusable(info.name) : undefined);
    if (found) info.navDestinationId = found.info.navDestinationId;
    const entry: PathEntry = Object.assign(found ?? {}, { info, hasNewParam: index >= 0 && !isReplacement });
    const below =
      index >= 0 && launchMode === LaunchMode.POP_TO_SINGLETON
        ? entries.slice(0, index)
        : entries.slice(0, isReplacement ? -1 : undefined).filter((other) => other !== entry);
    this.set([...below, entry], animated, { isReplacement });
    return entry;
  }

  /** Keeps the lowest `count`. A boolean in place of the result says whether to animate. */
  popTo(count: number, result: unknown, animated: boolean | undefined, isReusable = false): void {
    const top = this.entries.at(-1);
    if (!top) return;
    const given = typeof result === 'boolean' ? undefined : result;
    if (isReusable) this.reusable.push(top);
    const popped = count < this.entries.length ? { result: given } : undefined;
    this.set(this.entries.slice(0, count), typeof result === 'boolean' ? result : animated, { popped });
    if (given !== undefined) top.info.onPop?.({ info: top.info, result: given });
  }

  /** Gives how many went. */
  remove(isUnwanted: (entry: PathEntry, index: number) => boolean): number {
    const kept = this.entries.filter((entry, index) => !isUnwanted(entry, index));
    const count = this.entries.length - kept.length;
    if (count > 0) this.set(kept);
    return count;
  }

  get pendingChange(): PathChange {
    return { ...this.change, isAnimated: this.change.isAnimated && !this.isAnimationOff };
  }

  /** The Navigation calls this once it shows the entries. */
  commit(): void {
    [this.change, this.reusable] = [{ isAnimated: true, isReplacement: false }, []];
  }

  private takeReusable(name: string): PathEntry | undefined {
    const index = this.reusable.findLastIndex(({ info }) => info.name === name);
    return index < 0 ? undefined : this.reusable.splice(index, 1)[0];
  }
}
