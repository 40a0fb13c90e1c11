// @system.router, the router of before API 8. It says `uri` for `url`, and returns no promise.
import router from './router.js';

interface RouterOptions {
  uri?: string;
  params?: object;
}

const current = router as Record<string, (options?: object) => unknown>;

const renamed = ({ uri, params }: RouterOptions = {}): object => ({ url: uri, params });

/** The router has reported a page that cannot open. */
const ignoreFailure = (move: unknown): void => void (move as Promise<void>).catch(() => {});

export default {
  push: (options: RouterOptions): void => ignoreFailure(current['pushUrl']!(renamed(options))),
  replace: (options: RouterOptions): void => ignoreFailure(current['replaceUrl']!(renamed(options))),
  back: (options?: RouterOptions): void => void current['back']!(renamed(options)),
  clear: current['clear'],
  getLength: current['getLength'],
  getParams: current['getParams'],
  getState: current['getState'],
};
