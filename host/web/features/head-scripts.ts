import { createPageObserver } from '../../../web-content/tags/page-observer.js';
import { PageScripts } from '../bridge/page-scripts.js';
import { scriptsFor } from '../bridge/script-items.js';
import { namesOf } from '../pages/equip-document.js';
import type { FeaturePage } from './feature-page.js';

/** Runs `runJavaScriptOnHeadEnd` when the body opens. The parser tells observers so before the body's first script. */
export function equip(page: FeaturePage): void {
  const { document, window, web } = page;
  if (document.readyState !== 'loading') return;
  const scripts = new PageScripts(window, web.diagnostics);
  const observer = createPageObserver(document, () => {
    if (!document.body) return;
    observer.disconnect();
    web.diagnostics.guard('Web.runJavaScriptOnHeadEnd', () => {
      for (const script of scriptsFor(namesOf(web, page.url), [], page.settings.runJavaScriptOnHeadEnd))
        scripts.inject(script, 'runJavaScriptOnHeadEnd');
    });
  });
  observer.observe(document, { subtree: true, childList: true });
  page.onClose(() => observer.disconnect());
}
