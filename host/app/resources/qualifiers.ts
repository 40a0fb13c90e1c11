import { DPI_BY_NAME, type Traits } from './traits.js';

const DEVICE_TYPES = ['phone', 'tablet', 'car', 'tv', 'wearable', '2in1'];
const LOCALE = /^([a-z]{2,3})(?:_([a-z]{4}))?(?:_([a-z]{2}|\d{3}))?$/;
/** What a folder can ask for, the most decisive first. */
const CRITERIA = ['locale', 'direction', 'deviceType', 'colorMode', 'density'] as const;

type Scores = Partial<Record<(typeof CRITERIA)[number], number>>;

/** Language and script have to agree. The device's own region is best, then none, then another. */
function scoreLocale(part: string, language: string): number | undefined {
  const [, code, script, region] = LOCALE.exec(part) ?? [];
  if (!code) return undefined;
  const folder = new Intl.Locale(part.replaceAll('_', '-')).maximize();
  const device = new Intl.Locale(language).maximize();
  if (folder.language !== device.language || folder.script !== device.script) return undefined;
  const regionScore = !region ? 2 : folder.region === device.region ? 3 : 1;
  return regionScore + (script ? 0.5 : 0);
}

/** The device's density is best, then the nearest above it, then the nearest below. Each is better than none. */
function scoreDensity(dpi: number, wanted: number): number {
  return dpi >= wanted ? 1 + wanted / dpi : dpi / wanted;
}

/** Undefined for a folder that asks for something that the device is not. */
function score(qualifier: string, traits: Traits): Scores | undefined {
  const scores: Scores = {};
  const exactly = (part: string, actual: string): number | undefined => (part === actual ? 1 : undefined);
  for (const part of qualifier === 'base' ? [] : qualifier.toLowerCase().split('-')) {
    let found: [keyof Scores, number | undefined];
    if (part === 'vertical' || part === 'horizontal') found = ['direction', exactly(part, traits.direction)];
    else if (part === 'dark' || part === 'light') found = ['colorMode', exactly(part, traits.colorMode)];
    else if (DEVICE_TYPES.includes(part)) found = ['deviceType', exactly(part, traits.deviceType)];
    else if (Object.hasOwn(DPI_BY_NAME, part))
      found = ['density', scoreDensity(DPI_BY_NAME[part]!, traits.dpi)];
    else found = ['locale', scoreLocale(part, traits.language)];
    if (found[1] === undefined) return undefined;
    scores[found[0]] = found[1];
  }
  return scores;
}

/** The folders that suit the device, such as `zh_CN-dark` and `base`, best first. */
export function matchQualifiers(qualifiers: readonly string[], traits: Traits): string[] {
  const suiting = qualifiers.flatMap((name) => {
    const scores = score(name, traits);
    return scores ? [{ name, scores }] : [];
  });
  const compare = (one: Scores, other: Scores): number =>
    CRITERIA.map((criterion) => (other[criterion] ?? 0) - (one[criterion] ?? 0)).find(Boolean) ?? 0;
  return suiting.sort((one, other) => compare(one.scores, other.scores)).map(({ name }) => name);
}
