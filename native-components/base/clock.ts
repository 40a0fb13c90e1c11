/** The toolkit's only source of time, so that tests can supply their own. */
export interface Clock {
  /** Milliseconds from an arbitrary origin. */
  now(): number;
  /** Calls back once, `ms` from now, unless the returned function is called first. */
  after(ms: number, callback: () => void): () => void;
  /** Calls back once, before the next paint, unless the returned function is called first. */
  nextFrame(callback: () => void): () => void;
}
