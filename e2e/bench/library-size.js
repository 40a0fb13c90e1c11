import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { here } from './rig.js';

/** The kB that an app gets for importing these names (`*` for all), minified and gzipped, without Pixi. */
export async function gzippedKilobytes(names, alsoWithout = []) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : undefined),
    load: (id) =>
      id === 'entry' ? `export ${names} from ${JSON.stringify(here('../../host/index.ts'))}` : undefined,
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [entry],
    build: {
      write: false,
      rolldownOptions: {
        input: 'entry',
        external: ['pixi.js', ...alsoWithout],
        preserveEntrySignatures: 'strict',
      },
    },
  });
  const sizeOf = (files) =>
    [...files].reduce((sum, file) => sum + gzipSync(file.code ?? file.source).length, 0) / 1000;
  const atStart = new Set(output.filter((file) => file.isEntry));
  for (const { imports } of atStart)
    for (const file of output) if (imports.includes(file.fileName)) atStart.add(file);
  return { atStart: sizeOf(atStart), all: sizeOf(output) };
}
