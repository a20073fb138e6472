// Resolves an entry, and throws an error that explains why if it does not resolve.
import type { Diagnostic } from '../base/diagnostic.js';
import { errorFromDiagnostics, SchemaRefError, usageError } from '../base/error.js';
import { shorten } from '../base/wording.js';
import { syntaxFindings } from '../check/analyze.js';
import { danglingFinding } from '../check/dangling.js';
import { asError } from '../check/finding.js';
import type { Reference } from '../resolve/reference.js';
import type { Resolver } from '../resolve/resolver.js';
import type { TypedNode } from '../resolve/typed-node.js';
import { Diagnoser } from './diagnose.js';
import { detachedNode, nodeNamed, type Entry } from '../workspace/entry.js';
import type { Project } from '../workspace/project.js';

/** The error for a reference that the user gave, and so has no line of its own. */
export function unresolvedError(project: Project, resolver: Resolver, reference: Reference): SchemaRefError {
  const diagnoser = new Diagnoser(project, { resolver });
  const { outcome } = reference.outcome.status === 'blocked' ? reference.outcome.by : reference;
  if (outcome.status === 'unreadable') return unreadableError(project, resolver, outcome.path);
  const ref = typeof reference.text === 'string' ? reference.text : '';
  if (outcome.status !== 'failed') {
    return usageError(`${shorten(ref)} is external, so it is not read.`, 'Remove its prefix from "external".');
  }
  const finding = danglingFinding(reference, outcome, resolver.registry);
  const { hint, hintData, uri, base, suggestion }: Partial<Diagnostic> = diagnoser.diagnoseOne(asError(finding)) ?? {};
  return new SchemaRefError(outcome.code, finding.message, {
    ...(suggestion ? { hint: `Did you mean "${suggestion}"?` } : { hint, hintData }),
    ref,
    uri,
    base,
    tried: finding.tried,
  });
}

function unreadableError(project: Project, resolver: Resolver, path: string): SchemaRefError {
  const findings = syntaxFindings(path, resolver.registry).map(asError);
  return errorFromDiagnostics(new Diagnoser(project, { resolver }).diagnose(findings));
}

function rootOfFile(project: Project, resolver: Resolver, path: string): TypedNode {
  const located = project.store.locate(path);
  if (located.status === 'outside')
    throw usageError(`${path} is outside the root.`, {
      text: 'Run the command in its project, or pass --resolve with its folder.',
      libraryText: 'Set cwd to its project, or pass the option resolve with its folder.',
    });
  if (located.status === 'folder')
    throw usageError(`${path || '.'} is not a file.`, 'Name the schema or API document to start from.');
  if (located.status === 'unstaged') throw usageError(`${path} is not staged.`, `Run: git add ${path}`);
  if (located.status !== 'file')
    throw usageError(
      `${path} does not exist.`,
      located.status === 'case' ? `Did you mean ${located.path}?` : 'Correct the path.',
    );
  const [document] = resolver.registry.documentsOf(located.path);
  if (!document) throw unreadableError(project, resolver, located.path);
  return resolver.registry.indexFor(document).root;
}

export function nodeOfEntry(project: Project, resolver: Resolver, entry: Entry): TypedNode {
  const holder =
    'path' in entry ? rootOfFile(project, resolver, entry.path) : detachedNode(resolver, project.settings.rootUri);
  const found = nodeNamed(holder, resolver, entry);
  if ('outcome' in found) throw unresolvedError(project, resolver, found);
  return found;
}
