import { BusinessError } from '../../native-components/base/business-error.js';

/** A device's code and text for each POSIX error that the sandbox can give. */
const FILE_ERRORS = {
  EPERM: [13900001, 'Operation not permitted'],
  ENOENT: [13900002, 'No such file or directory'],
  EIO: [13900005, 'I/O error'],
  EBADF: [13900008, 'Bad file descriptor'],
  EAGAIN: [13900010, 'Try again'],
  EACCES: [13900012, 'Permission denied'],
  EEXIST: [13900015, 'File exists'],
  ENOTDIR: [13900018, 'Not a directory'],
  EISDIR: [13900019, 'Is a directory'],
  EINVAL: [13900020, 'Invalid argument'],
  EMFILE: [13900022, 'Too many open files'],
  ENOSPC: [13900025, 'No space left on device'],
  ENAMETOOLONG: [13900030, 'File name too long'],
  ENOTEMPTY: [13900032, 'Directory not empty'],
} as const;

export type Errno = keyof typeof FILE_ERRORS;

/** Its message is the device's, followed by `detail`: the path, or the cause. */
export class FileError extends BusinessError {
  readonly #errno: Errno;

  constructor(errno: Errno, detail: string) {
    const [code, text] = FILE_ERRORS[errno];
    super(code, `${text}: ${detail}`);
    this.#errno = errno;
  }

  get errno(): Errno {
    return this.#errno;
  }
}
