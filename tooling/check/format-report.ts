import type { CheckReport, Finding } from './check-project.js';
import { GAP_KINDS, type GapKind } from './gap.js';

const HEADINGS: Record<GapKind, string> = {
  package: 'Packages and native libraries',
  module: 'System modules',
  member: 'Members of system modules',
  component: 'Components',
  attribute: 'Attributes and options',
  global: 'Enums and other globals',
  resource: 'Resources',
};

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Findings that share their advice stand together above it. */
function formatGroup(findings: Finding[]): string[] {
  const width = Math.max(...findings.map(({ name }) => name.length));
  return [...new Set(findings.map(({ advice }) => advice))].flatMap((advice) => [
    ...findings
      .filter((finding) => finding.advice === advice)
      .map(
        ({ name, count, file, line }) =>
          `  ${name.padEnd(width)}  ${counted(count, 'use').padEnd(8)}  ${file}:${line}`,
      ),
    `    ${advice}`,
  ]);
}

export function formatReport({ files, missing, errors }: CheckReport): string {
  const groups = GAP_KINDS.flatMap((kind) => {
    const findings = missing.filter((finding) => finding.kind === kind);
    return findings.length > 0 ? [[HEADINGS[kind], ...formatGroup(findings)].join('\n')] : [];
  });
  const faults = errors.map(({ file, line, message }) => `  ${file}:${line}: ${message}`);
  if (faults.length > 0) groups.push(['Files that do not compile', ...faults].join('\n'));
  const verdict =
    missing.length > 0
      ? `They use ${counted(missing.length, 'thing')} that same-layer lacks here.`
      : 'Nothing that they use is known to be missing.';
  return [...groups, `Read ${counted(files, 'source file')}. ${verdict}`].join('\n\n');
}
