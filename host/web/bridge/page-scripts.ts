import { describeError, type Diagnostics } from '../../../native-components/base/diagnostics.js';
import type { PageWindow } from '../pages/page-window.js';
import { lexicalNamesOf, withGlobalAccess } from './lexical-names.js';

/** Has one of the two. */
export interface ScriptOutcome {
  readonly value?: unknown;
  readonly thrown?: unknown;
}

/** Runs the app's scripts in a page. Unlike a device, the browser holds them to the page's security policy. */
export class PageScripts {
  /** Taken before the page can replace it. */
  private readonly evaluate: (script: string) => unknown;
  private readonly compile: (body: string) => unknown;
  /** The top-level `let`, `const` and `class` of the scripts that `run` has run. */
  private readonly declared = new Set<string>();
  private isForbidden = false;

  constructor(
    private readonly window: PageWindow,
    private readonly diagnostics: Diagnostics,
  ) {
    this.evaluate = window.eval;
    this.compile = window.Function;
  }

  /** Gives the script's last value or what it threw, and nothing if the page forbids it. */
  run(script: string): ScriptOutcome | undefined {
    if (!this.canEvaluate()) {
      this.reportPolicy('runJavaScript', "'unsafe-eval'");
      return undefined;
    }
    const names = lexicalNamesOf(script, this.compile);
    for (const name of names) this.declare(name);
    // A name such as `open` must not replace the window's own member.
    const own = names.filter((name) => this.declared.has(name));
    try {
      return { value: this.evaluate.call(undefined, withGlobalAccess(script, own)) };
    } catch (cause) {
      this.diagnostics.report({
        code: 'script-threw',
        kind: 'error',
        message: `The script given to runJavaScript threw: ${describeError(cause)}`,
        cure: 'Mend the script. If it calls a function of the page, wait for onPageEnd.',
        cause,
      });
      return { thrown: cause };
    }
  }

  /** Runs a script as one of the page's own, so that its `let`, `const` and `class` become globals. */
  inject(script: string, attribute: string): void {
    // The browser refuses a script without a word, so a trial one goes first.
    if (this.runInline('document.currentScript.title = "ran"').title) this.runInline(script);
    else if (this.canEvaluate()) this.run(script);
    else this.reportPolicy(attribute, "'unsafe-inline'");
  }

  /** Stops all later scripts. A policy outlives its `<meta>`; a sandbox would also empty the same-layer tags. */
  forbid(): void {
    const { document } = this.window;
    const policy = document.createElement('meta');
    Object.assign(policy, { httpEquiv: 'Content-Security-Policy', content: "script-src 'none'" });
    const standIn = document.head
      ? undefined
      : document.documentElement.appendChild(document.createElement('head'));
    document.head.append(policy);
    (standIn ?? policy).remove();
    this.isForbidden = true;
  }

  private declare(name: string): void {
    if (this.declared.has(name))
      this.diagnostics.report({
        code: 'script-redeclares',
        kind: 'portability',
        message: `runJavaScript declares ${name} a second time in this page. On a device that script does not run at all.`,
        cure: 'Declare it with var, or put the script in a block: { … }.',
      });
    else if (!(name in this.window)) this.declared.add(name);
  }

  private runInline(script: string): HTMLScriptElement {
    const { document } = this.window;
    const element = document.createElement('script');
    element.nonce = document.querySelector<HTMLElement>('script[nonce]')?.nonce ?? '';
    element.append(script);
    document.documentElement.append(element);
    element.remove();
    return element;
  }

  private canEvaluate(): boolean {
    try {
      return this.evaluate.call(undefined, 'true') === true;
    } catch {
      return false;
    }
  }

  private reportPolicy(what: string, source: string): void {
    if (this.isForbidden) {
      const message = `${what} cannot run in a page that was loaded with javaScriptAccess(false).`;
      return this.diagnostics.report({
        code: 'script-blocked',
        kind: 'mistake',
        message,
        cure: 'Turn the switch on and reload.',
      });
    }
    this.diagnostics.report({
      code: 'script-blocked',
      kind: 'mistake',
      message: `${what} cannot run: the script-src (or default-src) directive of the page's Content-Security-Policy lacks ${source}.`,
      cure: `Add ${source} to script-src while you develop. A device does not need it.`,
    });
  }
}

export function toJson(value: unknown): string {
  try {
    return JSON.stringify(value) ?? 'null';
  } catch {
    // A cycle or a BigInt: the script ran, but its value cannot cross.
    return 'null';
  }
}
