// Everything that the Action prints goes through here, so that no text from the repository becomes a command.
import { randomUUID } from 'node:crypto';
import * as core from '@actions/core';
import type { Diagnostic } from '../base/diagnostic.js';
import { formatAnnotation } from '../report/annotations.js';
import { escapeUnprintable } from '../report/printable.js';

export function logInfo(text: string): void {
  core.info(`schema-ref: ${escapeUnprintable(text)}`);
}

export function logWarning(text: string): void {
  core.warning(escapeUnprintable(text));
}

export function logError(text: string): void {
  core.error(escapeUnprintable(text));
}

/** For several lines, any of which might start like a workflow command. */
export function logVerbatim(text: string): void {
  const token = randomUUID();
  process.stdout.write(`::stop-commands::${token}\n${text}::${token}::\n`);
}

export function logAnnotation(diagnostic: Diagnostic, showPath: (path: string) => string): void {
  process.stdout.write(formatAnnotation(diagnostic, showPath));
}
