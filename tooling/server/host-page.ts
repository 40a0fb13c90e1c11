import type { LaunchSettings } from '../../host/launch/index.js';

/** The folder of the site that holds the library and the compiled app. */
export const OWN_FOLDER = '@same-layer/';

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export interface HostPageOptions {
  /** The way from this page to the site's root, against which the app's addresses resolve. */
  base: string;
  hasStyles: boolean;
  /** Files of the runtime to fetch at once, and not when their importers have arrived. */
  preloads: readonly string[];
  settings: LaunchSettings;
}

export function hostPage({ base, hasStyles, preloads, settings }: HostPageOptions): string {
  const own = `./${OWN_FOLDER}`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<base href="${base}">
<title>${escapeHtml(settings.title)}</title>
<link rel="icon" href="data:,">
${[...preloads, 'app.js'].map((name) => `<link rel="modulepreload" href="${own}${name}">`).join('\n')}
${hasStyles ? `<link rel="stylesheet" href="${own}app.css">` : ''}
</head>
<body style="margin: 0">
<script type="module">
import { launch } from '${own}launch.js';
launch(${JSON.stringify(settings).replaceAll('<', '\\u003c')}, () => import('${own}app.js'));
</script>
</body>
</html>
`;
}
