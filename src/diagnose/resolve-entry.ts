// Resolves an entry, and throws an error that explains why if it does not resolve.
import type { Diagnostic } from '../base/diagnostic.js';
import { createErrorFromDiagnostics, createUsageError, SchemaRefError } from '../base/error.js';
import { shorten } from '../base/wording.js';
import { checkSyntax } from '../check/analyze.js';
import { createDanglingFinding } from '../check/dangling.js';
import { toErrorFinding } from '../check/finding.js';
import type { Reference } from '../resolve/reference.js';
import type { Resolver } from '../resolve/resolver.js';
import type { TypedNode } from '../resolve/typed-node.js';
import { createDetachedNode, lookUpEntry, type Entry } from '../workspace/entry.js';
import type { Project } from '../workspace/project.js';
import { Diagnoser } from './diagnose.js';

/** Creates the error for a reference from the command line or a library call, which has no position in a file. */
export function createUnresolvedError(project: Project, resolver: Resolver, reference: Reference): SchemaRefError {
  const diagnoser = new Diagnoser(project, { resolver });
  const { outcome } = reference.outcome.status === 'blocked' ? reference.outcome.by : reference;
  if (outcome.status === 'unreadable') return createUnreadableError(project, resolver, outcome.path);
  const ref = typeof reference.text === 'string' ? reference.text : '';
  if (outcome.status !== 'failed') {
    return createUsageError(`${shorten(ref)} is external, so it is not read.`, 'Remove its prefix from "external".');
  }
  const finding = createDanglingFinding(reference, outcome, resolver.registry);
  const { hint, hintData, uri, base, suggestion }: Partial<Diagnostic> =
    diagnoser.diagnoseOne(toErrorFinding(finding)) ?? {};
  return new SchemaRefError(outcome.code, finding.message, {
    ...(suggestion ? { hint: `Did you mean "${suggestion}"?` } : { hint, hintData }),
    ref,
    uri,
    base,
    tried: finding.tried,
  });
}

function createUnreadableError(project: Project, resolver: Resolver, path: string): SchemaRefError {
  const findings = checkSyntax(path, resolver.registry).map(toErrorFinding);
  return createErrorFromDiagnostics(new Diagnoser(project, { resolver }).diagnose(findings));
}

function requireFileRoot(project: Project, resolver: Resolver, path: string): TypedNode {
  const located = project.store.locate(path);
  if (located.status === 'outside')
    throw createUsageError(`${path} is outside the root.`, {
      text: 'Run the command in its project, or pass --resolve with its folder.',
      libraryText: 'Set cwd to its project, or pass the option resolve with its folder.',
    });
  if (located.status === 'folder')
    throw createUsageError(`${path || '.'} is not a file.`, 'Name the schema or API document to start from.');
  if (located.status === 'unstaged') throw createUsageError(`${path} is not staged.`, `Run: git add ${path}`);
  if (located.status !== 'file')
    throw createUsageError(
      `${path} does not exist.`,
      located.status === 'case' ? `Did you mean ${located.path}?` : 'Correct the path.',
    );
  const [document] = resolver.registry.getDocuments(located.path);
  if (!document) throw createUnreadableError(project, resolver, located.path);
  return resolver.registry.getIndex(document).root;
}

export function resolveEntry(project: Project, resolver: Resolver, entry: Entry): TypedNode {
  const start =
    'path' in entry
      ? requireFileRoot(project, resolver, entry.path)
      : createDetachedNode(resolver, project.settings.rootUri);
  const found = lookUpEntry(start, resolver, entry);
  if ('outcome' in found) throw createUnresolvedError(project, resolver, found);
  return found;
}

/** Like `resolveEntry`, but an official meta-schema is an entry too, although references to it count as external. */
export function resolveEntryOrMetaSchema(project: Project, resolver: Resolver, entry: Entry): TypedNode {
  if ('path' in entry) return resolveEntry(project, resolver, entry);
  const found = lookUpEntry(createDetachedNode(resolver, project.settings.rootUri), resolver, entry);
  if (!('outcome' in found)) return found;
  if (found.outcome.status === 'external' && found.outcome.target) return found.outcome.target;
  throw createUnresolvedError(project, resolver, found);
}
