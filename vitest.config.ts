import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{geometry,host,web-content,native-components,tooling,docs}/**/*.test.ts'],
    // Importing Pixi once per worker, not once per file, is most of the run time.
    isolate: false,
    setupFiles: ['tooling/test-support/fresh-modules.ts'],
    testTimeout: 60_000,
  },
});
