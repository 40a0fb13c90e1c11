import type { Node } from 'typescript-ets';
import { isTypeOnly } from '../arkts/names.js';
import { walk } from '../arkts/parse.js';
import { systemArt } from '../arkts/project/system-art.js';
import { ts } from '../arkts/typescript.js';
import { calleeName } from '../arkts/ui-syntax.js';
import { ApiGaps } from './api-gaps.js';
import type { Gap, Survey } from './gap.js';
import { uiGaps } from './ui-gaps.js';

function resourceGaps(node: Node, { unit }: Survey): Gap[] {
  const argument = ts.isCallExpression(node) && calleeName(node) === '$r' ? node.arguments[0] : undefined;
  if (!argument || !ts.isStringLiteralLike(argument)) return [];
  const name = argument.text;
  if (unit.context.hasResource(name) || (/^sys\.(symbol|media)\./.test(name) && systemArt(name))) return [];
  if (!name.startsWith('sys.')) {
    // In a project that has all its packages, the compiler refuses such a name.
    const advice = 'No module has it. It may belong to a package that is not installed.';
    return unit.context.absentPackages?.length ? [{ kind: 'resource', name, advice, node }] : [];
  }
  return [
    {
      kind: 'resource',
      name,
      advice:
        'A picture gets a placeholder, and any other value is left out. Use a resource of your own to see it here.',
      node,
    },
  ];
}

/** Every use, in one file, of something that we lack, in the order of the text. */
export function findGaps(survey: Survey): Gap[] {
  const apiGaps = new ApiGaps(survey);
  const gaps: Gap[] = [];
  walk(survey.unit.tree, (node) => {
    if (isTypeOnly(node) || ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return false;
    // The compiler deals with the decorators that are not imported.
    if (ts.isDecorator(node) && !survey.unit.names.imported.has(/\w+/.exec(node.getText())?.[0] ?? ''))
      return false;
    gaps.push(...uiGaps(node, survey), ...apiGaps.at(node), ...resourceGaps(node, survey));
    return true;
  });
  return gaps.sort((one, other) => one.node.getStart() - other.node.getStart());
}
