// Builds into a temporary directory, and fails if any generated file in the checkout differs, is missing or is left
// over.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const checkout = resolve(import.meta.dirname, '..');

function generatedFiles(folder) {
  const names = [
    'config.schema.json',
    'src/config/types.ts',
    ...readdirSync(join(folder, 'dist'), { recursive: true }).map((name) => join('dist', name)),
  ];
  return new Map(
    names
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [name, readFileSync(join(folder, name))]),
  );
}

const fresh = mkdtempSync(join(tmpdir(), 'schema-ref-dist-'));
try {
  execFileSync(process.execPath, [join(checkout, 'scripts', 'package.js'), fresh], { stdio: 'inherit' });
  const [present, built] = [generatedFiles(checkout), generatedFiles(fresh)];
  const names = [...new Set([...present.keys(), ...built.keys()])].sort();
  const wrong = names.filter((name) => !present.has(name) || !built.get(name)?.equals(present.get(name)));
  for (const name of wrong)
    console.error(`${built.has(name) ? (present.has(name) ? 'differs' : 'missing') : 'left over'}: ${name}`);
  console.log(
    wrong.length > 0
      ? 'Run "npm run package" and commit the result.'
      : `All ${names.length} generated files match the source.`,
  );
  process.exitCode = wrong.length > 0 ? 1 : 0;
} finally {
  rmSync(fresh, { recursive: true, force: true });
}
