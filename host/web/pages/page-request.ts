export interface WebHeader {
  headerKey: string;
  headerValue: string;
}

/** A POST that a page's form began. */
export interface FormPost {
  readonly fields: readonly (readonly [string, FormDataEntryValue])[];
  readonly enctype: string;
  readonly charset: string;
}

/** Everything needed to load one document, now or again from the history. */
export interface PageRequest {
  /** Absolute. */
  readonly url: string;
  readonly headers?: readonly WebHeader[];
  readonly post?: FormPost;
  /** The body of `postUrl`. */
  readonly postData?: Uint8Array<ArrayBuffer>;
  /** Where it is neither GET nor one of those two. Only a page's subresource can have such a one. */
  readonly method?: string;
  readonly byGesture?: boolean;
  /** A link or form asked for a new window. */
  readonly wantsWindow?: boolean;
  /** The page that linked here. */
  readonly referrer?: string;
  /** The document itself, when the app supplies it. `url` is then only its name. */
  readonly content?: Blob;
  /** What relative URLs in `content` resolve against. */
  readonly baseUrl?: string;
}

export const withoutFragment = (url: string): string => url.split('#', 1)[0]!;

/** Whether going from one URL to the other only scrolls the document. */
export const isFragmentJump = (from: string, to: string): boolean =>
  to.includes('#') && withoutFragment(from) === withoutFragment(to);

export const isSameOrigin = (url: string): boolean =>
  URL.canParse(url) && new URL(url).origin === window.origin;

/** Whether we must obtain the document ourselves, because a frame given only the URL would get it wrong. */
export const needsSupplying = ({ url, content, headers }: PageRequest): boolean =>
  content !== undefined || /^(data|about):/.test(url) || (Boolean(headers?.length) && isSameOrigin(url));

/** Whether the document is asked for by its address. Only then does the page's own `location` tell that. */
export const isServed = ({ url, content }: PageRequest): boolean =>
  !content && !/^(blob|data|about):/.test(url);
