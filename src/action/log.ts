// Everything that the Action prints goes through here, so that no text from the repository becomes a command.
import { randomUUID } from 'node:crypto';
import * as core from '@actions/core';
import type { Diagnostic } from '../base/diagnostic.js';
import { annotation } from '../report/annotations.js';
import { printable } from '../report/printable.js';

export function info(text: string): void {
  core.info(`schema-ref: ${printable(text)}`);
}

export function warn(text: string): void {
  core.warning(printable(text));
}

export function fail(text: string): void {
  core.error(printable(text));
}

/** For several lines, any of which might start like a workflow command. */
export function verbatim(text: string): void {
  const token = randomUUID();
  process.stdout.write(`::stop-commands::${token}\n${text}::${token}::\n`);
}

export function annotate(diagnostic: Diagnostic, showPath: (path: string) => string): void {
  process.stdout.write(annotation(diagnostic, showPath));
}
