// The driver for routed pages: a Web whose app answers from a table, and logs what it is asked.
import { test as base } from '../web/open-web.js';

/** Runs in the host. A row is a body, or `{ body, status, headers, type }`. */
function answerFromTable(web, note) {
  const types = { js: 'text/javascript', css: 'text/css', svg: 'image/svg+xml', txt: 'text/plain' };
  const where = (request) => `${request.getRequestUrl()}${request.isMainFrame() ? '' : ' in a frame'}`;
  web
    .onInterceptRequest(({ request }) => {
      const url = request.getRequestUrl();
      note('asked', url);
      const row = window.table[url.replace(/#.*/, '')];
      if (row === undefined) return null;
      const { body = '', status = 200, headers = {}, type } = typeof row === 'string' ? { body: row } : row;
      const response = new sl.WebResourceResponse();
      response.setResponseData(Array.isArray(body) ? new Uint8Array(body).buffer : body);
      response.setResponseMimeType(type ?? types[url.split('.').at(-1)] ?? 'text/html');
      response.setResponseCode(status);
      response.setResponseHeader(
        Object.entries(headers).map(([headerKey, headerValue]) => ({ headerKey, headerValue })),
      );
      return response;
    })
    .onLoadIntercept(({ data }) => {
      note('load', where(data) + (data.isRedirect() ? ' by redirect' : ''));
      return data.getRequestUrl().includes('refused');
    })
    .onHttpErrorReceive(({ request, response }) =>
      note('http', `${response.getResponseCode()} ${where(request)}`),
    );
  window.extendFurther?.(web, note);
}

export const test = base.extend({
  routed: ({ page, stage, web }, use) =>
    use(async (src, table, extend = () => {}) => {
      await stage.open();
      await page.evaluate((rows) => void (window.table = rows), table);
      await page.evaluate(`void (window.extendFurther = ${String(extend)})`);
      await web.open(src, answerFromTable);
    }),
});

export { doc, expect, RED, tag } from '../web/open-web.js';
