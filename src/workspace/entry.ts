// From what a user names as the entry to the place where it is.
import { syntaxFindings } from '../check/analyze.js';
import { asError } from '../check/finding.js';
import { shorten } from '../base/wording.js';
import { danglingFinding } from '../check/dangling.js';
import type { Diagnostic } from '../base/diagnostic.js';
import { errorFromDiagnostics, SchemaRefError, usageError } from '../base/error.js';
import { objectOf, type Json } from '../document/value.js';
import { createDocument, isData, withType, type Place } from '../resolve/typed-node.js';
import type { Resolver } from '../resolve/resolver.js';
import type { Site } from '../resolve/reference.js';
import { createView } from '../resolve/document-index.js';
import { Diagnoser } from './diagnose.js';
import type { Entry } from './entry-syntax.js';
import type { Workspace } from './project.js';

/** A place that is in no file, from which to resolve a reference that the user gave. */
export function vantagePoint(
  { registry }: Resolver,
  base: string,
  dialect = registry.defaultDialect(),
  root: Json = objectOf(),
): Place {
  const document = createDocument('', 0, root, [...new Set([base, registry.shelf.rootUri])]);
  const options = { dialect, declared: false, rootType: dialect.schema, dataKeywords: new Set<string>() };
  const view = createView(document, { ...options, dialectOfMetaSchema: () => undefined });
  view.byUri.clear();
  view.root.resource.bases = [base];
  return view.root;
}

/** The error for a reference that the user gave, and so has no line of its own. */
export function unresolvedError(workspace: Workspace, resolver: Resolver, site: Site): SchemaRefError {
  const diagnoser = new Diagnoser(workspace, { resolver });
  const { outcome } = site.outcome.status === 'blocked' ? site.outcome.by : site;
  if (outcome.status === 'unreadable') return unreadableError(workspace, resolver, outcome.path);
  const ref = typeof site.text === 'string' ? site.text : '';
  if (outcome.status !== 'failed') {
    return usageError(`${shorten(ref)} is external, so it is not read.`, 'Remove its prefix from "external".');
  }
  const finding = danglingFinding(site, outcome, resolver.registry);
  const { hint, uri, base, suggestion }: Partial<Diagnostic> = diagnoser.diagnoseOne(asError(finding)) ?? {};
  return new SchemaRefError(outcome.code, finding.message, {
    hint: suggestion ? `Did you mean "${suggestion}"?` : hint,
    ref,
    uri,
    base,
    tried: finding.tried,
  });
}

function unreadableError(workspace: Workspace, resolver: Resolver, path: string): SchemaRefError {
  const findings = syntaxFindings(path, resolver.registry).map(asError);
  return errorFromDiagnostics(new Diagnoser(workspace, { resolver }).diagnose(findings));
}

function rootOfFile(workspace: Workspace, resolver: Resolver, path: string): Place {
  const located = workspace.shelf.locate(path);
  if (located.status === 'outside')
    throw usageError(
      `${path} is outside the root.`,
      'Run the command in its project, or pass --resolve with its folder.',
    );
  if (located.status === 'folder')
    throw usageError(`${path || '.'} is not a file.`, 'Name the schema or API document to start from.');
  if (located.status === 'unstaged') throw usageError(`${path} is not staged.`, `Run: git add ${path}`);
  if (located.status !== 'file')
    throw usageError(
      `${path} does not exist.`,
      located.status === 'case' ? `Did you mean ${located.path}?` : 'Correct the path.',
    );
  const [document] = resolver.registry.documentsOf(located.path);
  if (!document) throw unreadableError(workspace, resolver, located.path);
  return resolver.registry.viewOf(document).root;
}

export function placeOfEntry(workspace: Workspace, resolver: Resolver, entry: Entry): Place {
  const holder =
    'path' in entry ? rootOfFile(workspace, resolver, entry.path) : vantagePoint(resolver, workspace.settings.rootUri);
  let place = holder;
  if ('uri' in entry || entry.fragment !== '') {
    const text = `${'uri' in entry ? entry.uri : ''}#${entry.fragment}`.replace(/#$/, '');
    // An unknown referrer leaves the target the type that its own document gives it.
    const site = resolver.site({
      holder: { ...holder, type: holder.type.dialect.unknown },
      key: '$ref',
      kind: 'ref',
      text,
    });
    if (site.outcome.status !== 'found') throw unresolvedError(workspace, resolver, site);
    place = site.outcome.target;
  }
  const isVague = place.type.kind === 'unknown' || isData(place.type);
  return isVague ? withType(place, place.type.dialect.schema) : place;
}
