import { logSystemCall } from '../../app/system/system-log.js';
import { appSandbox } from '../../sandbox/app-sandbox.js';
import { FileEntry } from '../../sandbox/entries.js';
import { uriOfPath } from '../../sandbox/paths.js';
import { freePath, USER_HOME } from './choose-files.js';

/** In ms. The browser may still be reading the file just after the click. */
const URL_LIFE = 60_000;

function download(file: FileEntry): void {
  const href = URL.createObjectURL(new Blob([file.bytes]));
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE);
}

/** Makes an empty file of the user's. The browser downloads it whenever the app has written and closed it. */
export function createUserFile(name: string): string {
  const { files, descriptors, changed, bundleName } = appSandbox();
  const path = freePath(`${USER_HOME}/Download`, name);
  const file = files.install(path, new FileEntry());
  let delivered = file.revision;
  const deliverIfDone = (): void =>
    queueMicrotask(() => {
      if (file.revision === delivered || descriptors.isOpen(file)) return;
      delivered = file.revision;
      logSystemCall('savedFile', { name: file.name, size: file.size });
      download(file);
    });
  changed.subscribe(deliverIfDone);
  descriptors.closed.subscribe(deliverIfDone);
  return uriOfPath(path, bundleName);
}
