import { html } from '@codemirror/lang-html';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { tags } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';
import { describeError } from '../../native-components/base/diagnostics.js';
import { Draft } from './drafts.js';
import { button, h, setText } from '../devtools/inspector/dom.js';
import type { Panel } from '../devtools/inspector/tabs.js';

/** How long typing has to pause, in ms, before the page is loaded again. */
const PAUSE = 250;

const colors = HighlightStyle.define([
  { tag: [tags.tagName, tags.keyword], color: 'var(--accent)' },
  { tag: [tags.attributeName, tags.propertyName, tags.className], color: 'light-dark(#6d2fd0, #c3a4ff)' },
  { tag: [tags.string, tags.number], color: 'light-dark(#0b6b38, #69d69a)' },
  { tag: [tags.comment, tags.meta], color: 'var(--quiet)' },
]);

const theme = EditorView.theme({
  '&': { fontSize: '12px' },
  '.cm-scroller': { fontFamily: 'var(--mono)' },
  '.cm-gutters': { color: 'var(--quiet)', background: 'var(--card)', borderColor: 'var(--line)' },
  '.cm-activeLine, .cm-activeLineGutter': { background: '#8882' },
  '.cm-cursor': { borderColor: 'var(--ink)' },
  '.cm-selectionBackground': { background: '#0a59f733 !important' },
  '.cm-tooltip, .cm-panels': { color: 'var(--ink)', background: 'var(--raised)' },
});

/** Edits a demo's HTML. `changed` is called when typing pauses. */
export class EditorPanel implements Panel {
  readonly title = 'HTML';
  readonly element: HTMLElement;
  private readonly problem = h('p', { class: 'problem', role: 'alert' });
  private readonly status = h('span', { class: 'quiet' });
  private readonly draft: Draft;
  private readonly editor: EditorView;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    demo: string,
    private readonly original: string,
    private readonly changed: () => void,
  ) {
    this.draft = new Draft(() => localStorage, demo);
    this.editor = new EditorView({
      doc: this.attempt(() => this.draft.load()) ?? original,
      extensions: [
        basicSetup,
        html(),
        theme,
        syntaxHighlighting(colors),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': "The demo's HTML" }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && this.edited()),
      ],
    });
    const reset = button('Reset', () =>
      this.editor.dispatch({ changes: { from: 0, to: this.editor.state.doc.length, insert: original } }),
    );
    this.element = h(
      'div',
      {},
      h('div', { class: 'toolbar' }, reset, this.status),
      this.problem,
      this.editor.dom,
    );
    this.showStatus();
  }

  /** Undefined while the page is as it was written. */
  get editedHtml(): string | undefined {
    const text = this.editor.state.doc.toString();
    return text === this.original.replaceAll('\r\n', '\n') ? undefined : text;
  }

  private edited(): void {
    const text = this.editedHtml;
    this.attempt(() => (text === undefined ? this.draft.discard() : this.draft.save(text)));
    this.showStatus();
    clearTimeout(this.timer);
    this.timer = setTimeout(this.changed, PAUSE);
  }

  private showStatus(): void {
    setText(
      this.status,
      this.editedHtml === undefined ? 'Edits apply as you type.' : 'A draft, kept in this browser.',
    );
  }

  private attempt<T>(work: () => T): T | undefined {
    setText(this.problem, '');
    try {
      return work();
    } catch (error) {
      setText(this.problem, describeError(error));
      return undefined;
    }
  }
}
