// Writes the module that an import of a system module, a missing package or a module with a stand-in gets.
import type { MissingModule } from '../../host/arkts/missing.js';
import { SYSTEM_MODULES } from '../../host/kits/manifest.js';
import { exportedNames } from './exported-names.js';
import { ARKTS_RUNTIME, KIT_PREFIX, LIBRARY } from './module-ids.js';
import { isInArkUiKit } from './sdk/arkui-kit.js';

/** One export of a file under `host/kits`. */
export interface KitExport {
  /** The SDK's module that has it, such as `@ohos.hilog`. */
  readonly module: string;
  readonly file: string;
  readonly name: string;
  /** What messages call the module's default export, such as `hilog`. */
  readonly namespace: string;
}

/** The first release let these pass on any of the library's names. */
const LENIENT_MODULES =
  /^@kit\.(ArkWeb|ArkUI|MediaKit|ImageKit|InputKit|ArkData|BasicServicesKit|PerformanceAnalysisKit)$|^@ohos\.(web|arkui|multimodalInput)\./;

const MODULE_ROWS = Object.entries(SYSTEM_MODULES);

const membersOf = (file: string): ReadonlySet<string> => exportedNames(`host/kits/${file}`);

/** What `import { name } from module` means, by the manifest. Undefined where we lack the module. */
export function findKitExport(module: string, name: string): KitExport | undefined {
  const own = Object.hasOwn(SYSTEM_MODULES, module) ? SYSTEM_MODULES[module] : undefined;
  if (own) return { module, file: own.file, name, namespace: own.as ?? '' };
  for (const [inner, row] of MODULE_ROWS) {
    if (row.kit !== module) continue;
    const { file, as, also, renamed = {} } = row;
    const found = { module: inner, file, namespace: as ?? '' };
    if (as === name) return { ...found, name: 'default' };
    const original = Object.keys(renamed).find((key) => renamed[key] === name);
    if (original) return { ...found, name: original };
    if (as ? also?.includes(name) : membersOf(file).has(name) && !renamed[name]) return { ...found, name };
  }
  return undefined;
}

/** Whether the import gets one of the library's own exports, for want of one in the manifest. */
export function comesFromLibrary(module: string, name: string): boolean {
  const found = findKitExport(module, name);
  if (found && (found.namespace || membersOf(found.file).has(found.name))) return false;
  return LENIENT_MODULES.test(module) && exportedNames('host/index').has(name);
}

/** Whether the import works here, and would not compile for a device. */
export const isOnlyTolerated = (module: string, name: string): boolean =>
  comesFromLibrary(module, name) && !(/^@(kit\.ArkUI|ohos\.arkui\.)/.test(module) && isInArkUiKit(name));

export interface LinkedModule {
  readonly module: string;
  /** The exports that the importer reads; see `Import`. */
  readonly names: readonly string[];
  /** The user's stand-ins, by module name. */
  readonly standIns: Readonly<Record<string, string>>;
  /** The main file of a package that is there. */
  readonly original?: string;
  readonly missing?: MissingModule;
}

const literal = (value: unknown): string => JSON.stringify(value);

/** The code that gives `local` our value of one export. */
function valueOf({ module, original, missing }: LinkedModule, wanted: string, local: string): string {
  if (original)
    return `import * as ${local}$all from ${literal(original)};\nconst ${local} = ({ ...${local}$all }).${wanted};`;
  if (comesFromLibrary(module, wanted)) return `import { ${wanted} as ${local} } from '${LIBRARY}';`;
  const found = findKitExport(module, wanted);
  if (!found)
    return `const ${local} = missingApi(${literal(module)}, '${wanted === 'default' ? '' : wanted}', ${literal(missing)});`;

  const { file, name, namespace } = found;
  if (name !== 'default' && membersOf(file).has(name))
    return `import { ${name} as ${local} } from '${KIT_PREFIX}${file}';`;
  const hasDefault = membersOf(file).has('default');
  const source = `import ${hasDefault ? '' : '* as '}${local}$whole from '${KIT_PREFIX}${file}';`;
  const member = name === 'default' ? '' : `.${name}`;
  return `${source}\nconst ${local} = partOf('${module}', '${namespace}', ${local}$whole)${member};`;
}

/** The stand-ins that may hold an export, each with its name there. A kit and its modules share theirs. */
export function standInsFor(
  { module, standIns }: Pick<LinkedModule, 'module' | 'standIns'>,
  wanted: string,
): [file: string, name: string][] {
  const found = findKitExport(module, wanted);
  const places: [string, string][] = [[module, wanted]];
  if (found && found.module !== module) places.unshift([found.module, found.name]);
  const { kit, as } = (found?.module === module && SYSTEM_MODULES[module]) || {};
  if (kit) places.unshift([kit, wanted === 'default' ? (as ?? '') : wanted]);
  return places.flatMap(([name, member]) =>
    member && Object.hasOwn(standIns, name) ? [[standIns[name]!, member]] : [],
  );
}

function exportOf(linked: LinkedModule, wanted: string): string {
  const lines = [valueOf(linked, wanted, `$${wanted}`)];
  let local = `$${wanted}`;
  for (const [file, name] of standInsFor(linked, wanted)) {
    // Named exports are the members of a default import, as they are in our own kits.
    const given = name === 'default' ? `${local}$own.default ?? ${local}$own` : `${local}$own.${name}`;
    lines.push(
      `import * as ${local}$file from ${literal(file)};`,
      `const ${local}$own = { ...${local}$file };`,
    );
    lines.push(`const ${local}$ = withStandIn(${local}, ${given});`);
    local += '$';
  }
  return [...lines, `export { ${local} as ${wanted} };`].join('\n');
}

/** The names that we have of a module, for `export * from`. */
function everyNameOf(module: string): string[] {
  const rows = MODULE_ROWS.filter(([name, { kit }]) => name === module || kit === module);
  const names = rows.flatMap(([, row]) => [
    row.as ?? [],
    ...membersOf(row.file),
    ...Object.values(row.renamed ?? {}),
  ]);
  return names.flat().filter((name) => name !== 'default' && findKitExport(module, name));
}

/** A module that has exactly the wanted exports. Those that we lack fail when they are called. */
export function linkedModuleCode(linked: LinkedModule): string {
  const { module, standIns } = linked;
  const names = new Set(linked.names.flatMap((name) => (name === '*' ? everyNameOf(module) : name)));
  const whole = linked.names.includes('*') && standIns[module];
  return [
    `import { missingApi, partOf, withStandIn } from '${ARKTS_RUNTIME}';`,
    ...[...names].map((name) => exportOf(linked, name)),
    whole ? `export * from ${literal(whole)};` : '',
  ].join('\n');
}
