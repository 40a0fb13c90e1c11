import { nameMissingMethods } from '../../../../native-components/base/missing-methods.js';
import { checkType } from '../../controller/web-errors.js';
import { FEATURES_EVERYWHERE } from '../page-features.js';
import { sharedDownloads, type WebDownloadDelegate } from './download-delegate.js';

export class WebDownloadManager {
  static {
    nameMissingMethods(this, 'WebDownloadManager');
  }

  /** For every Web that has no delegate of its own, from its next load. */
  static setDownloadDelegate(delegate: WebDownloadDelegate): void {
    checkType('delegate', delegate, 'object');
    sharedDownloads.delegate = delegate;
    FEATURES_EVERYWHERE.add('downloads');
  }
}
