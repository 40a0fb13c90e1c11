import { describeError } from '../../../../native-components/base/diagnostics.js';
import { decode } from '../../../app/persistence/persisted-values.js';
import { AppStorage } from '../../../arkts/storage.js';
import { findSandbox, sandboxOpened } from '../../../sandbox/app-sandbox.js';
import { type FileEntry, walk } from '../../../sandbox/entries.js';
import { MOST_BYTES } from '../../../sandbox/limits.js';
import { STORED_ROOTS } from '../../../sandbox/paths.js';
import { fromStored, parsePreferences } from '../../../sandbox/preferences-file.js';
import type { Sandbox } from '../../../sandbox/sandbox.js';
import { button, count, h, setChildren, setText } from '../dom.js';
import type { Session } from '../session.js';
import type { Panel } from '../tabs.js';
import { describeSize, describeValue, previewOf } from './stored-values.js';

const MOST_FILES_SHOWN = 200;
/** A larger file is not read to see whether it holds preferences. */
const LARGEST_STORE = 1_000_000;

const storedFiles = ({ files }: Sandbox): FileEntry[] =>
  STORED_ROOTS.flatMap((root) => [...walk(files.get(root))])
    .filter((entry) => entry.kind === 'file')
    .sort((one, other) => (one.path! < other.path! ? -1 : 1));

const valueList = (values: Iterable<readonly [string, string]>): HTMLElement =>
  h('dl', {}, ...[...values].flatMap(([key, text]) => [h('dt', {}, key), h('dd', {}, text)]));

/** A store of preferences shows its values, and any other file its start. */
function contentOf(file: FileEntry): HTMLElement {
  const values = file.size <= LARGEST_STORE ? parsePreferences(file.bytes) : undefined;
  if (!values) return previewOf(file);
  const isState = file.name.startsWith('persiste');
  return valueList(
    [...values].map(([key, stored]) => [
      key,
      describeValue(isState ? decode(fromStored(stored)) : fromStored(stored)),
    ]),
  );
}

/** One file, which opens to show its content. `refresh` leaves it alone unless the file has changed. */
function fileRow(file: FileEntry, isOpen: boolean): { element: HTMLElement; refresh(): void } {
  const [name, size, content] = [h('code'), h('span', { class: 'rect' }), h('div')];
  let shown = -1;
  const refresh = (): void => {
    setText(name, file.path!.replace('/data/storage/', ''));
    setText(size, describeSize(file.size));
    if (!element.open || shown === file.revision) return;
    shown = file.revision;
    content.replaceChildren(contentOf(file));
  };
  const element: HTMLDetailsElement = h(
    'details',
    { class: 'tag stored', open: isOpen, ontoggle: refresh },
    h('summary', {}, name, size),
    content,
  );
  return { element, refresh };
}

function section(
  title: string,
  nothing: string,
): { element: HTMLElement; show(rows: HTMLElement[], note?: string): void } {
  const [list, footer] = [h('div'), h('p', { class: 'storage-note' })];
  return {
    element: h('section', { 'aria-label': title }, h('h2', {}, title), list, footer),
    show(rows, note = '') {
      setChildren(list, rows);
      setText(footer, rows.length > 0 ? note : nothing);
    },
  };
}

/** The app's files, preferences and AppStorage, and the way to erase them. */
export function storagePanel(session: Session): Panel {
  const filter = h('input', {
    type: 'search',
    placeholder: 'Filter by path',
    'aria-label': 'Filter by path',
    oninput: () => refresh(true),
  });
  const usage = h('span', { class: 'rect' });
  const reset = button('Reset app', async () => {
    const sandbox = findSandbox()!;
    if (!confirm(`Erase the files, preferences and permissions of ${sandbox.bundleName}?`)) return;
    await sandbox.erase().then(
      () => location.reload(),
      (cause: unknown) => setText(usage, `Not erased: ${describeError(cause)}`),
    );
  });
  const [state, preferences, files] = [
    section('AppStorage', 'It is empty.'),
    section('Preferences', 'None have been flushed.'),
    section('Files', 'There are none.'),
  ];
  const contents = h(
    'div',
    {},
    h('div', { class: 'toolbar' }, filter, usage, reset),
    state.element,
    preferences.element,
    files.element,
  );
  const absent = h('p', { class: 'empty' }, 'Only an ArkTS app has files and stored data.');
  const rows = new WeakMap<FileEntry, ReturnType<typeof fileRow>>();
  let [isStale, shownState] = [true, ''];

  function follow(sandbox: Sandbox | undefined): void {
    const changed = (): void => {
      isStale = true;
      session.changed.emit();
    };
    sandbox?.changed.subscribe(changed);
    changed();
  }

  function rowOf(file: FileEntry, isOpen: boolean): HTMLElement {
    if (!rows.has(file)) rows.set(file, fileRow(file, isOpen));
    rows.get(file)!.refresh();
    return rows.get(file)!.element;
  }

  function refreshState(): void {
    const values = [...AppStorage.keys()].map((key) => [key, describeValue(AppStorage.get(key))] as const);
    if (JSON.stringify(values) === shownState) return;
    shownState = JSON.stringify(values);
    state.show(values.length > 0 ? [h('div', { class: 'tag stored' }, h('div', {}, valueList(values)))] : []);
  }

  function refresh(isFiltered = false): void {
    const sandbox = findSandbox();
    [contents.hidden, absent.hidden] = [!sandbox, Boolean(sandbox)];
    if (sandbox) refreshState();
    if (!sandbox || !(isStale || isFiltered)) return;
    isStale = false;
    const all = storedFiles(sandbox);
    setText(usage, `${count(all.length, 'file')}, ${describeSize(MOST_BYTES - sandbox.files.freeBytes)}`);
    const wanted = all.filter(({ path }) => path!.toLowerCase().includes(filter.value.toLowerCase()));
    const isStore = ({ parent }: FileEntry): boolean => parent!.name === 'preferences';
    const others = wanted.filter((file) => !isStore(file));
    const leftOut = others.length - MOST_FILES_SHOWN;
    preferences.show(wanted.filter(isStore).map((file) => rowOf(file, true)));
    files.show(
      others.slice(0, MOST_FILES_SHOWN).map((file) => rowOf(file, false)),
      leftOut > 0 ? `Filter by path to find the other ${count(leftOut, 'file')}.` : '',
    );
  }

  sandboxOpened.subscribe(follow);
  follow(findSandbox());
  return { title: 'Storage', element: h('div', {}, contents, absent), refresh: () => refresh() };
}
