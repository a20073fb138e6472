// Formats URIs, nodes and lookup attempts for messages.
import { uriToPath } from '../uri/paths.js';
import { formatPointer } from '../uri/json-pointer.js';
import { isFileUri } from '../uri/uri.js';
import { IMPLIED_EXTENSIONS } from './prefix-map.js';
import type { Attempt } from './reference.js';
import { getDocument, getTokens, type TypedNode } from './typed-node.js';

/** Shows a `file:` URI as a path from the project root, so that messages do not depend on where the checkout is. */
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
  'missing-outside': 'outside the root',
  unstaged: 'exists, but is not staged',
};

function formatAttempt({ step, subject, result }: Attempt): string {
  if (step === 'id') return `id ${subject}: no file declares it`;
  // `../../../a.json` is shown as `…/a.json`. For an absolute path, the number of `../` depends on the machine.
  const shown = result === 'missing-outside' ? subject.replace(/^(?:\.\.\/)+/, '…/') : subject;
  return `${step === 'disk' ? 'file' : step} ${shown || '.'}: ${RESULT_LABELS[result]}`;
}

/** Formats one line per attempt. Attempts that differ only in an extension that `map` adds share one line. */
export function formatAttempts(attempts: readonly Attempt[]): string[] {
  const lines = new Set<string>();
  for (let index = 0; index < attempts.length; index++) {
    const group = attempts.slice(index, index + IMPLIED_EXTENSIONS.length);
    const [first] = group;
    if (!first) break;
    const isMissing = (extension: string, offset: number): boolean =>
      group[offset]?.result === 'missing' && group[offset].subject === first.subject + extension;
    const areAllMissing = IMPLIED_EXTENSIONS.every(isMissing);
    lines.add(
      formatAttempt(first) + (areAllMissing ? `, nor with ${IMPLIED_EXTENSIONS.slice(1).join(', ')} added` : ''),
    );
    if (areAllMissing) index += group.length - 1;
  }
  return [...lines];
}
