/** How a page that was moved under the host's origin must have its Content-Security-Policy changed. */
export interface PolicyMove {
  /** The source expression that lets the document-start hook run. */
  readonly hookSource: string;
  /** The origin that the page believes it has, and the one that it is served from. */
  readonly origins?: { readonly from: URL; readonly to: URL };
  /** A device runs the app's scripts whatever the policy says. Here they need `eval`. */
  readonly allowsEval?: boolean;
}

const DROPPED = ['frame-ancestors', 'upgrade-insecure-requests'];
const HOST_SOURCE = /^(?:(http|ws)s?:\/\/)?(\*|(?:\*\.)?[\w.-]+|\[[\da-f:]+\])(?::(\d+|\*))?(\/.*)?$/i;

/** The same source on our origin, if it covers the page's own. */
function movedSource(source: string, from: URL, to: URL): string | undefined {
  if (/^(https|wss):$/i.test(source))
    return `${/^w/i.test(source) ? to.origin.replace('http', 'ws') : to.origin}`;
  const [, scheme = 'http', name, port = '', path = ''] = HOST_SOURCE.exec(source) ?? [];
  const host = name?.toLowerCase();
  const hostFits = host?.startsWith('*.') ? from.hostname.endsWith(host.slice(1)) : host === from.hostname;
  if (!hostFits || !['*', from.port].includes(port.replace(/^(80|443)$/, ''))) return undefined;
  return to.origin.replace('http', scheme.toLowerCase()) + path;
}

function relaxOne(policy: string, { hookSource, origins, allowsEval }: PolicyMove): string {
  const directives = policy
    .split(';')
    .map((directive) => directive.trim().split(/\s+/))
    .filter(([name]) => name && !DROPPED.includes(name.toLowerCase()));
  const firstOf = (...names: string[]): string[] | undefined =>
    names.map((wanted) => directives.find(([name]) => name!.toLowerCase() === wanted)).find(Boolean);
  for (const words of origins ? directives.filter(([name]) => !/^(report|sandbox)/i.test(name!)) : [])
    words.push(
      ...new Set(words.slice(1).flatMap((word) => movedSource(word, origins!.from, origins!.to) ?? [])),
    );
  const scripts = firstOf('script-src-elem', 'script-src', 'default-src');
  // Adding a hash would switch off an 'unsafe-inline' that is in force.
  const allowsInline =
    scripts?.includes("'unsafe-inline'") &&
    !scripts.some((source) => /^'(nonce-|sha\d|strict-)/.test(source));
  if (scripts && !allowsInline) scripts.push(hookSource);
  if (allowsEval) firstOf('script-src', 'default-src')?.push("'unsafe-eval'");
  return directives.map((words) => words.join(' ')).join('; ');
}

/** Lets the page be framed, the hook run, and its own files load from our origin. The rest of the header stands. */
export function relaxPolicy(header: string, move: PolicyMove): string {
  return header
    .split(',')
    .map((policy) => relaxOne(policy, move))
    .join(', ');
}
