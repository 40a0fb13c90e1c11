export const MEBIBYTE = 1024 * 1024;

/** The whole sandbox is held in memory, because the kits read it synchronously. */
export const MOST_BYTES = 256 * MEBIBYTE;
export const MOST_ENTRIES = 50_000;
export const MOST_OPEN_FILES = 1024;

/** These two are a device's, in bytes of UTF-8. */
export const LONGEST_NAME = 255;
export const LONGEST_PATH = 4095;
