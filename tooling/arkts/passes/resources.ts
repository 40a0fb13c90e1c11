import { ts } from '../typescript.js';
import { calleeName } from '../ui-syntax.js';
import type { Pass } from '../unit.js';

/** Checks the names that are written out. One that is computed is checked when it is used. */
export const checkResources: Pass = (node, unit) => {
  if (!ts.isCallExpression(node)) return;
  const callee = calleeName(node);
  const [argument] = node.arguments;
  if (!argument || !ts.isStringLiteralLike(argument) || unit.names.isDeclared(callee ?? '')) return;
  const name = argument.text;
  const { absentPackages = [] } = unit.context;
  const isUnknown = callee === '$r' && !name.startsWith('sys.') && !unit.context.hasResource(name);
  if (isUnknown && absentPackages.length > 0) {
    const args = `${unit.placeLiteral(node)}, ${JSON.stringify(absentPackages)}, `;
    return unit.replaceRange(node.getStart(), node.arguments.pos, `$ets.absentResource(${args}`);
  }
  if (callee === '$rawfile' && !unit.context.hasRawfile(name)) {
    unit.fail(argument, `There is no file "${name}" in resources/rawfile.`);
  }
  const { resourceModule } = unit.context;
  if (resourceModule && callee === '$r' && name.startsWith('app.'))
    unit.replace(argument, JSON.stringify(`[${resourceModule}]${name.slice('app'.length)}`));
  if (resourceModule && callee === '$rawfile' && !name.startsWith('['))
    unit.replace(argument, JSON.stringify(`[${resourceModule}].${name}`));
  if (callee !== '$r' || unit.context.hasResource(name)) return;
  if (/^sys\.(symbol|media)\./.test(name)) {
    unit.replaceRange(node.getStart(), node.arguments.pos, '$ets.systemArt(');
    return unit.insertBefore(argument.end, `, ${unit.placeLiteral(node)}`);
  }
  // The app is right and our table is short, so the page still runs.
  if (name.startsWith('sys.')) {
    return unit.replaceRange(
      node.getStart(),
      node.arguments.pos,
      `$ets.missingResource(${unit.placeLiteral(node)}, `,
    );
  }
  const type = /^(?:app|\[.+\])\.(\w+)\..+/.exec(name)?.[1];
  const place = type === 'media' ? 'resources/base/media' : `resources/base/element/${type}.json`;
  const cure = type ? `Add it to ${place}.` : 'A name looks like app.string.title.';
  unit.fail(argument, `There is no resource "${name}". ${cure}`);
};
