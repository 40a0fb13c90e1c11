import { formatReport } from '../check/format-report.js';
import { appOptionsOf, type Flags } from './flags.js';

/** Gives the exit code. What we lack fails only a strict check, since the app still runs. */
export async function check(target: unknown, flags: Flags): Promise<number> {
  const options = appOptionsOf(target, flags);
  const { checkProject } = await import('../check/check-project.js');
  const report = await checkProject(options);
  console.log(flags['json'] ? JSON.stringify(report, null, 2) : formatReport(report));
  return report.errors.length > 0 || (options.strict && report.missing.length > 0) ? 1 : 0;
}
