import type { SourceMap } from 'magic-string';
import type { SyntaxKind } from 'typescript-ets';
import { type Import, readImports } from './imports.js';
import { isTypeOnly } from './names.js';
import { parse, walk } from './parse.js';
import { compileAnnotation } from './passes/annotations.js';
import { bindBuilders, deferBuilderCalls, markBuilders } from './passes/builders.js';
import { compileClasses } from './passes/classes.js';
import { markConcurrency } from './passes/concurrency.js';
import { compileDecorators } from './passes/decorators.js';
import { noteNewerApis } from './passes/api-levels.js';
import { placeMissingComponents, surviveRefusals } from './passes/degrade.js';
import { guardLackingArguments, importGlobals } from './passes/globals.js';
import { compileImports, exportTypeNames, noteToleratedImports } from './passes/imports.js';
import { passParams } from './passes/links.js';
import { checkResources } from './passes/resources.js';
import { markLateBlocks, noteShownFields, wrapStatements } from './passes/statements.js';
import { compileStructMembers, compileStructs } from './passes/structs.js';
import { applyStyles, compileStyleBodies } from './passes/styles.js';
import { embedSystemArt } from './passes/system-art.js';
import { compileTwoWayBindings } from './passes/two-way.js';
import { compileBlocks, keyBranches } from './passes/ui.js';
import { ts } from './typescript.js';
import { Unit, type CompileContext, type Pass } from './unit.js';

export { readScriptImports } from './imports.js';
export { linkedModuleCode } from './system-modules.js';

export interface Compiled {
  /** Plain TypeScript on the public API and the decorator runtime. */
  code: string;
  map: SourceMap;
  imports: Map<string, Import>;
}

const Kind = ts.SyntaxKind;
const CALLS = [Kind.CallExpression, Kind.EtsComponentExpression];
const CLASSES = [Kind.ClassDeclaration, Kind.ClassExpression];

// Where two passes wrap one node, the earlier wraps the later. A pass that names no kinds is offered every node.
const PASSES: [pass: Pass, kinds?: SyntaxKind[]][] = [
  [surviveRefusals],
  [compileDecorators],
  [compileStructs, [Kind.StructDeclaration]],
  [compileStructMembers, [Kind.PropertyDeclaration]],
  [compileClasses, CLASSES],
  [markConcurrency, [Kind.ClassDeclaration, Kind.FunctionDeclaration]],
  [markBuilders, [Kind.FunctionDeclaration]],
  [compileStyleBodies, [Kind.ObjectLiteralExpression, Kind.FunctionDeclaration, Kind.MethodDeclaration]],
  [noteShownFields, [Kind.ArrowFunction]],
  [wrapStatements, [Kind.IfStatement, ...CALLS]],
  [keyBranches, [Kind.IfStatement]],
  [compileTwoWayBindings, [Kind.Identifier, ...CALLS]],
  [guardLackingArguments, CALLS],
  [deferBuilderCalls, CALLS],
  [bindBuilders, [Kind.PropertyAccessExpression]],
  [applyStyles, CALLS],
  [passParams, [Kind.ObjectLiteralExpression]],
  [compileBlocks, [Kind.EtsComponentExpression]],
  [markLateBlocks, [Kind.EtsComponentExpression]],
  [checkResources, CALLS],
  [embedSystemArt, [Kind.StringLiteral, Kind.NoSubstitutionTemplateLiteral]],
  [compileImports, [Kind.ImportClause, Kind.CallExpression]],
  [noteNewerApis, [Kind.PropertyAccessExpression, Kind.PropertyAssignment]],
  [placeMissingComponents, [Kind.Identifier]],
];

const PASSES_BY_KIND: Pass[][] = Array.from({ length: Kind.Count }, (_, kind) =>
  PASSES.filter(([, kinds]) => kinds?.includes(kind) ?? true).map(([pass]) => pass),
);

/** Runs the passes, or throws a `CompileError`. */
export function transform(unit: Unit): void {
  walk(unit.tree, (node) => {
    if (ts.isDecorator(node)) return false;
    if (ts.isAnnotationDeclaration(node)) {
      compileAnnotation(node, unit);
      return false;
    }
    if (isTypeOnly(node)) {
      // Apps put @Observed on a `declare class`, which vanishes with the other types.
      walk(node, (inner) => {
        if (ts.isDecorator(inner)) unit.replace(inner, '');
      });
      return false;
    }
    for (const pass of PASSES_BY_KIND[node.kind]!) pass(node, unit);
    return true;
  });
}

/** Turns ArkTS into TypeScript, or throws a `CompileError`. */
export function compile(file: string, source: string, context: CompileContext): Compiled {
  const tree = parse(file, source);
  const unit = new Unit(tree, context);
  transform(unit);
  exportTypeNames(unit);
  const imports = readImports(tree);
  noteToleratedImports(unit, imports);
  importGlobals(unit);

  const map = unit.text.generateMap({ source: file, includeContent: true, hires: 'boundary' });
  return { code: unit.text.toString(), map, imports };
}
