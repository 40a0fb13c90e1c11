import { beforeOtherTasks } from '../../../web-content/tags/before-other-tasks.js';
import type { PageViewport } from '../viewport/viewport-meta.js';
import { needsSupplying, type FormPost, type PageRequest } from './page-request.js';
import type { PageWindow } from './page-window.js';
import { decodeHtml, obtainDocument, writeDocument } from './supplied-document.js';

export interface FrameListener {
  /** The frame's blank window, which the page inherits if it shares the host's origin. */
  windowCreated(window: PageWindow): void;
  /**
   * A document took the frame: once, unless the frame navigates by itself. There is no `window` when the
   * document is of another origin or the browser's error page. `late`: the page's scripts may have run.
   */
  documentStarted(window: PageWindow | undefined, late: boolean): void;
  /** The script that `same-layer serve` injects is running, so the page's own scripts are next. */
  scriptsNext(): void;
  documentLoaded(): void;
  /** The browser discarded the document. */
  documentLeft(): void;
}

/** The hook in a document calls this method of its frame's element. */
export const DOCUMENT_START_HOOK: unique symbol = Symbol.for('same-layer.documentStart');

function submit(document: Document, action: string, { fields, enctype, charset }: FormPost): void {
  const form = Object.assign(document.createElement('form'), {
    method: 'post',
    action,
    enctype,
    acceptCharset: charset,
  });
  form.addEventListener('formdata', ({ formData }) => {
    for (const [name, value] of fields) formData.append(name, value);
  });
  document.body.append(form);
  form.submit();
}

/** A form is the only way to make a frame post. */
function asFormPost(body: Uint8Array): FormPost {
  return { fields: [...new URLSearchParams(new TextDecoder().decode(body))], enctype: '', charset: 'utf-8' };
}

/**
 * One iframe for one load. A frame's first navigation adds nothing to the host's history, and the page takes
 * over the frame's blank window. That document's `pagehide` marks the commit, and an urgent task posted from
 * there runs before the parser's first. So even a plain static server gives us the start of the document.
 */
export class PageFrame {
  readonly element = document.createElement('iframe');
  /** The HTTP status, where we made the request ourselves. */
  status: number | undefined;
  /** The last document seen: the blank one until a page starts, and null for one that is closed to us. */
  private seen: Document | null = null;
  private started = false;
  private objectUrl: string | undefined;
  private removed = false;

  constructor(private readonly listener: FrameListener) {
    this.element.title = 'Web page';
    this.element.allow = 'autoplay; clipboard-read; clipboard-write; fullscreen';
    this.element.style.cssText =
      'position:absolute;left:0;top:0;border:0;max-width:none;transform-origin:0 0';
    this.show(false);
  }

  /** Starts the load in `parent`, which must be in a document. */
  open(parent: Element, request: PageRequest): void {
    if (needsSupplying(request)) {
      // With no document to supply, the frame's own attempt fails in the usual way and is reported so.
      this.supply(parent, request).catch(() => this.navigate(parent, request));
    } else {
      this.navigate(parent, request);
    }
  }

  fit({ width, height, scale }: PageViewport): void {
    const transform = scale === 1 ? '' : `scale(${scale})`;
    Object.assign(this.element.style, { width: `${width}px`, height: `${height}px`, transform });
  }

  allowScrolling(allowed: boolean): void {
    const scrolling = allowed ? 'auto' : 'no';
    if (this.element.getAttribute('scrolling') === scrolling) return;
    this.element.setAttribute('scrolling', scrolling);
    // Blink's compositor hears of the change only when its layers are next rebuilt, so give it a reason to.
    this.element.style.willChange = allowed ? '' : 'transform';
  }

  /** A hidden frame keeps its layout and scroll offsets. */
  show(shown: boolean): void {
    this.element.style.visibility = shown ? '' : 'hidden';
    this.element.inert = !shown;
  }

  /** For the browser's error page, whose input we cannot hear. It then lands on the Web's own box. */
  letInputThrough(): void {
    this.element.style.pointerEvents = 'none';
  }

  remove(): void {
    this.removed = true;
    this.element.remove();
    if (this.objectUrl) URL.revokeObjectURL(this.objectUrl);
  }

  private navigate(
    parent: Element,
    { url, postData, post = postData && asFormPost(postData) }: PageRequest,
  ): void {
    if (this.removed) return;
    if (!post) this.element.src = url;
    parent.append(this.element);
    this.seen = this.element.contentDocument;
    const window = this.seen?.defaultView;
    if (!window) return;
    this.watch();
    window.addEventListener('pagehide', this.onPageHide);
    this.listener.windowCreated(window);
    if (post) submit(window.document, url, post);
  }

  private async supply(parent: Element, request: PageRequest): Promise<void> {
    const { content, baseUrl, status } = await obtainDocument(request);
    const isHtml = content.type.startsWith('text/html');
    const html = isHtml ? decodeHtml(new Uint8Array(await content.arrayBuffer()), content.type) : '';
    if (this.removed) return;
    this.status = status;
    // HTML is written over a loaded stub: over the initial blank document, `navigate` events would stay off.
    this.objectUrl = URL.createObjectURL(isHtml ? new Blob([], { type: 'text/html' }) : content);
    if (!isHtml) return this.navigate(parent, { url: this.objectUrl });
    this.element.src = this.objectUrl;
    await new Promise((resolve) => {
      this.element.addEventListener('load', () => setTimeout(resolve), { once: true });
      parent.append(this.element);
    });
    if (this.removed) return;
    this.watch();
    const stub = this.element.contentDocument;
    if (stub) writeDocument(stub, html, baseUrl, () => this.detectDocument(true));
    else this.onLoad();
  }

  private watch(): void {
    this.element.addEventListener('load', this.onLoad);
    const hook = (): void => {
      this.detectDocument(true);
      this.listener.scriptsNext();
    };
    Object.assign(this.element, { [DOCUMENT_START_HOOK]: hook });
  }

  private readonly onLoad = (): void => {
    this.detectDocument(false);
    if (this.started && !this.removed) this.listener.documentLoaded();
  };

  private readonly onPageHide = ({ isTrusted }: Event): void => {
    if (!isTrusted || this.removed) return;
    if (this.started) this.listener.documentLeft();
    beforeOtherTasks(() => this.detectDocument(false));
  };

  private detectDocument(beforeScripts: boolean): void {
    const { contentDocument: document, contentWindow } = this.element;
    if (this.removed || !contentWindow) return;
    if (document === this.seen && (document !== null || this.started)) return;
    this.seen = document;
    this.started = true;
    const window = document?.defaultView ?? undefined;
    window?.addEventListener('pagehide', this.onPageHide);
    this.listener.documentStarted(window, !beforeScripts && Boolean(document?.scripts.length));
  }
}
