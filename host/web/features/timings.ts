import type { LargestContentfulPaint } from './feature-events.js';
import type { FeaturePage } from './feature-page.js';

type PaintEntry = PerformanceEntry & { readonly url: string; readonly size: number };

/** The callbacks that follow the browser's performance timeline: resources and paints. */
export function equip(page: FeaturePage): void {
  const { performance, PerformanceObserver } = page.window;
  function observe(type: string, hear: (entry: PerformanceEntry) => void): void {
    if (!PerformanceObserver.supportedEntryTypes.includes(type)) return;
    const observer = new PerformanceObserver((list) => list.getEntries().forEach(hear));
    observer.observe({ type, buffered: true });
    page.onClose(() => observer.disconnect());
  }

  queueMicrotask(() => page.tell('onResourceLoad', { url: page.url }));
  observe('resource', (entry) => {
    // An iframe's document tells of itself.
    if ((entry as PerformanceResourceTiming).initiatorType !== 'iframe')
      page.tell('onResourceLoad', { url: page.toApp(entry.name) });
  });
  if (!page.isMain) return;

  const navigationStartTime = Math.round(performance.timeOrigin * 1000);
  observe('paint', ({ name, startTime }) => {
    if (name === 'first-contentful-paint')
      page.tell('onFirstContentfulPaint', {
        navigationStartTick: navigationStartTime,
        firstContentfulPaintMs: Math.round(startTime),
      });
  });

  const largest: LargestContentfulPaint = {
    navigationStartTime,
    largestImagePaintTime: 0,
    largestTextPaintTime: 0,
    largestImageLoadStartTime: 0,
    largestImageLoadEndTime: 0,
    imageBPP: 0,
  };
  let meaningful: 'unseen' | 'told' | number = 'unseen';
  /** Browsers no longer have this measure. The largest paint until the page has loaded stands for it. */
  function tellMeaningful(): void {
    if (typeof meaningful !== 'number' || page.document.readyState !== 'complete') return;
    page.tell('onFirstMeaningfulPaint', { navigationStartTime, firstMeaningfulPaintTime: meaningful });
    meaningful = 'told';
  }
  page.on('readystatechange', tellMeaningful);
  observe('largest-contentful-paint', (entry) => {
    const { url, size, startTime } = entry as PaintEntry;
    const [load] = url ? (performance.getEntriesByName(url) as PerformanceResourceTiming[]) : [];
    largest[url ? 'largestImagePaintTime' : 'largestTextPaintTime'] = Math.round(startTime);
    if (load) {
      largest.largestImageLoadStartTime = Math.round(load.startTime);
      largest.largestImageLoadEndTime = Math.round(load.responseEnd);
      largest.imageBPP = (load.encodedBodySize * 8) / size;
    }
    page.tell('onLargestContentfulPaint', { ...largest });
    if (meaningful !== 'told') meaningful = Math.round(startTime);
    tellMeaningful();
  });
}
