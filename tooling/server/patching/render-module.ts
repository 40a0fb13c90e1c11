// Writes a changed module as the bundler would have, for the place that its earlier version has in a chunk.
import MagicString from 'magic-string';
import { declarationOf, type ImportedName, isLinkOnly, type Outline, outlineOf } from './outline.js';

export interface Site {
  readonly chunk: string;
  /** The module as it was bundled. */
  readonly before: string;
  readonly spellings: ReadonlyMap<string, string>;
  /** Makes names that no other module has. */
  readonly serial: number;
  /** The addresses of the modules that are not in the bundle, by name. */
  readonly externals: Readonly<Record<string, string>>;
}

/** The other modules are linked as before only if this one loads the same and exports the same. */
function linksAlike(old: Outline, next: Outline, { externals }: Site): boolean {
  const inBundle = ({ sources }: Outline): string =>
    [...new Set(sources)].filter((one) => !(one in externals)).join();
  return (
    !old.needsBundler &&
    !next.needsBundler &&
    old.exports === next.exports &&
    inBundle(old) === inBundle(next)
  );
}

/** Whether a chunk may have a top-level variable of this name. It reads the bundler's layout, and errs towards yes. */
function mayDeclare(chunk: string, name: string): boolean {
  const before = [
    /(?:async )?(?:function\*?|class|var|let|const) /,
    /(?:import |(?:var|let|const) [{[])(?:.*\W)?/,
    /\S.*, (?=[\w$]+(?: =|[,;]))/,
  ];
  const pattern = `^(?:${before.map(({ source }) => source).join('|')})${RegExp.escape(name)}(?![\\w$])`;
  return new RegExp(pattern, 'm').test(chunk);
}

/** Undefined where a name has no spelling, or would mean another variable than it does in the module. */
function spell(old: Outline, next: Outline, site: Site): Map<string, string> | undefined {
  const fresh = (name: string): string => `${name}$saved${site.serial}`;
  const spellings = new Map<string, string | undefined>();
  for (const { source, name, local } of next.imports) {
    const known = old.imports.find((one) => one.source === source && one.name === name);
    spellings.set(local, source in site.externals ? fresh(local) : known && site.spellings.get(known.local));
  }
  for (const name of next.declared)
    spellings.set(name, old.declared.includes(name) ? site.spellings.get(name) : fresh(name));
  const spelt = new Set(spellings.values());
  if (spelt.has(undefined) || spelt.size < spellings.size) return undefined;

  const [wereTop, wereUsed] = [site.spellings, new Set(old.mentions.map(({ name }) => name))];
  const isCaptured = (name: string): boolean =>
    !spellings.has(name) &&
    (spelt.has(name) || ((wereTop.has(name) || !wereUsed.has(name)) && mayDeclare(site.chunk, name)));
  return [...new Set(next.mentions.map(({ name }) => name))].some(isCaptured)
    ? undefined
    : (spellings as Map<string, string>);
}

function importOf({ name }: ImportedName, local: string, address: string): string {
  return `import ${name === '*' ? `* as ${local}` : `{ ${name} as ${local} }`} from ${JSON.stringify(address)};`;
}

/** Keeps each statement on its line. Undefined where only bundling again can give the right result. */
export async function renderModule(code: string, site: Site): Promise<string | undefined> {
  const [old, next] = [await outlineOf(site.before), await outlineOf(code)];
  const spellings = linksAlike(old, next, site) && spell(old, next, site);
  if (!spellings) return undefined;
  const text = new MagicString(code);
  const keepsName = new Set<number>();
  for (const statement of next.body) {
    const { start, end } = statement;
    const node = declarationOf(statement);
    if (isLinkOnly(statement)) text.update(start, end, code.slice(start, end).replace(/[^\n]+/g, '') || ' ');
    else if (node.start > start) text.remove(start, node.start);
    // As in the bundle, a top-level name can be read before it is set, which imports in a circle may do.
    if (node.type === 'VariableDeclaration') text.update(node.start, node.start + node.kind.length, 'var');
    if (node.type !== 'ClassDeclaration') continue;
    keepsName.add(node.id!.start);
    text.prependRight(node.start, `var ${spellings.get(node.id!.name)} = `).appendLeft(node.end, ';');
  }
  // Renaming every variable of a name, in any scope, changes nothing that the code means.
  for (const { name, start, end, isShorthand } of next.mentions) {
    const spelt = spellings.get(name) ?? name;
    if (spelt !== name && !keepsName.has(start))
      text.update(start, end, isShorthand ? `${name}: ${spelt}` : spelt);
  }
  for (const one of next.imports)
    if (one.source in site.externals)
      text.append(importOf(one, spellings.get(one.local)!, site.externals[one.source]!));
  return text.toString();
}
