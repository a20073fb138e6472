// How URIs, nodes and lookups are written in messages.
import { uriToPath } from '../uri/paths.js';
import { formatPointer } from '../uri/json-pointer.js';
import { isFileUri } from '../uri/uri.js';
import { IMPLIED_EXTENSIONS } from './prefix-map.js';
import type { Attempt } from './reference.js';
import { getDocument, getTokens, type TypedNode } from './typed-node.js';

/** A file appears as its path from the root, so that nothing depends on where the checkout is. */
export function formatUri(uri: string, rootUri: string): string {
  return isFileUri(uri) ? uriToPath(uri, rootUri) || '.' : uri;
}

export function formatNode(node: TypedNode): string {
  const pointer = formatPointer(getTokens(node));
  return getDocument(node).path + (pointer && `#${pointer}`);
}

const RESULT_LABELS: Record<Attempt['result'], string> = {
  file: 'found',
  missing: 'no such file',
  folder: 'not a regular file',
  case: 'differs in letter case',
  outside: 'outside the root',
  beyond: 'outside the root',
  unstaged: 'exists, but is not staged',
};

function formatAttempt({ step, subject, result }: Attempt): string {
  if (step === 'id') return `id ${subject}: no file declares it`;
  // How far up a path from the file system's root leads depends on the machine.
  const shown = result === 'beyond' ? subject.replace(/^(?:\.\.\/)+/, '…/') : subject;
  return `${step === 'disk' ? 'file' : step} ${shown || '.'}: ${RESULT_LABELS[result]}`;
}

/** One line for each attempt. The extensions that a map implies share the line of their name. */
export function formatAttempts(attempts: readonly Attempt[]): string[] {
  const lines = new Set<string>();
  for (let at = 0; at < attempts.length; at++) {
    const run = attempts.slice(at, at + IMPLIED_EXTENSIONS.length);
    const [first] = run;
    if (!first) break;
    const isMissing = (extension: string, offset: number): boolean =>
      run[offset]?.result === 'missing' && run[offset].subject === first.subject + extension;
    const isRun = IMPLIED_EXTENSIONS.every(isMissing);
    lines.add(formatAttempt(first) + (isRun ? `, nor with ${IMPLIED_EXTENSIONS.slice(1).join(', ')} added` : ''));
    if (isRun) at += run.length - 1;
  }
  return [...lines];
}
