// ESLint rules for the imports between files of src/. They count type-only and dynamic imports too, which the rules of
// the import plugins skip.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const SOURCE = resolve(import.meta.dirname, '..', 'src');
const shortName = (file) => relative(SOURCE, file).replaceAll('\\', '/');
const importedFile = (from, specifier) => resolve(dirname(from), specifier).replace(/js$/, 'ts');

/** Makes a rule that reports what `findProblem(importing file, imported file, options)` returns. */
function defineRule(findProblem) {
  const create = (context) => ({
    ':matches(ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration) > .source'(node) {
      const from = context.filename;
      const message = node.value?.startsWith('.') && findProblem(from, importedFile(from, node.value), context.options);
      if (message) context.report({ node, message });
    },
  });
  return { meta: { schema: false }, create };
}

const knownImports = new Map();
function listImports(file) {
  if (!knownImports.has(file)) {
    const { importedFiles } = ts.preProcessFile(existsSync(file) ? readFileSync(file, 'utf8') : '');
    const own = importedFiles.map(({ fileName }) => fileName).filter((name) => name.startsWith('.'));
    knownImports.set(file, new Set(own.map((name) => importedFile(file, name))));
  }
  return knownImports.get(file);
}

function findCycle(from, to) {
  const chains = new Map([[to, [from, to]]]);
  for (const [file, chain] of chains) {
    if (file === from) return `Import cycle: ${chain.map(shortName).join(' → ')}`;
    for (const next of listImports(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
}

/**
 * `layers` is ordered from the bottom up. Directories in a nested array share a level, and may not import each other.
 */
function findUpwardImport(from, to, layers) {
  const [own, other] = [from, to].map((file) => layers.flat().find((name) => shortName(file).startsWith(`${name}/`)));
  const level = (name) => layers.findIndex((each) => [each].flat().includes(name));
  if (shortName(from) === 'index.ts') return;
  if (!own) return 'This folder is in no layer. Add it to LAYERS in eslint.config.js.';
  if (own !== other && level(other) >= level(own)) return `${own}/ must not import ${other}/, which is not below it.`;
}

export default { rules: { 'no-cycle': defineRule(findCycle), 'point-down': defineRule(findUpwardImport) } };
