import { exportedNames } from './exported-names.js';
import { ARKTS_RUNTIME, LIBRARY } from './module-ids.js';

/** Only these may mean the library's names: the `List` and `Stack` of @kit.ArkTS are not components. */
const SUPPLIED_KITS =
  /^@kit\.(ArkWeb|ArkUI|MediaKit|ImageKit|InputKit|ArkData|BasicServicesKit|PerformanceAnalysisKit)$/;
const SUPPLIED_MODULES =
  /^@ohos\.(web\.|arkui\.|multimodalInput\.|data\.uni|(util\.json|multimedia\.(media|image)|events\.emitter|base|hilog|router|prompt|promptAction|display|curves|matrix4)$)/;

function supplierOf(name: string): string | undefined {
  if (exportedNames('host/kits/index').has(name)) return ARKTS_RUNTIME;
  return exportedNames('host/index').has(name) ? LIBRARY : undefined;
}

/** The code that gives `local` the value of one export. */
function valueOf(module: string, name: string, local: string): string {
  if (module === '@kit.ArkTS' && name === 'JSON') return valueOf('@ohos.util.json', 'default', local);
  // An older module is one of its kit's namespaces: @ohos.web.webview is `webview`.
  const namespace = module.replace(/.*\./, '').replace(/^prompt$/, 'promptAction');
  const isOlder = SUPPLIED_MODULES.test(module);
  const wanted = name === 'default' ? namespace : name;
  const supplier = (isOlder || SUPPLIED_KITS.test(module)) && supplierOf(wanted);
  if (supplier && /^[A-Z]/.test(wanted)) return `import { ${wanted} as ${local} } from '${supplier}';`;

  const [owner, from, member] = supplier
    ? [wanted, supplier, '']
    : [namespace, isOlder && supplierOf(namespace), `.${name}`];
  if (!from) return `const ${local} = missingApi('${module}', '${name === 'default' ? '' : name}');`;
  return `import { ${owner} as ${local}$owner } from '${from}';
const ${local} = partOf('${module}', '${owner}', ${local}$owner)${member};`;
}

/** The code of a system module that has exactly these exports. Those that we lack fail when they are used. */
export function systemModuleCode(module: string, names: string[]): string {
  const exports = names.map(
    (name) => `${valueOf(module, name, `$${name}`)}\nexport { $${name} as ${name} };`,
  );
  return [`import { missingApi, partOf } from '${ARKTS_RUNTIME}';`, ...exports].join('\n');
}
