import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// The order of packages/core/src. Each may import only from those before it, types included.
const LAYERS = [
  [
    'values.ts',
    'errors.ts',
    'suggestions.ts',
    'check-options.ts',
    'split-url.ts',
    'template-arguments.ts',
    'generate.ts',
  ],
  ...['syntax', 'patterns', 'query', 'constraints', 'urlconf', 'table', 'resolve', 'reverse', 'checks', 'browser'].map(
    (name) => [`${name}/**`],
  ),
  ['engine.ts'],
  ['dispatcher.ts'],
  ['server/**'],
  ['index.ts', 'adapter.ts', 'browser.ts', 'internal.ts'],
];

const coreLayers = LAYERS.map((layer, index) => {
  const later = LAYERS.slice(index + 1)
    .flat()
    .map((glob) => glob.replace('**', '').replace('.ts', '$'))
    // In server/debug/, `../adapter` is the layer's own file.
    .map((name) => (layer[0] === 'server/**' && name === 'adapter$' ? '\\.\\./adapter$' : name));
  // `./x` is a neighbour in a folder, but another layer at the top.
  const start = layer[0].endsWith('.ts') ? '^\\./' : '^(\\.\\./)+';
  const patterns = [
    { group: ['node:*', 'express', 'koa'], message: 'Core also runs in browsers, and under any framework.' },
    { regex: 'resolve/build-match', message: "Ask the index, which also weighs earlier routes' claims on a path." },
    ...later.map((name) => ({ regex: start + name, message: 'It comes later in the order in CONTRIBUTING.md.' })),
  ];
  return {
    files: layer.map((glob) => `packages/core/src/${glob}`),
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require'],
    },
  };
});

const forbid = (...shapes) => ({ 'no-restricted-syntax': ['error', ...shapes] });

const NAMELESS = {
  selector: 'AssignmentExpression[left.type=MemberExpression][right.type=/FunctionExpression/]',
  message:
    'Give the function a name first. V8 makes one that is assigned straight to a property in the old generation, where it keeps its whole request alive.',
};
const SPLITTING = {
  selector: String.raw`Literal[regex.pattern=/\(\[\^[^\]]*[?#]/]`,
  message: 'Take a URL apart with splitUrl().',
};
const FINISHING = {
  selector: 'TSAsExpression > TSTypeReference[typeName.name=/^(FinishedUrl|SitePath|Prefix)$/]',
  message: 'Only reverse/finish.ts vouches for a URL.',
};

const INTERNALS = {
  regex: 'core/(internal|src)',
  message: 'An adapter has only what anyone else may have: @urlconf/core/adapter.',
};

export default defineConfig(
  { ignores: ['**/build/', '**/dist/', '.scratch/'] },
  js.configs.recommended,
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    // One program for all the packages, where a program for each would check core again and again.
    languageOptions: {
      parserOptions: { project: ['tsconfig.json', 'examples/*/tsconfig.json'], tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_Read$' }],
      // A view's type returns void, so that a table's type never waits on its views. The routers await them.
      '@typescript-eslint/no-misused-promises': ['error', { checksVoidReturn: false }],
    },
  },
  {
    files: ['{packages,examples}/*/src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['packages/*/src/**/*.ts'], rules: forbid(SPLITTING, FINISHING) },
  { files: ['packages/{core,express,koa,fetch,django}/src/**/*.ts'], rules: forbid(SPLITTING, FINISHING, NAMELESS) },
  { files: ['packages/core/src/reverse/finish.ts'], rules: forbid(SPLITTING, NAMELESS) },
  coreLayers,
  {
    // NoPromise is `unknown` here, but not in a project that registers `strict`.
    files: ['packages/core/src/urlconf/{index,types/table}.ts'],
    rules: { '@typescript-eslint/no-redundant-type-constituents': 'off' },
  },
  {
    files: [
      'packages/cli/src/{lock,audit}/*.ts',
      'packages/core/src/{checks,reverse}/**/*.ts',
      'packages/core/src/server/{outside-urls,create-router}.ts',
    ],
    rules: {
      'no-restricted-properties': [
        'error',
        ...[
          { object: 'engine', property: 'match' },
          { object: 'index', property: 'match' },
          { property: 'spellings' },
          { property: 'isValidPath' },
        ].map((use) => ({
          ...use,
          message: 'A match is not an answer. Ask the judge where a URL leads: router.ask(), or follow().',
        })),
      ],
    },
  },
  {
    files: ['packages/{express,koa}/src/**/*.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [INTERNALS] }] },
  },
  {
    files: ['packages/fetch/src/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [INTERNALS, { group: ['node:*'], message: 'It runs on workerd with no flags.' }] },
      ],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require'],
    },
  },
  {
    // Tests feed in what the types forbid, and read untyped responses.
    files: ['**/test/**/*.ts'],
    rules: Object.fromEntries(
      [
        'no-explicit-any',
        'no-unsafe-argument',
        'no-unsafe-assignment',
        'no-unsafe-call',
        'no-unsafe-member-access',
        'no-unsafe-return',
      ].map((rule) => [`@typescript-eslint/${rule}`, 'off']),
    ),
  },
  {
    // These also run inside Bun, Deno and workerd, where test/runtimes/inside/frameworks.js stands in for jest.
    files: ['test/behaviour/*.test.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['afterEach', 'afterAll', 'beforeAll', 'it'].map((name) => ({
          name,
          message: 'The runtimes have only describe, test and beforeEach. Mocks are restored after each test.',
        })),
      ],
    },
  },
  // It is copied into users' projects, which may have noUncheckedIndexedAccess and then need these assertions.
  {
    files: ['packages/cli/src/links/runtime/*.ts'],
    rules: { '@typescript-eslint/no-unnecessary-type-assertion': 'off' },
  },
  // Each fixture is a program of its own, with lines that must not compile.
  { files: ['test/types/fixtures/*.ts'], extends: [typescript.configs.disableTypeChecked] },
  // Its packages exist only where it is installed, and it is compiled there.
  { files: ['test/app/**/*.ts'], extends: [typescript.configs.disableTypeChecked] },
);
