import fs from 'node:fs';
import path from 'node:path';
import { describe } from 'vitest';
import { Project, project, sharedProject } from './project.js';

const FOLDER = process.env.SCHEMA_REF_CORPORA;

/** Tests that need the public repositories and suites. They show as skipped without SCHEMA_REF_CORPORA. */
export function describeWithCorpora(name, body) {
  describe.skipIf(!FOLDER)(FOLDER ? name : `${name} (set SCHEMA_REF_CORPORA to run)`, body);
}

export function corpus(name) {
  return new Project(path.resolve(FOLDER, name));
}

export function jsonFilesIn(folder) {
  return fs
    .readdirSync(folder.root, { recursive: true })
    .filter((name) => /\.(?:json|ya?ml)$/.test(name))
    .sort();
}

function filesOf(name) {
  const source = corpus(name);
  return Object.fromEntries(jsonFilesIn(source).map((file) => [file, fs.readFileSync(source.path(file))]));
}

/** A copy that a test may change. */
export function copyOfCorpus(name) {
  return project(filesOf(name));
}

/** A copy outside any git repository, for tests that only read. */
export function sharedCorpus(name) {
  return sharedProject(name, (folder) => folder.write(filesOf(name)));
}

export const DIGITALOCEAN_ENTRY = 'specification/DigitalOcean-public.v2.yaml';
