import { ARKTS_RUNTIME, PROJECT } from '../module-ids.js';
import { LOWER_CASE_GLOBALS } from '../sdk/global-functions.js';
import { ts } from '../typescript.js';
import { isAttributeCall } from '../ui-syntax.js';
import type { Pass, Unit } from '../unit.js';

/** Other lower-case names are left alone, as most are the language's or the browser's. */
export function mayBeLacking(name: string, unit: Unit): boolean {
  return (
    (/^[A-Z]/.test(name) || LOWER_CASE_GLOBALS.includes(name)) &&
    !(name in globalThis) &&
    !unit.names.isDeclared(name) &&
    !unit.supplierOf(name)
  );
}

/** `.transition(TransitionEffect.move(edge))` costs the page that one attribute, not its whole build. */
export const guardLackingArguments: Pass = (node, unit) => {
  if (!isAttributeCall(node)) return;
  for (const argument of node.arguments.filter(
    (given) => ts.isCallExpression(given) || ts.isNewExpression(given),
  )) {
    const name = /^(?:new\s+)?(\w+)/.exec(argument.getText())?.[1];
    if (name && mayBeLacking(name, unit)) unit.wrap(argument, `$ets.unlessLacking(${name}, () => `, ')');
  }
};

/** Imports the ArkUI globals that the file uses. One that we lack is reported when it is used. */
export function importGlobals(unit: Unit): void {
  const imports = [`import '${PROJECT}';`, `import * as $ets from '${ARKTS_RUNTIME}';`];
  const lacking: string[] = [];
  for (const [name, firstUse] of unit.names.references) {
    const supplier = unit.supplierOf(name);
    if (supplier) imports.push(`import { ${name} } from '${supplier}';`);
    const members = supplier && !unit.names.isDeclared(name) && unit.names.constants.get(name);
    if (members) {
      const places = [...members].map(([member, use]) => `${member}: ${unit.placeLiteral(use)}`);
      lacking.push(`$ets.expectMembers(${name}, '${name}', { ${places.join(', ')} });`);
    } else if (mayBeLacking(name, unit)) {
      lacking.push(`const ${name} = $ets.unknownGlobal('${name}', ${unit.placeLiteral(firstUse)});`);
    }
  }
  unit.text.prepend([...imports, ...lacking].join(' '));
}
