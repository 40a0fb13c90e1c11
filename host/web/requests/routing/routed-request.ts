import type { PageRequest } from '../../pages/page-request.js';
import type { NetRequest } from '../network/exchange.js';
import { WebResourceType } from '../schemes/scheme-handler.js';

/** A request of a routed page, with all that the app may ask about it. */
export interface RoutedRequest extends NetRequest {
  readonly type: WebResourceType;
  readonly referrer: string;
  /** The address of the document that asks. */
  readonly frameUrl: string;
  readonly isRedirect: boolean;
  readonly byGesture: boolean;
  readonly usesCookies: boolean;
}

export const isForMainFrame = ({ type }: RoutedRequest): boolean => type === WebResourceType.MAIN_FRAME;

/** In the form that the Web component's callbacks describe. */
export const asPageRequest = ({ url, method, headers }: RoutedRequest): PageRequest => ({
  url,
  method,
  headers: headers.map(([headerKey, headerValue]) => ({ headerKey, headerValue })),
});
