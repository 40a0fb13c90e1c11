import { checkString } from '../support/parameters.js';

/** An object as source code would spell it, with a line for each member. */
function inspect(value: unknown, above: readonly unknown[] = []): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'function') return `[Function: ${value.name}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (above.includes(value)) return '[Circular]';
  const inner = (member: unknown): string => inspect(member, [...above, value]);
  if (Array.isArray(value)) return `[ ${value.map(inner).join(', ')} ]`;
  const members = Object.entries(value).map(([key, member]) => `${key}: ${inner(member)}`);
  return `{ ${members.join(`,\n${'  '.repeat(above.length + 1)}`)} }`;
}

function numeric(value: unknown, convert: (number: number) => number): string {
  if (typeof value === 'bigint') return `${value}n`;
  return String(typeof value === 'number' || typeof value === 'string' ? convert(Number(value)) : NaN);
}

const CONVERSIONS: Record<string, (value: unknown) => string> = {
  s: String,
  d: (value) => numeric(value, Number),
  i: (value) => numeric(value, Math.trunc),
  f: (value) => numeric(value, Number).replace(/n$/, ''),
  j: (value) => JSON.stringify(value),
  o: (value) => inspect(value),
  O: (value) => inspect(value),
  c: () => '',
};

/** Arguments that no placeholder takes are added at the end. */
export function format(template: string, ...args: unknown[]): string {
  const text = checkString(template, 'format').replace(/%([%sdifjoOc])/g, (whole, kind: string) => {
    if (kind === '%') return '%';
    return args.length > 0 ? CONVERSIONS[kind]!(args.shift()) : whole;
  });
  return [text, ...args.map(String)].join(' ');
}
