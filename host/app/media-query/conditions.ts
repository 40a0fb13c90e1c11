/** What a media query can ask about. Lengths are in px, and `resolution` is in px per vp. */
export type MediaFeatures = Readonly<Record<string, number | string | boolean>> & {
  readonly resolution: number;
};

const COMPARISONS: Record<string, (one: number, other: number) => boolean> = {
  '<': (one, other) => one < other,
  '<=': (one, other) => one <= other,
  '>': (one, other) => one > other,
  '>=': (one, other) => one >= other,
};
const DPI_PER_DPPX = 96;
const CM_PER_INCH = 2.54;

function amountOf(term: string, features: MediaFeatures): number {
  const feature = features[term];
  if (typeof feature === 'number') return feature;
  const [, digits, unit = 'px'] = /^(\d+\.?\d*)(vp|px|dppx|dpi|dpcm)?$/.exec(term) ?? [];
  if (!digits) throw new SyntaxError(`"${term}" is neither a number nor a feature that has one.`);
  const factors = { vp: features.resolution, dpi: 1 / DPI_PER_DPPX, dpcm: CM_PER_INCH / DPI_PER_DPPX };
  return Number(digits) * (factors[unit as keyof typeof factors] ?? 1);
}

/** `text` is what stands in one pair of brackets: `min-width:600vp`, or `320vp<=width<600vp`. */
function matchesFeature(text: string, features: MediaFeatures): boolean {
  const [, bound, name, wanted] = /^(min-|max-)?([a-z-]+):(.+)$/.exec(text) ?? [];
  if (!name) {
    const parts = text.split(/([<>]=?)/);
    if (parts.length < 3) throw new SyntaxError(`"(${text})" compares nothing.`);
    const amount = (index: number): number => amountOf(parts[index]!, features);
    return parts.every(
      (part, index) => index % 2 === 0 || COMPARISONS[part]!(amount(index - 1), amount(index + 1)),
    );
  }
  if (!Object.hasOwn(features, name)) throw new SyntaxError(`There is no media feature "${name}".`);
  const actual = features[name]!;
  if (typeof actual !== 'number') return String(actual) === (wanted === 'default' ? 'phone' : wanted);
  const amount = amountOf(wanted!, features);
  return bound ? COMPARISONS[bound === 'min-' ? '>=' : '<=']!(actual, amount) : actual === amount;
}

function matchesAll(query: string, features: MediaFeatures): boolean {
  const [, prefix, rest] = /^(not\b|only\b)?(.*)$/s.exec(query.trim())!;
  const verdicts = rest!.split(/\band\b/).map((part) => {
    const term = part.replace(/\s/g, '');
    if (term === 'screen') return true;
    if (!/^\([^()]+\)$/.test(term)) throw new SyntaxError(`"${part.trim()}" must be a feature in brackets.`);
    return matchesFeature(term.slice(1, -1), features);
  });
  return verdicts.every(Boolean) !== (prefix === 'not');
}

/** Whether a condition such as `screen and (width >= 600vp)` holds. It throws a SyntaxError for one that it cannot read. */
export function matchesCondition(condition: string, features: MediaFeatures): boolean {
  const verdicts = condition
    .toLowerCase()
    .split(/,|\bor\b/)
    .map((query) => matchesAll(query, features));
  return verdicts.includes(true);
}
