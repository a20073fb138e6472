// All output of the Action goes through this file, so that text from the repository cannot act as a workflow command.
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

/** Prints several lines with workflow commands turned off, since any line might start with `::`. */
export function logVerbatim(text: string): void {
  const token = randomUUID();
  process.stdout.write(`::stop-commands::${token}\n${text}::${token}::\n`);
}

export function logAnnotation(diagnostic: Diagnostic, formatPath: (path: string) => string): void {
  process.stdout.write(formatAnnotation(diagnostic, formatPath));
}
