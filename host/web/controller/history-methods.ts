import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import {
  enableBackForwardCache,
  type BackForwardCacheOptions,
  type BackForwardCacheSupportedFeatures,
} from '../history/back-forward-cache.js';
import { isServed } from '../pages/page-request.js';
import { webOf } from './attachment.js';
import { LoadingMethods } from './loading-methods.js';
import { checkType } from './web-errors.js';

export interface HistoryItem {
  historyUrl: string;
  historyRawUrl: string;
  title: string;
}

export interface BackForwardList {
  currentIndex: number;
  size: number;
  getItemAtIndex(index: number): HistoryItem | undefined;
}

/** The controller's history and its cache. */
export class HistoryMethods extends LoadingMethods {
  static {
    nameMissingMethods(this, 'WebviewController');
  }

  /** Turns the back/forward cache on for every Web component. */
  static enableBackForwardCache(features: Partial<BackForwardCacheSupportedFeatures> = {}): void {
    checkType('features', features, 'object');
    enableBackForwardCache(features);
  }

  setBackForwardCacheOptions(options: Partial<BackForwardCacheOptions>): void {
    const { cache } = webOf(this).navigator;
    checkType('options', options, 'object');
    checkType('size', options.size ?? 0, 'number');
    checkType('timeToLive', options.timeToLive ?? 0, 'number');
    cache.configure(options);
  }

  backward(): void {
    this.backOrForward(-1);
  }

  forward(): void {
    this.backOrForward(1);
  }

  backOrForward(step: number): void {
    const { navigator } = webOf(this);
    checkType('step', step, 'number');
    navigator.traverse(Math.trunc(step));
  }

  accessBackward(): boolean {
    return this.accessStep(-1);
  }

  accessForward(): boolean {
    return this.accessStep(1);
  }

  accessStep(step: number): boolean {
    const { navigator } = webOf(this);
    checkType('step', step, 'number');
    return navigator.entryAt(Math.trunc(step)) !== undefined;
  }

  clearHistory(): void {
    webOf(this).navigator.clearHistory();
  }

  getBackForwardEntries(): BackForwardList {
    const { navigator } = webOf(this);
    navigator.saveEntry();
    const { entries, index } = navigator.history;
    const items = entries.map(({ url, request, title }) => ({
      historyUrl: isServed(request) ? url : request.url,
      historyRawUrl: request.url,
      title,
    }));
    return { currentIndex: index, size: items.length, getItemAtIndex: (at) => items[at] };
  }
}
