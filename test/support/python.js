// Runs the scripts in test/python, which need Pydantic 2, Anthropic's SDK and openapi-core.
import path from 'node:path';
import { describe, expect } from 'vitest';
import { CHECKOUT, Project } from './project.js';

const PYTHON = process.env.SCHEMA_REF_PYTHON;

export function describeWithPython(name, body) {
  describe.skipIf(!PYTHON)(PYTHON ? name : `${name} (set SCHEMA_REF_PYTHON to run)`, body);
}

/** Passes `input` as JSON, and returns the JSON that the script prints. */
export function runPython(script, input = null) {
  const file = path.join('test', 'python', script);
  const { exit, out, err } = new Project(CHECKOUT).spawn(PYTHON, ['-B', file], { input: JSON.stringify(input) });
  expect(exit, err).toBe(0);
  return JSON.parse(out);
}
