// Runs whole processes and measures them from outside. Peak memory comes from GNU time.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const CLI = path.resolve(import.meta.dirname, '..', 'dist', 'cli', 'index.js');
export const SCRATCH = fs.mkdtempSync(path.join(os.tmpdir(), 'schema-ref-bench-'));
process.on('exit', () => fs.rmSync(SCRATCH, { recursive: true, force: true }));

// A fixed environment: telemetry and update checks are off, and nothing of the machine's slows Node's start.
const ENV = {
  PATH: process.env.PATH,
  HOME: SCRATCH,
  GITHUB_API_URL: 'http://127.0.0.1:1',
  REDOCLY_TELEMETRY: 'off',
  REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true',
  NO_UPDATE_NOTIFIER: '1',
};

export function git(cwd, ...args) {
  execFileSync('git', ['-c', 'user.name=Benchmark', '-c', 'user.email=bench@example.com', '-c', 'gc.auto=0', ...args], {
    cwd,
    env: ENV,
    stdio: 'ignore',
  });
}

export function writeInto(folder, name, content) {
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  fs.writeFileSync(path.join(folder, name), content);
}

/** The files of a corpus, as `[name, text]`. */
export function corpusFiles(name) {
  if (!process.env.SCHEMA_REF_CORPORA) throw new Error('Set SCHEMA_REF_CORPORA to the folder of the corpora.');
  const folder = path.join(process.env.SCHEMA_REF_CORPORA, name);
  const names = fs.readdirSync(folder, { recursive: true }).filter((file) => /\.(?:json|ya?ml)$/.test(file));
  return names.map((file) => [file, fs.readFileSync(path.join(folder, file), 'utf8')]);
}

export function folderOf(files) {
  const folder = fs.mkdtempSync(path.join(SCRATCH, 'files-'));
  for (const [name, text] of files) writeInto(folder, name, text);
  return folder;
}

export function repositoryOf(files) {
  const folder = folderOf(files);
  for (const args of [['init'], ['add', '-A'], ['commit', '-m', 'start']]) git(folder, ...args);
  return folder;
}

/** `before` prepares the run and is not timed. A run that ends with another code than `exit` is an error. */
export function measure({ cwd, command, exit = 0, before }) {
  before?.();
  const memoryFile = path.join(SCRATCH, 'memory');
  const start = performance.now();
  const { status, stderr } = spawnSync('/usr/bin/time', ['-q', '-f', '%M', '-o', memoryFile, ...command], {
    cwd,
    env: ENV,
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== exit) throw new Error(`${command.join(' ')} ended with ${status}:\n${stderr}`);
  return { seconds, mebibytes: Number(fs.readFileSync(memoryFile, 'utf8')) / 1024 };
}

export function median(numbers) {
  return [...numbers].sort((a, b) => a - b)[Math.floor(numbers.length / 2)];
}

export function summarize(runs) {
  return `${median(runs.map(({ seconds }) => seconds)).toFixed(3)} s, ${Math.round(Math.max(...runs.map(({ mebibytes }) => mebibytes)))} MiB`;
}

export function printMachine() {
  console.log(`${os.availableParallelism()} cores, ${os.cpus()[0].model}, Node ${process.versions.node}\n`);
}
