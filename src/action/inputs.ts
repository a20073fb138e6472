import { getInput } from '@actions/core';
import { createUsageError } from '../base/error.js';

export interface Inputs {
  config: string | undefined;
  workingDirectory: string;
  scope: 'changed' | 'all';
  onlyNew: boolean;
  failOn: 'error' | 'warning' | 'never';
  comment: boolean;
  commentKey: string;
  suggestions: boolean;
  artifacts: 'check' | 'commit' | 'upload' | 'none';
  affected: 'summary' | 'comment' | 'none';
  commitMessage: string;
  artifactName: string;
  retentionDays: number | undefined;
  sarifFile: string | undefined;
  token: string;
}

/** Reads an input that must be one of `choices`. The first choice is the default. */
function readChoice<const Value extends string>(name: string, ...choices: [Value, ...Value[]]): Value {
  const given = getInput(name);
  const value = choices.find((choice) => choice === (given.toLowerCase() || choices[0]));
  if (value !== undefined) return value;
  throw createUsageError(`The input "${name}" is "${given}".`, `It must be one of: ${choices.join(', ')}.`);
}

function readMatchingInput(name: string, pattern: RegExp, expectation: string): string | undefined {
  const given = getInput(name);
  if (given === '' || pattern.test(given)) return given || undefined;
  throw createUsageError(`The input "${name}" is "${given}".`, `It must be ${expectation}.`);
}

export function readInputs(): Inputs {
  const workingDirectory = getInput('working-directory') || '.';
  const config = getInput('config') || undefined;
  const retentionDays = readMatchingInput('retention-days', /^[1-9]\d*$/, 'a whole number of days');
  return {
    config,
    workingDirectory,
    scope: readChoice('scope', 'changed', 'all'),
    onlyNew: readChoice('only-new', 'false', 'true') === 'true',
    failOn: readChoice('fail-on', 'error', 'warning', 'never'),
    comment: readChoice('comment', 'true', 'false') === 'true',
    // Jobs that check different folders must not overwrite each other's comment.
    commentKey:
      getInput('comment-key') ||
      [workingDirectory, config].filter((part) => part && part !== '.').join(' ') ||
      'default',
    suggestions: readChoice('suggestions', 'false', 'true') === 'true',
    artifacts: readChoice('artifacts', 'check', 'commit', 'upload', 'none'),
    affected: readChoice('affected', 'summary', 'comment', 'none'),
    commitMessage: getInput('commit-message') || 'Update generated schemas',
    artifactName:
      readMatchingInput('artifact-name', /^[^":<>|*?\\/\r\n]+$/, 'a name without " : < > | * ? \\ or /') ?? 'schemas',
    retentionDays: retentionDays === undefined ? undefined : Number(retentionDays),
    sarifFile: getInput('sarif-file') || undefined,
    token: getInput('token'),
  };
}
