import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import importRules from './scripts/import-rules.js';

/** From the bottom up. A layer imports only from those before it; the entry points never import each other. */
const LAYERS = [
  'base',
  'uri',
  'document',
  'dialects',
  'resolve',
  'check',
  'suggest',
  'emit',
  'llm/profiles',
  'sources',
  'config',
  'workspace',
  'diagnose',
  'changes',
  'operations',
  'llm/tools',
  'report',
  ['cli', 'action', 'library'],
];
const WITHOUT_IO = LAYERS.slice(0, LAYERS.indexOf('sources'));

const NO_DISPLAY_NAMES = {
  selector:
    ":not(TemplateLiteral) > MemberExpression[property.name='name']:matches([object.name=/^(type|dialect)$/], [object.property.name=/^(type|dialect)$/])",
  message: 'Ask the node type or the dialect for a trait. Its name is for messages.',
};
/** Each package or way out of the process has one owner, so that what guards it cannot be bypassed. */
const OWNED = [
  { name: 'node:child_process', message: 'Call git through sources/git/runner.ts.' },
  { name: 'simple-git', message: 'Call git through sources/git/async-runner.ts.' },
  { name: 'yaml', message: 'It is slow to load. Only the YAML editor, which is loaded on demand, may import it.' },
  { name: 'picomatch', message: 'It is slow to load. Use config/load-picomatch.cts.' },
  { name: 'fast-glob', message: 'It is slow to load. Use sources/load-fast-glob.cts.' },
];
const OWNERS = ['sources/git/*runner.ts', 'document/edit/yaml-editor.ts', '*/load-*.cts'];
const PRINTERS = ['cli/terminal.ts', 'action/log.ts'];

function layerRule(layer, isVerifier) {
  const bans = [];
  if (layer !== 'action') bans.push({ regex: '^@actions', message: 'Only the Action may load its toolkit.' });
  if (isVerifier)
    bans.push({ regex: '^\\.\\.\\u002f[^.]', message: 'The verifier shares no logic with the emitters.' });
  if (WITHOUT_IO.includes(layer)) bans.push({ regex: '^node:', message: 'This layer does no I/O.' });
  const syntax = bans.map(({ regex, message }) => ({ selector: `ImportExpression[source.value=/${regex}/]`, message }));
  if (layer === 'emit' || layer === 'llm/profiles') syntax.push(NO_DISPLAY_NAMES);
  return {
    files: [isVerifier ? 'src/emit/verify/**' : `src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: bans }],
      'no-restricted-syntax': ['error', ...syntax],
      'no-restricted-globals': ['error', ...(WITHOUT_IO.includes(layer) ? ['process', 'Buffer', 'fetch'] : [])],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'build'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.{ts,cts}'],
    extends: [typescript.configs.strict],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { imports: importRules },
    rules: {
      'imports/no-cycle': 'error',
      'imports/point-down': ['error', ...LAYERS],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-call': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  LAYERS.flat().map((layer) => layerRule(layer, false)),
  layerRule('emit', true),
  {
    files: ['src/**'],
    ignores: OWNERS.map((path) => `src/${path}`),
    rules: { '@typescript-eslint/no-restricted-imports': ['error', ...OWNED] },
  },
  {
    files: ['src/**'],
    ignores: PRINTERS.map((path) => `src/${path}`),
    rules: {
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        ...['stdout', 'stderr'].map((property) => ({
          object: 'process',
          property,
          message: 'Print through the terminal or the log, which make text from files harmless.',
        })),
      ],
    },
  },
);
