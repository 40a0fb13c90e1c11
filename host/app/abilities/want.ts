import { BusinessError, INVALID_PARAMETER } from '../../../native-components/base/business-error.js';
import { type AbilitySettings, project, type ProjectModule } from '../project.js';

/** Says which ability to start, by name or by what it can do, and what to tell it. */
export interface Want {
  deviceId?: string;
  bundleName?: string;
  moduleName?: string;
  abilityName?: string;
  action?: string;
  entities?: string[];
  uri?: string;
  type?: string;
  flags?: number;
  parameters?: Record<string, unknown>;
}

export interface AbilityResult {
  resultCode: number;
  want?: Want;
}

/** An ability as module.json5 declares it. */
export interface DeclaredAbility {
  readonly module: ProjectModule;
  readonly settings: AbilitySettings;
}

export const NO_SUCH_ABILITY = 16000001;

export const declaredAbilities = (): DeclaredAbility[] =>
  project.modules.flatMap((module) =>
    (module.settings?.abilities ?? []).map((settings) => ({ module, settings })),
  );

/** `pattern` is an entry of a skill's `uris`. What it leaves out, any address may have. */
function matchesUri(pattern: Record<string, string>, { uri, type }: Want): boolean {
  const [wanted, offered] = [type ?? '', pattern['type'] ?? ''].map((text) => text.replace(/\*(\/\*)?$/, ''));
  if (!type !== !pattern['type'] || !(wanted!.startsWith(offered!) || offered!.startsWith(wanted!)))
    return false;
  if (!uri || !pattern['scheme']) return !uri === !pattern['scheme'];
  const [, scheme, host, port, path = ''] =
    /^([^:]+):(?:\/\/([^/:?#]*)(?::(\d+))?)?\/?([^?#]*)/.exec(uri) ?? [];
  const agrees = (key: string, actual = ''): boolean =>
    !pattern[key] || String(pattern[key]).toLowerCase() === actual.toLowerCase();
  const { path: whole, pathStartWith: start, pathRegex: expression } = pattern;
  const paths = [
    whole && path === whole,
    start && path.startsWith(start),
    expression && new RegExp(`^(?:${expression})$`).test(path),
  ].filter((verdict) => typeof verdict === 'boolean');
  return (
    agrees('scheme', scheme) &&
    agrees('host', host) &&
    agrees('port', port) &&
    (paths.length === 0 || paths.includes(true))
  );
}

function hasSkillFor({ skills = [] }: AbilitySettings, want: Want): boolean {
  if (!want.action && !want.entities?.length && !want.uri && !want.type) return false;
  return skills.some(
    ({ actions = [], entities = [], uris = [] }) =>
      (want.action ? actions.includes(want.action) : actions.length > 0) &&
      (want.entities ?? []).every((entity) => entities.includes(entity)) &&
      (uris.length > 0 ? uris : [{}]).some((pattern) => matchesUri(pattern, want)),
  );
}

/** The app's own ability that a want asks for. Undefined if the want is for another app. */
export function findAbility(want: Want): DeclaredAbility | undefined {
  if (typeof want !== 'object' || want === null)
    throw new BusinessError(INVALID_PARAMETER, `Starting an ability needs a Want, not ${String(want)}.`);
  if (want.bundleName && want.bundleName !== project.app.bundleName) return undefined;
  const candidates = declaredAbilities().filter(
    ({ module }) => !want.moduleName || module.name === want.moduleName,
  );
  if (!want.abilityName) return candidates.find(({ settings }) => hasSkillFor(settings, want));
  const found = want.bundleName && candidates.find(({ settings }) => settings.name === want.abilityName);
  if (found) return found;
  const names = declaredAbilities().map(({ settings }) => settings.name);
  const cause = want.bundleName
    ? `The app has: ${names.join(', ') || 'none'}.`
    : 'The Want needs a bundleName too.';
  throw new BusinessError(NO_SUCH_ABILITY, `There is no ability "${want.abilityName}". ${cause}`);
}

/** The want as an ability receives it: a copy of the data alone, with every field filled. */
export function deliveredWant(want: Want, { module, settings }: DeclaredAbility): Want {
  const data = JSON.parse(JSON.stringify(want)) as Want;
  return {
    deviceId: '',
    action: '',
    entities: [],
    uri: '',
    type: '',
    flags: 0,
    ...data,
    bundleName: project.app.bundleName,
    moduleName: module.name,
    abilityName: settings.name,
    parameters: { ...data.parameters, moduleName: module.name },
  };
}
