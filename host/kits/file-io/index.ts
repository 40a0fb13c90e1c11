// @ohos.file.fs, which kits call fileIo.
import { asyncForm } from '../support/async-form.js';
import { storedForm } from '../support/stored-form.js';
import { copyByUri, copyDirSync, copyFileSync, moveDirSync, moveFileSync } from './copying.js';
import { closeSync, fsyncSync, openSync, readSync, writeSync } from './descriptors.js';
import * as entries from './entries.js';
import { listFileSync } from './list.js';
import { createRandomAccessFileSync, createStreamSync, fdopenStreamSync } from './streams.js';

export { OpenMode } from '../../sandbox/open-files.js';
export { copyDirSync, copyFileSync, moveDirSync, moveFileSync } from './copying.js';
export {
  closeSync,
  dup,
  fsyncSync,
  fsyncSync as fdatasyncSync,
  lseek,
  openSync,
  readSync,
  WhenceType,
  writeSync,
} from './descriptors.js';
export * from './entries.js';
export { listFileSync } from './list.js';
export { LocationType } from './stat.js';
export { createRandomAccessFileSync, createStreamSync, fdopenStreamSync } from './streams.js';

export const access = asyncForm(entries.accessSync);
export const close = storedForm(closeSync);
export const copy = storedForm(copyByUri);
export const copyDir = storedForm(copyDirSync);
export const copyFile = storedForm(copyFileSync);
export const createRandomAccessFile = asyncForm(createRandomAccessFileSync);
export const createStream = asyncForm(createStreamSync);
export const fdatasync = storedForm(fsyncSync);
export const fdopenStream = asyncForm(fdopenStreamSync);
export const fsync = storedForm(fsyncSync);
export const listFile = asyncForm(listFileSync);
export const lstat = asyncForm(entries.lstatSync);
export const mkdir = storedForm(entries.mkdirSync);
export const mkdtemp = storedForm(entries.mkdtempSync);
export const moveDir = storedForm(moveDirSync);
export const moveFile = storedForm(moveFileSync);
export const open = asyncForm(openSync);
export const read = asyncForm(readSync);
export const readLines = asyncForm(entries.readLinesSync);
export const readText = asyncForm(entries.readTextSync);
export const rename = storedForm(entries.renameSync);
export const rmdir = storedForm(entries.rmdirSync);
export const stat = asyncForm(entries.statSync);
export const truncate = storedForm(entries.truncateSync);
export const unlink = storedForm(entries.unlinkSync);
export const write = storedForm(writeSync);
