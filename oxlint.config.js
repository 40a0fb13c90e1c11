// Lower folders first. A folder imports from its own step and from those before it, type imports included.
const TOOLKIT_ORDER = [
  'base',
  'tree',
  'animation',
  'layout',
  'input gestures',
  'focus',
  'paint',
  'text',
  'attributes',
  'building',
  'components',
  'context',
  'nodes',
];
const HOST_ORDER = [
  'sandbox',
  'surfaces',
  'forwarding',
  'screen',
  'web',
  'arkts',
  'app',
  'kits',
  'devtools',
  'launch',
  'playground',
];

/** These are tested in Node with a fake clock. */
const FREE_OF_THE_BROWSER = ['tree', 'animation', 'layout', 'input', 'gestures', 'focus'];
const BROWSER_GLOBALS = [
  'window',
  'document',
  'navigator',
  'performance',
  'requestAnimationFrame',
  'setTimeout',
  'setInterval',
  'HTMLElement',
  'Element',
];

const SHARED_TYPES = 'tooling shares only types and data with the rest.';
const IN_BROWSER = [
  { group: ['**/tooling/**'], allowTypeImports: true, message: SHARED_TYPES },
  { group: ['node:*'], message: 'This code runs in the browser.' },
];
const BELOW_HOST = [
  ...IN_BROWSER,
  { group: ['**/host/**', 'same-layer', 'same-layer/*'], message: 'Only the app side may import host.' },
];
const IN_TOOLKIT = [
  ...BELOW_HOST,
  { group: ['**/web-content/**'], message: 'The toolkit knows nothing of web views.' },
];

const restrict = (files, patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

/** One override for each folder, since a later override replaces the patterns of an earlier one. */
function holdOrder(root, order, patternsOf) {
  const steps = order.map((step) => step.split(' '));
  return steps.slice(0, -1).flatMap((step, index) =>
    step.map((folder) =>
      restrict(`${root}/${folder}/**`, [
        ...patternsOf(folder),
        {
          group: steps
            .slice(index + 1)
            .flat()
            .map((higher) => `**/../${higher}/**`),
          message: `${root}/${folder} may import only the folders before it in oxlint.config.js.`,
        },
      ]),
    ),
  );
}

export default {
  plugins: ['typescript', 'import', 'oxc', 'unicorn'],
  categories: { correctness: 'error' },
  ignorePatterns: ['**/fixtures/**', 'e2e/apps/**'],
  rules: {
    'typescript/no-explicit-any': 'error',
    'typescript/ban-ts-comment': 'error',
    'typescript/explicit-module-boundary-types': 'error',
    'typescript/no-floating-promises': 'error',
    'import/no-cycle': 'error',
    eqeqeq: ['error', 'smart'],
    'prefer-const': 'error',
    'unicorn/no-useless-spread': 'off',
    'max-lines': ['error', { max: 400 }],
  },
  overrides: [
    restrict('geometry/**', [{ group: ['../**'], message: 'Geometry is below everything else.' }]),
    restrict('host/**', IN_BROWSER),
    ...holdOrder('host', HOST_ORDER, () => IN_BROWSER),
    restrict('web-content/tags/**', [
      ...BELOW_HOST,
      { group: ['**/native-components/**', 'pixi.js'], message: 'Tag tracking knows only the DOM.' },
    ]),
    restrict('native-components/**', IN_TOOLKIT),
    ...holdOrder('native-components', TOOLKIT_ORDER, (folder) =>
      FREE_OF_THE_BROWSER.includes(folder)
        ? [...IN_TOOLKIT, { group: ['pixi.js'], message: `${folder} is free of Pixi and the DOM.` }]
        : IN_TOOLKIT,
    ),
    {
      files: FREE_OF_THE_BROWSER.map((folder) => `native-components/${folder}/**`),
      env: { browser: true },
      rules: { 'no-restricted-globals': ['error', ...BROWSER_GLOBALS] },
    },
    restrict('tooling/**', [
      {
        group: [
          '**/host/**',
          '**/web-content/**',
          '**/native-components/**',
          '!**/host/kits/manifest.js',
          '!**/host/kits/sdk-members.js',
          '!**/attributes/sdk-common-methods.js',
          '!**/host/web/markup/*.js',
        ],
        allowTypeImports: true,
        message: SHARED_TYPES,
      },
    ]),
    {
      files: ['**/*.test.ts', '**/test-support/**', 'e2e/**', '**/*.js'],
      rules: {
        'no-restricted-imports': 'off',
        'typescript/explicit-module-boundary-types': 'off',
        'typescript/unbound-method': 'off',
      },
    },
  ],
};
