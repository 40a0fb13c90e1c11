/** Which features do not keep a page out of the cache. */
export class BackForwardCacheSupportedFeatures {
  /** Pages with same-layer tags. */
  nativeEmbed = false;
  /** Accepted; a page whose media the app has taken over is always kept. */
  mediaTakeOver = false;
}

export class BackForwardCacheOptions {
  /** Pages kept for each Web component, 50 at most. Zero or less turns the cache off. */
  size = 1;
  /** Seconds that a page is kept. Zero or less turns the cache off. */
  timeToLive = 600;
}

const MOST_PAGES = 50;
/** A longer delay overflows `setTimeout`, which then fires at once. */
const LONGEST_DELAY_MS = 2 ** 31 - 1;

let enabledFeatures: Partial<BackForwardCacheSupportedFeatures> | undefined;

/** Turns the cache on for every Web component, as ArkWeb's static switch does. */
export function enableBackForwardCache(features: Partial<BackForwardCacheSupportedFeatures>): void {
  enabledFeatures = { ...features };
}

/** Keeps the most recently left pages alive. Whatever is not taken out again is disposed of exactly once. */
export class BackForwardCache<Key, Kept extends { dispose(): void }> {
  private readonly kept = new Map<Key, { page: Kept; expiry: ReturnType<typeof setTimeout> }>();
  private options = new BackForwardCacheOptions();

  private get capacity(): number {
    return this.options.timeToLive > 0 ? Math.min(this.options.size, MOST_PAGES) : 0;
  }

  get pages(): Kept[] {
    return [...this.kept.values()].map(({ page }) => page);
  }

  configure({ size = 1, timeToLive = 600 }: Partial<BackForwardCacheOptions>): void {
    this.options = { size, timeToLive };
    this.trim();
  }

  admits(hasEmbeds: boolean): boolean {
    return (
      enabledFeatures !== undefined &&
      this.capacity >= 1 &&
      (!hasEmbeds || enabledFeatures.nativeEmbed === true)
    );
  }

  put(key: Key, page: Kept): void {
    this.evict(key);
    const expiry = setTimeout(
      () => this.evict(key),
      Math.min(this.options.timeToLive * 1000, LONGEST_DELAY_MS),
    );
    this.kept.set(key, { page, expiry });
    this.trim();
  }

  take(key: Key): Kept | undefined {
    const found = this.kept.get(key);
    clearTimeout(found?.expiry);
    this.kept.delete(key);
    return found?.page;
  }

  evict(key: Key): void {
    this.take(key)?.dispose();
  }

  keepOnly(keys: readonly Key[]): void {
    for (const key of [...this.kept.keys()]) if (!keys.includes(key)) this.evict(key);
  }

  private trim(): void {
    const keys = [...this.kept.keys()];
    this.keepOnly(keys.slice(Math.max(keys.length - Math.max(this.capacity, 0), 0)));
  }
}
