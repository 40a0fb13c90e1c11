// Writes the docs' tables of what is supported, from the same objects that `same-layer check` reads.
import { SYSTEM_MODULES } from '../../host/kits/manifest.js';
import { SDK_MEMBERS } from '../../host/kits/sdk-members.js';
import { SDK_COMMON_METHODS } from '../../native-components/attributes/sdk-common-methods.js';
import { BUILT_IN_COMPONENTS } from '../arkts/built-in-components.js';
import { REASON_BY_NAME, reasonFor, reasonForAttribute } from '../arkts/sdk/reasons.js';
import { SDK_WEB_ATTRIBUTES } from '../arkts/sdk/web-attributes.js';
import { type Inventory, namespaceOf } from '../check/inventory.js';

const NOTICE = '<!-- Written by "npm run docs:tables". Do not edit it. -->';

const listed = (names: Iterable<string>): string =>
  [...new Set(names)]
    .sort((a, b) => a.localeCompare(b, 'en'))
    .map((name) => `\`${name}\``)
    .join(', ');

function table(heads: string[], rows: string[][]): string {
  return [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const page = (title: string, ...parts: string[]): string =>
  `${[NOTICE, `# ${title}`, ...parts].join('\n\n')}\n`;

/** The names that share a reason share a row. */
function reasonTable(head: string, names: readonly string[], component?: string): string {
  const why = (name: string): string =>
    (component === undefined ? reasonFor(name) : reasonForAttribute(component, name)) ??
    'It is not built yet.';
  const reasons = [...new Set(names.map(why))];
  return table(
    [head, 'Why'],
    reasons.map((reason) => [listed(names.filter((name) => why(name) === reason)), reason]),
  );
}

const attributesOf = ({ definitionOf, globals }: Inventory, component: string): string[] =>
  Object.keys(definitionOf(globals[component])?.attributes ?? {}).filter((name) => name !== 'twoWay');

function componentsPage(inventory: Inventory): string {
  const { globals, commonAttributes } = inventory;
  const built = BUILT_IN_COMPONENTS.filter((name) => name in globals && name !== 'Web');
  const lackedBy = (component: string): string[] =>
    [...REASON_BY_NAME.keys()]
      .flatMap((name) => (name.startsWith(`${component}.`) ? name.slice(component.length + 1) : []))
      .filter((name) => !attributesOf(inventory, component).includes(name));
  return page(
    'Supported components',
    'An attribute that is not listed as supported has no effect, and gives a diagnostic. `same-layer check` finds those that your project uses. `Web` has [a table of its own](support-web.md).',
    table(
      ['Component', 'Its own attributes', 'Some that it lacks'],
      built.map((name) => [`\`${name}\``, listed(attributesOf(inventory, name)), listed(lackedBy(name))]),
    ),
    '## Missing components',
    reasonTable(
      'Components',
      BUILT_IN_COMPONENTS.filter((name) => !(name in globals)),
    ),
    '## Common attributes',
    listed(SDK_COMMON_METHODS.filter((name) => name in commonAttributes)),
    reasonTable(
      'Missing',
      SDK_COMMON_METHODS.filter((name) => !(name in commonAttributes)),
      '',
    ),
  );
}

function modulesPage({ kits }: Inventory): string {
  const rows = Object.entries(SYSTEM_MODULES).map(([module, { file, kit, as }]) => {
    const exports = kits.get(file)!;
    const whole = namespaceOf(exports);
    const members = [typeof whole === 'object' ? (whole ?? {}) : {}, exports]
      .flatMap((holder) => Object.keys(holder))
      .filter((name) => name !== 'default');
    return [
      kit ? `\`${kit}\`${as ? `: \`${as}\`` : ''}` : 'None: it is a package',
      `\`${module}\``,
      listed(members) || (typeof whole === 'function' ? 'The class' : 'Only types'),
      listed((SDK_MEMBERS[module] ?? []).filter((name) => !members.includes(name))),
    ];
  });
  return page(
    'Supported system modules',
    'A call to any other module or member throws error 801, and gives a diagnostic. You can [give it a stand-in](../guides/existing-project.md#stand-in-for-what-is-missing).',
    table(
      ['Kit', 'Module', 'Members', 'Some that it lacks'],
      rows.sort(([a], [b]) => a!.localeCompare(b!, 'en')),
    ),
  );
}

/** The methods of a class and of its parents, or its static ones. */
function methodsOf(holder: object | null): string[] {
  if (!holder || holder === Object.prototype || holder === Function.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(holder));
  const methods = own.filter(
    ([name, { value }]) => typeof value === 'function' && /^(?!constructor$)[a-z]\w*[^_]$/.test(name),
  );
  return [...methods.map(([name]) => name), ...methodsOf(Object.getPrototypeOf(holder) as object | null)];
}

const withStatics = (type: { prototype: object }): string[] => [
  ...new Set([...methodsOf(type.prototype), ...methodsOf(type)]),
];

/** One that is only accepted does not count. */
const workingWebAttributes = (inventory: Inventory): string[] =>
  attributesOf(inventory, 'Web').filter(
    (name) => SDK_WEB_ATTRIBUTES.has(name) && !(name in inventory.acceptedWebAttributes),
  );

function webPage(inventory: Inventory): string {
  const { acceptedWebAttributes, acceptedWebMethods, globals } = inventory;
  const attributes = attributesOf(inventory, 'Web');
  const methods = withStatics(globals['WebviewController'] as { prototype: object });
  const isAccepted = (name: string): boolean =>
    Object.hasOwn(acceptedWebMethods, name) || Object.hasOwn(acceptedWebMethods.prototype, name);
  const working = workingWebAttributes(inventory);
  const workingMethods = methods.filter((name) => !isAccepted(name));
  const prefix = 'WebviewController.';
  return page(
    'What Web supports',
    '[What a page can ask of its app](web-features.md) says where these differ from a device.',
    '## Attributes and events',
    `These ${working.length} of the SDK's ${SDK_WEB_ATTRIBUTES.size} work: ${listed(working)}.`,
    `These are only accepted, and the browser's own settings apply: ${listed(Object.keys(acceptedWebAttributes))}.`,
    'The others have no effect, and give a diagnostic.',
    reasonTable(
      'Missing',
      [...SDK_WEB_ATTRIBUTES.keys()].filter((name) => !attributes.includes(name)),
      'Web',
    ),
    '## WebviewController',
    `These ${workingMethods.length} methods work: ${listed(workingMethods)}.`,
    `These are only accepted. They check their arguments and change nothing in the page: ${listed(methods.filter(isAccepted))}.`,
    'Any other method throws error 801, and gives a diagnostic.',
    reasonTable(
      'Missing',
      [...REASON_BY_NAME.keys()].flatMap((name) =>
        name.startsWith(prefix) ? name.slice(prefix.length) : [],
      ),
      'WebviewController',
    ),
  );
}

/** The text of each page, by its name in `docs/reference`. */
export const supportTables = (inventory: Inventory): Record<string, string> => ({
  'support-components.md': componentsPage(inventory),
  'support-modules.md': modulesPage(inventory),
  'support-web.md': webPage(inventory),
});

/** How much of each table is supported, by the table's address in `docs/reference`. */
export function supportCounts(inventory: Inventory): Record<string, string> {
  const share = (names: readonly string[], has: (name: string) => boolean): string =>
    `${names.filter(has).length}/${names.length}`;
  const ofWeb = workingWebAttributes(inventory);
  // A module that has two names counts once. hypium is a package, and is in no kit.
  const modules = new Set(Object.values(SYSTEM_MODULES).flatMap(({ kit, file }) => (kit ? file : [])));
  return {
    'support-components.md': share(BUILT_IN_COMPONENTS, (name) => name in inventory.globals),
    'support-components.md#common-attributes': share(
      SDK_COMMON_METHODS,
      (name) => name in inventory.commonAttributes,
    ),
    'support-web.md': share([...SDK_WEB_ATTRIBUTES.keys()], (name) => ofWeb.includes(name)),
    'support-modules.md': String(modules.size),
  };
}
