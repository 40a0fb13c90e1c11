import { escapeHtml } from '../host-page.js';

const STYLES = `
:root { color-scheme: light dark; font: 16px/1.55 system-ui, sans-serif; }
body { max-width: 900px; margin: 0 auto; padding: 16px 24px 80vh; }
img { max-width: 100%; }
code { font: 0.9em ui-monospace, monospace; }
pre { padding: 12px; overflow: auto; background: #8881; }
table { display: block; overflow: auto; border-collapse: collapse; }
th, td { padding: 6px 10px; border: 1px solid #8884; text-align: left; vertical-align: top; }
:target { scroll-margin-top: 20vh; background: #fc05; }
.source { padding-left: 4em; white-space: pre-wrap; font: 14px/1.5 ui-monospace, monospace; }
`;

/** A page for reading, with no script. `body` is HTML. */
export const readerPage = (title: string, body: string, language = 'en'): string => `<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>${STYLES}</style>
<main>${body}</main>
</html>
`;
