// Follows one reference that the user gives, for `schema-ref resolve`.
import { getNodeLocation } from '../../check/finding.js';
import { isFileUri, normalizeUri, splitFragment } from '../../uri/uri.js';
import type { Json } from '../../document/value.js';
import { formatAttempts, formatUri } from '../../resolve/describe.js';
import type { Attempt } from '../../resolve/reference.js';
import { getDocument, getPointer, type TypedNode } from '../../resolve/typed-node.js';
import { Diagnoser } from '../../diagnose/diagnose.js';
import { resolveEntry, createUnresolvedError } from '../../diagnose/resolve-entry.js';
import { createDetachedNode, type Entry } from '../../workspace/entry.js';
import type { Project } from '../../workspace/project.js';

export interface Trace {
  uri: string;
  /** The base URI in force at the target. */
  base: string;
  /** Null for an official meta-schema and for an external reference. An external reference has no `value` either. */
  file: string | null;
  line: number | null;
  column: number | null;
  pointer: string | null;
  value: Json | undefined;
  tried: string[];
}

/** Returns the node to resolve from: the document that `base` names, with its ids and dialect, or else a bare URI. */
function getStartNode(project: Project, base: Entry): TypedNode {
  const { resolver } = project;
  if ('path' in base) return resolveEntry(project, resolver, base);
  const detached = createDetachedNode(resolver, normalizeUri(base.uri));
  const outcome = resolver.resolve({ owner: detached, key: '$ref', kind: 'ref', text: `${base.uri}#${base.fragment}` });
  return outcome.status === 'found' ? outcome.target : detached;
}

export function traceReference(project: Project, text: string, base: Entry): Trace {
  const { resolver, settings } = project;
  const start = getStartNode(project, base);
  const owner = { ...start, type: start.type.dialect.schema };
  const [uriPart] = splitFragment(text);
  const isInDocument = getDocument(start).path !== '';
  const reference = {
    owner,
    key: '$ref',
    kind: 'ref',
    text: uriPart === '' && !isInDocument ? `${start.resource.bases[0]}${text}` : text,
  } as const;
  const attempts: Attempt[] = [];
  const outcome = resolver.resolve(reference, attempts);
  if (outcome.status !== 'found' && outcome.status !== 'external')
    throw createUnresolvedError(project, resolver, { ...reference, text, outcome });

  const { target } = outcome;
  const [targetBase = outcome.uri] = target?.resource.bases ?? [];
  const isFile = target && outcome.status === 'found';
  return {
    uri: formatUri(outcome.uri, settings.rootUri) + text.slice(uriPart.length),
    base:
      isFile && isFileUri(targetBase) && !targetBase.startsWith(settings.rootUri)
        ? (target.resource.id ?? getDocument(target).path)
        : formatUri(targetBase, settings.rootUri),
    file: isFile ? getDocument(target).path : null,
    ...(isFile ? new Diagnoser(project).getPosition(getNodeLocation(target)) : { line: null, column: null }),
    pointer: target ? getPointer(target) : null,
    value: target?.value,
    tried: formatAttempts(attempts),
  };
}
