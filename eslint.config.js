import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the bottom up. A layer imports only from those before it; the entry points come last and never import each other. */
const LAYERS = [
  'base',
  'document',
  'dialects',
  'resolve',
  'check',
  'suggest',
  'emit',
  'sources',
  'config',
  'workspace',
  'changes',
  'operations',
  'report',
];
const ENTRY_POINTS = ['cli', 'action', 'library'];
const WITHOUT_IO = LAYERS.slice(0, LAYERS.indexOf('sources'));

function layerRule(layer) {
  const above = ENTRY_POINTS.includes(layer) ? [] : LAYERS.slice(LAYERS.indexOf(layer) + 1);
  const upward = `^(\\.\\.\\u002f)+(${[...above, ...ENTRY_POINTS.filter((other) => other !== layer)].join('|')})\\u002f`;
  const bans = [{ regex: upward, message: 'Imports point down the layers only.' }];
  if (layer !== 'action') bans.push({ regex: '^@actions', message: 'Only the Action may load its toolkit.' });
  if (WITHOUT_IO.includes(layer)) bans.push({ regex: '^node:', message: 'This layer does no I/O.' });
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: bans }],
      'no-restricted-syntax': [
        'error',
        ...bans.map(({ regex, message }) => ({ selector: `ImportExpression[source.value=/${regex}/]`, message })),
      ],
      'no-restricted-globals': ['error', ...(WITHOUT_IO.includes(layer) ? ['process', 'Buffer', 'fetch'] : [])],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'build'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strict],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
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
  [...LAYERS, ...ENTRY_POINTS].map(layerRule),
);
