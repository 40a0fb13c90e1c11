import { SourceMap, type SourceMapPayload } from 'node:module';
import { stripVTControlCharacters } from 'node:util';
import type { Rolldown } from 'vite';
import type { Compiled } from '../arkts/compile.js';
import { InputError } from '../files/input-error.js';
import { displayPath } from '../files/paths.js';

/** Takes the compiler's TypeScript to JavaScript by ArkTS's rules, whatever tsconfig.json lies nearby. */
export async function stripTypes(
  file: string,
  { code, map }: Compiled,
): Promise<{ code: string; map: Rolldown.ExistingRawSourceMap }> {
  const { transformWithOxc } = await import('vite');
  const options = {
    lang: 'ts',
    tsconfig: false,
    decorator: { legacy: true },
    // In ArkTS a field without a value does not hide what a base class or a constructor put there.
    assumptions: { setPublicClassFields: true },
    typescript: { removeClassFieldsWithoutInitializer: true },
  } as const;
  try {
    const result = await transformWithOxc(code, file, options, map);
    return { code: result.code, map: result.map as Rolldown.ExistingRawSourceMap };
  } catch (error) {
    const [first] = (error as Rolldown.BundleError).errors ?? [];
    if (!first?.loc) throw error;
    const origins = new SourceMap(map as unknown as SourceMapPayload);
    const { originalLine = 0 } = origins.findEntry(first.loc.line - 1, first.loc.column) as {
      originalLine?: number;
    };
    const reason = stripVTControlCharacters(first.message)
      .replace(/^\[\w+\] /, '')
      .split('\n')[0];
    throw new InputError(`${displayPath(file)}:${originalLine + 1}: Syntax error: ${reason}`);
  }
}
