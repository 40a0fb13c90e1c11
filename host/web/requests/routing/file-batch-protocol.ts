/**
 * `same-layer serve` answers a list of `path` parameters with one line of JSON, a list of these, and then each
 * file's bytes. Null is for a file that must be asked for alone. `spelling` is set where the letter case differs.
 */
export type BatchedFile = { readonly size: number; readonly spelling?: string } | null;
