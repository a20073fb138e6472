// Runs the built command on a copy of examples/. Needs neither node_modules nor git.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const checkout = path.resolve(import.meta.dirname, '..');
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'schema-ref-smoke-'));
const root = path.join(scratch, 'bücher und mehr');
fs.cpSync(path.join(checkout, 'examples'), root, { recursive: true });

function expectExit(exit, ...args) {
  // Capture the output in a file, since Wine has no working pipes.
  const log = path.join(scratch, 'log');
  const output = fs.openSync(log, 'w');
  const { status } = spawnSync(process.execPath, [path.join(checkout, 'dist', 'cli', 'index.js'), ...args], {
    cwd: root,
    stdio: ['ignore', output, output],
  });
  fs.closeSync(output);
  assert.equal(status, exit, `schema-ref ${args.join(' ')}\n${fs.readFileSync(log, 'utf8')}`);
  console.log(`ok  schema-ref ${args.join(' ')}`);
}

try {
  expectExit(0, 'check');
  expectExit(0, 'build', '--check');
  fs.rmSync(path.join(root, 'generated'), { recursive: true });
  expectExit(0, 'build');
  expectExit(0, 'inline', path.join('schemas', 'order.json'), '-o', path.join(scratch, 'order.json'));
  expectExit(0, 'mv', path.join('api', 'paths'), path.join('api', 'routes'));
  expectExit(0, 'check');
  // Rename in two steps, since Wine ignores a rename that changes only letter case.
  fs.renameSync(path.join(root, 'api', 'introduction.md'), path.join(root, 'api', 'between'));
  fs.renameSync(path.join(root, 'api', 'between'), path.join(root, 'api', 'Introduction.md'));
  expectExit(1, 'check');
  expectExit(0, 'check', '--fix');
  if (process.platform === 'win32') {
    // A git.exe inside the repository must never run. This one is a copy of Node, so `git ls-files` would run the
    // script named ls-files, which leaves a marker file.
    fs.copyFileSync(process.execPath, path.join(root, 'git.exe'));
    fs.writeFileSync(path.join(root, 'ls-files'), "require('fs').writeFileSync('was-run', '')");
    fs.mkdirSync(path.join(root, '.git', 'objects'), { recursive: true });
    fs.mkdirSync(path.join(root, '.git', 'refs'));
    fs.writeFileSync(path.join(root, '.git', 'HEAD'), 'ref: refs/heads/main\n');
    expectExit(0, 'check');
    assert.ok(!fs.existsSync(path.join(root, 'was-run')), "The repository's git.exe was run.");
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
