import type { Node } from 'typescript-ets';
import { SDK_WEB_ATTRIBUTES } from '../sdk/web-attributes.js';
import { ts } from '../typescript.js';
import { calleeName, chainOf, isAttributeCall, isCall } from '../ui-syntax.js';
import type { Pass } from '../unit.js';

/** Methods and options of same-layer rendering whose names mean nothing else. */
const OTHER_LEVELS: ReadonlyMap<string, number> = new Map([
  ['postInputEvent', 20],
  ['setMouseEventResult', 20],
  ['supportCssDisplayChange', 20],
]);

function levelOf(name: string, owner: Node): number | undefined {
  const call = owner.parent;
  if (!isAttributeCall(call) || call.expression !== owner) return OTHER_LEVELS.get(name);
  const { root } = chainOf(call);
  return isCall(root) && calleeName(root) === 'Web' ? SDK_WEB_ATTRIBUTES.get(name) : OTHER_LEVELS.get(name);
}

/** Notes, as the file loads, each use of an API that the oldest device of the project does not have. */
export const noteNewerApis: Pass = (node, unit) => {
  const { apiLevel } = unit.context;
  if (!apiLevel || !(ts.isPropertyAccessExpression(node) || ts.isPropertyAssignment(node))) return;
  const { text: name = '' } = node.name as { text?: string };
  if (!SDK_WEB_ATTRIBUTES.has(name) && !OTHER_LEVELS.has(name)) return;
  const since = levelOf(name, node) ?? 0;
  if (since > apiLevel)
    unit.text.append(`\n$ets.tooNew('${name}', ${since}, ${apiLevel}, ${unit.placeLiteral(node.name)});`);
};
