import { declarationKind, DECORATORS, decoratorsOf, RUNTIME_DECORATORS } from '../decorators.js';
import { ts } from '../typescript.js';
import type { Pass } from '../unit.js';
import { guardDecorator } from './degrade.js';

/** Leaves a class's decorators to the runtime, removes those that the other passes act on, and refuses those that we lack. */
export const compileDecorators: Pass = (node, unit) => {
  const kind = declarationKind(node);
  if (!kind) return;
  for (const { node: decorator, name } of decoratorsOf(node)) {
    if (DECORATORS[kind].includes(name)) {
      const inRuntime = kind.startsWith('class') && RUNTIME_DECORATORS[name];
      const { expression } = decorator;
      if (!inRuntime) unit.replace(decorator, '');
      else
        unit.replace(
          ts.isCallExpression(expression) ? expression.expression : expression,
          `$ets.${inRuntime}`,
        );
      continue;
    }
    const isUsersOwn = unit.names.isDeclared(name.split('.')[0]!);
    if (isUsersOwn && (kind.startsWith('class') || kind === 'struct method')) {
      guardDecorator(decorator, unit);
      continue;
    }
    // Build plug-ins read such marks, as routers do. The struct runs without what the plug-in would generate.
    if (unit.names.imported.has(name) && kind === 'struct') {
      unit.replace(decorator, '');
      const message = JSON.stringify(
        `@${name} on a struct is not supported by same-layer, and has no effect here.`,
      );
      unit.text.append(
        `\n$ets.reportUnsupported('unsupported-decorator', ${message}, ${unit.placeLiteral(decorator)});`,
      );
      continue;
    }
    const places = Object.entries(DECORATORS).flatMap(([place, names]) =>
      names.includes(name) ? [place] : [],
    );
    unit.fail(
      decorator,
      places.length > 0
        ? `@${name} cannot decorate a ${kind}. It goes on a ${places.join(' or a ')}.`
        : `The decorator @${name} is not supported on a ${kind}. These are: @${DECORATORS[kind].join(', @')}.`,
    );
  }
};
