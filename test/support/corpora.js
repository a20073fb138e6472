import fs from 'node:fs';
import path from 'node:path';
import { describe } from 'vitest';
import { Project, project } from './project.js';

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

/** A copy that a test may change. */
export function copyOfCorpus(name) {
  const source = corpus(name);
  return project(Object.fromEntries(jsonFilesIn(source).map((file) => [file, fs.readFileSync(source.path(file))])));
}

export const DIGITALOCEAN_ENTRY = 'specification/DigitalOcean-public.v2.yaml';
