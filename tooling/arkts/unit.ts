import MagicString from 'magic-string';
import type { Node, SourceFile } from 'typescript-ets';
import { CompileError } from './compile-error.js';
import { exportedNames } from './exported-names.js';
import { ARKTS_RUNTIME, LIBRARY } from './module-ids.js';
import { Names } from './names.js';
import { placeOf } from './parse.js';

/** What the compiler needs to know of the project round a file. */
export interface CompileContext {
  /** Such as `pages/Index`. */
  pageName: string;
  /** The file as messages name it. */
  path: string;
  /** The HSP or feature module that `app.*` resources mean in this file, where it is not the one that starts. */
  resourceModule?: string;
  /** The packages that the project needs and lacks. A resource that is not found may be theirs. */
  absentPackages?: readonly string[];
  /** The oldest API level that the project says it runs on. */
  apiLevel?: number;
  /** What `import()` may be given at run time, as this file would spell it. */
  runtimeImports: readonly string[];
  /** Takes such names as `app.string.title`. */
  hasResource(name: string): boolean;
  hasRawfile(path: string): boolean;
}

/** Rewrites one construct. It is offered the nodes of the kinds that `PASSES` names for it, parents first. */
export type Pass = (node: Node, unit: Unit) => void;

/**
 * One file on its way to TypeScript. Its text is edited in place, so whatever no pass touches maps to its own
 * line. Insertions at one position nest in the order of their making: the earlier is the outer.
 */
export class Unit {
  readonly text: MagicString;
  readonly names: Names;

  constructor(
    readonly tree: SourceFile,
    readonly context: CompileContext,
  ) {
    this.text = new MagicString(tree.text);
    this.names = new Names(tree);
  }

  insertBefore(position: number, code: string): void {
    this.text.appendRight(position, code);
  }

  insertAfter(position: number, code: string): void {
    this.text.prependLeft(position, code);
  }

  wrap(node: Node, before: string, after: string): void {
    this.insertBefore(node.getStart(), before);
    this.insertAfter(node.end, after);
  }

  replaceRange(start: number, end: number, code: string): void {
    this.text.update(start, end, code);
  }

  replace(node: Node, code: string): void {
    this.replaceRange(node.getStart(), node.end, code);
  }

  /** The module that supplies one of ArkUI's globals, unless the file has its own by that name. */
  supplierOf(name: string): string | undefined {
    if (this.names.topLevel.has(name)) return undefined;
    if (exportedNames('host/app/globals').has(name)) return ARKTS_RUNTIME;
    return exportedNames('host/index').has(name) ? LIBRARY : undefined;
  }

  /** `"ets/pages/Index.ets:12"` as a string literal, for a message at run time. */
  placeLiteral(node: Node): string {
    const { line } = placeOf(this.tree, node.getStart());
    return JSON.stringify(`${this.context.path}:${line}`);
  }

  fail(node: Node, reason: string): never {
    throw new CompileError(placeOf(this.tree, node.getStart()), reason, this.tree.text);
  }
}
