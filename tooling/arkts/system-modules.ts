import { SYSTEM_MODULES } from '../../host/kits/manifest.js';
import { exportedNames } from './exported-names.js';
import { ARKTS_RUNTIME, KIT_PREFIX, LIBRARY } from './module-ids.js';

/** One export of a file under `host/kits`. */
export interface KitExport {
  readonly file: string;
  readonly name: string;
  /** What messages call the module's default export, such as `hilog`. */
  readonly namespace: string;
}

/** The first release let these pass on any of the library's names. */
const LENIENT_MODULES =
  /^@kit\.(ArkWeb|ArkUI|MediaKit|ImageKit|InputKit|ArkData|BasicServicesKit|PerformanceAnalysisKit)$|^@ohos\.(web|arkui|multimodalInput)\./;

const membersOf = (file: string): ReadonlySet<string> => exportedNames(`host/kits/${file}`);

/** What `import { name } from module` means, by the manifest. Undefined where we lack the module. */
export function findKitExport(module: string, name: string): KitExport | undefined {
  const own = Object.hasOwn(SYSTEM_MODULES, module) ? SYSTEM_MODULES[module] : undefined;
  if (own) return { file: own.file, name, namespace: own.as ?? '' };
  for (const { file, kit, as, also } of Object.values(SYSTEM_MODULES)) {
    if (kit !== module) continue;
    if (as === name) return { file, name: 'default', namespace: as };
    if (as ? also?.includes(name) : membersOf(file).has(name)) return { file, name, namespace: as ?? '' };
  }
  return undefined;
}

/** The code that gives `local` the value of one export. */
function valueOf(module: string, wanted: string, local: string): string {
  const found = findKitExport(module, wanted);
  const isMember = found && found.name !== 'default' && membersOf(found.file).has(found.name);
  if (isMember) return `import { ${found.name} as ${local} } from '${KIT_PREFIX}${found.file}';`;
  if (!found?.namespace && LENIENT_MODULES.test(module) && exportedNames('host/index').has(wanted))
    return `import { ${wanted} as ${local} } from '${LIBRARY}';`;
  if (!found) return `const ${local} = missingApi('${module}', '${wanted === 'default' ? '' : wanted}');`;

  const { file, name, namespace } = found;
  const hasDefault = membersOf(file).has('default');
  const source = `import ${hasDefault ? '' : '* as '}${local}$whole from '${KIT_PREFIX}${file}';`;
  const member = name === 'default' ? '' : `.${name}`;
  return `${source}\nconst ${local} = partOf('${module}', '${namespace}', ${local}$whole)${member};`;
}

/** The code of a system module that has exactly these exports. Those that we lack fail when they are used. */
export function systemModuleCode(module: string, names: string[]): string {
  const exports = names.map(
    (name) => `${valueOf(module, name, `$${name}`)}\nexport { $${name} as ${name} };`,
  );
  return [`import { missingApi, partOf } from '${ARKTS_RUNTIME}';`, ...exports].join('\n');
}
