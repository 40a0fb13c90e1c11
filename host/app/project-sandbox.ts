import { appSandbox, openSandbox } from '../sandbox/app-sandbox.js';
import { FileEntry } from '../sandbox/entries.js';
import { fetchNow } from '../sandbox/fetch-now.js';
import { MemoryStorage } from '../sandbox/memory-storage.js';
import { OpenFile, OpenMode } from '../sandbox/open-files.js';
import { nameOf } from '../sandbox/paths.js';
import { project, projectUrl, resourcesSeenBy } from './project.js';
import { askTest } from './system/questions.js';
import { plantSeed } from './system/seed.js';
import { followHostFiles } from './worker-files.js';
import { runWorkerFile, workerStart } from './worker-thread.js';

/**
 * Runs after `registerProject`, and before any of the app's modules, whose own code may read files.
 * A Worker gets a copy of its host's files, and goes on to run its own file.
 */
export async function openProjectSandbox(): Promise<void> {
  const worker = workerStart();
  if (worker) project.base = worker.base;
  const installed = project.modules.filter(({ type }) => type !== 'har');
  const sandbox = await openSandbox(
    project.app.bundleName,
    installed.map(({ name }) => name),
    worker && { storage: new MemoryStorage() },
  );
  for (const module of installed) {
    const folder = `/data/storage/el1/bundle/${module.name}/resources/resfile`;
    for (const [path, { address }] of Object.entries(resourcesSeenBy(module).resfiles))
      sandbox.provide(`${folder}/${path}`, () => fetchNow(projectUrl(address)));
  }
  if (worker) return followHostFiles().then(() => void runWorkerFile(worker));
  const seed = await askTest('seed', null);
  if (seed) await plantSeed(sandbox, seed);
}

export interface RawFileDescriptor {
  fd: number;
  offset: number;
  length: number;
}

/** On a device the descriptor is the whole package's. Other bytes lie round the file here too. */
const PACKAGE_MARGIN = 4096;

const rawDescriptors = new Map<string, { descriptor: RawFileDescriptor; open: OpenFile }>();

/** For `resourceManager.getRawFd`. A raw file has one descriptor, until that is closed. */
export function openRawFile(address: string): RawFileDescriptor {
  const { descriptors, files } = appSandbox();
  const old = rawDescriptors.get(address);
  if (old && descriptors.find(old.descriptor.fd) === old.open) return { ...old.descriptor };
  const content = fetchNow(projectUrl(address));
  const packed = new Uint8Array(content.length + 2 * PACKAGE_MARGIN);
  packed.set(content, PACKAGE_MARGIN);
  const file = Object.assign(new FileEntry(() => packed), { readOnly: true, name: nameOf(address) });
  const open = new OpenFile(files, file, OpenMode.READ_ONLY);
  const descriptor = { fd: descriptors.add(open), offset: PACKAGE_MARGIN, length: content.length };
  rawDescriptors.set(address, { descriptor, open });
  return { ...descriptor };
}

/** For `resourceManager.closeRawFd`. Closing one that is not open does no harm. */
export function closeRawFile(address: string): void {
  const { descriptors } = appSandbox();
  const old = rawDescriptors.get(address);
  rawDescriptors.delete(address);
  if (old && descriptors.find(old.descriptor.fd) === old.open) descriptors.close(old.descriptor.fd);
}
