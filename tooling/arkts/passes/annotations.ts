import type { AnnotationDeclaration } from 'typescript-ets';
import { hasModifier } from '../names.js';
import { ts } from '../typescript.js';
import type { Unit } from '../unit.js';

/** Replaces the whole of an `@interface`, so no other pass may see inside it. */
export function compileAnnotation(node: AnnotationDeclaration, unit: Unit): void {
  const exported = hasModifier(node, ts.SyntaxKind.ExportKeyword) ? 'export ' : '';
  unit.replace(node, `${exported}const ${node.name.text} = $ets.annotation;`);
}
