// Turns findings into diagnostics: with severity, line and column, and a suggestion.
import { compareStrings, once, getOrInsert } from '../base/collections.js';
import { getDiagnosticKey, type Diagnostic, type Excerpt } from '../base/diagnostic.js';
import { toHintFields } from '../base/hint.js';
import type { Finding, Location } from '../check/finding.js';
import type { Config } from '../config/types.js';
import { formatConfigLine } from '../config/write.js';
import type { Position } from '../document/parse/source-map.js';
import { formatUri } from '../resolve/describe.js';
import type { Reference } from '../resolve/reference.js';
import type { Resolver } from '../resolve/resolver.js';
import type { Change } from '../sources/git/output.js';
import type { RecentChanges } from '../sources/git/recent.js';
import type { History } from '../suggest/history.js';
import { Suggester, type Suggestion } from '../suggest/suggester.js';
import { SuggestionIndex } from '../suggest/suggestion-index.js';
import { formatPointer } from '../uri/json-pointer.js';
import { isWithin } from '../uri/paths.js';
import { isFileUri } from '../uri/uri.js';
import type { Project } from '../workspace/project.js';
import { createSummary, type ProjectSummary } from '../workspace/project-summary.js';
import { createHistory } from './history.js';
import { getReferenceKey } from './infer-config/proposal.js';
import { searchConfigSuggestions, type ConfigSuggestion } from './infer-config/search.js';

/** Around the marked range, so that a minified file does not fill the screen. */
const EXCERPT_MARGIN = 80;

/** Each takes as long as the check itself. */
const MAX_CONFIG_TRIALS = 4;

/** What follows the key in `$ref: #/a`. */
const UNQUOTED_FRAGMENT = /^[ \t]*:[ \t]+(#\S+)(?=\s|$)/;

function createExcerpt(line: string, start: number, end: number): Excerpt {
  const from = Math.max(0, start - EXCERPT_MARGIN);
  const marked = Math.min(end, start + 2 * EXCERPT_MARGIN);
  const to = Math.min(line.length, marked + EXCERPT_MARGIN);
  const [before, after] = [from > 0 ? '…' : '', to < line.length ? '…' : ''];
  const shift = before.length - from;
  return { text: before + line.slice(from, to) + after, start: start + shift, end: marked + shift };
}

export interface DiagnoseOptions {
  /** The changes under review, whose renames explain dangling references. */
  changes?: readonly Change[];
  /** Set if git has been asked already. */
  recent?: RecentChanges | undefined;
  /** The project before those changes, which shows what a lost definition held. */
  before?: Project | undefined;
  /** The resolver that made the findings, if it is not the project's own. */
  resolver?: Resolver;
  summary?: ProjectSummary;
  /** Set if these are all that will be diagnosed, and the project may have more. */
  only?: readonly Finding[];
}

export class Diagnoser {
  private readonly resolver: Resolver;
  private readonly history: History;
  private readonly summary: ProjectSummary;
  private readonly configLines = new WeakMap<Config, string>();
  private readonly onlyReferenceKeys: ReadonlySet<string> | undefined;

  readonly getSuggestionIndex = once(() => {
    const { store, source } = this.project;
    const { registry } = this.resolver;
    const files = once(() => [...source.list().files, ...store.getDiscovery().targets]);
    const sources = once(() => [...new Set([...this.summary.listFiles(), ...store.listDefinitionFiles()])].sort());
    const documents = (word = '') =>
      sources()
        .filter((path) => store.mayContainWord(path, word))
        .flatMap((path) => registry.getDocuments(path));
    return new SuggestionIndex(this.resolver, files, documents, (paths) => this.summary.listReferencesAround(paths));
  });

  /** Only a check has findings enough to show a convention. */
  private readonly getConfigSuggestions = once((): ConfigSuggestion[] =>
    this.resolver === this.project.resolver
      ? searchConfigSuggestions(this.project, {
          maxTrials: MAX_CONFIG_TRIALS,
          isThorough: false,
          summary: this.summary,
          only: this.onlyReferenceKeys,
        }).suggestions
      : [],
  );

  private readonly getSuggester = once(() => new Suggester(this.resolver, this.getSuggestionIndex(), this.history));

  constructor(
    private readonly project: Project,
    {
      changes = [],
      before,
      recent,
      resolver = project.resolver,
      summary = createSummary(project),
      only,
    }: DiagnoseOptions = {},
  ) {
    this.resolver = resolver;
    this.summary = summary;
    this.onlyReferenceKeys =
      only && new Set(only.flatMap(({ reference }) => (reference ? getReferenceKey(reference) : [])));
    this.history = createHistory(project, changes, before, recent);
  }

  /** New ones first, then by file, line and column. A finding that YAML aliases repeat at one place appears once. */
  diagnose(findings: readonly Finding[]): Diagnostic[] {
    this.project.store.heap.beforeDiagnosing(findings.length);
    const unique = new Map<string, Diagnostic>();
    for (const finding of findings) {
      const diagnostic = this.diagnoseOne(finding);
      const key = diagnostic && getDiagnosticKey(diagnostic);
      if (key && !unique.has(key)) unique.set(key, diagnostic);
    }
    return [...unique.values()].sort(
      (a, b) =>
        Number(a.isNew === false) - Number(b.isNew === false) ||
        compareStrings(a.file, b.file) ||
        a.line - b.line ||
        a.column - b.column ||
        compareStrings(a.code, b.code),
    );
  }

  diagnoseOne(finding: Finding): Diagnostic | undefined {
    const { code, message, hint, location, reference, tried, related, cause } = finding;
    const severity = finding.severity ?? this.project.settings.rules.getSeverity(code, location.path);
    if (!severity) return undefined;
    const { line, column, length } = this.getRange(location);
    const sourceMap = this.project.store.getSourceMap(location.path);
    const text = sourceMap.getLineText(line);
    const endColumn = Math.max(Math.min(column + length, text.length + 1), column + 1);
    const span = { file: location.path, line, column, endColumn, pointer: formatPointer(location.tokens) };
    const diagnostic: Diagnostic = { code, severity, message, ...span };
    if (reference) this.addReferenceFields(reference, diagnostic);
    if (reference && !finding.isExplained) this.addSuggestions(reference, diagnostic);
    if (hint && diagnostic.hint === undefined) Object.assign(diagnostic, toHintFields(hint));
    if (tried?.length) diagnostic.tried = tried;
    if (related)
      diagnostic.related = related.map((each) => ({
        file: each.location.path,
        ...this.getPosition(each.location),
        message: each.message,
      }));
    if (cause) diagnostic.cause = cause;
    if (finding.isNew !== undefined) diagnostic.isNew = finding.isNew;
    const isReadable = text.trim() !== '' && sourceMap.decoded.fault !== 'binary';
    if (isReadable) diagnostic.excerpt = createExcerpt(text, column - 1, endColumn - 1);
    return diagnostic;
  }

  getPosition(location: Location): Position {
    const { line, column } = this.getRange(location);
    return { line, column };
  }

  private getRange({ path, tokens, documentNumber, offset, atKey }: Location): Position & { length: number } {
    const sourceMap = this.project.store.getSourceMap(path);
    if (offset !== undefined) return { ...sourceMap.getPosition(offset), length: 1 };
    const { keyStart, start, end } = sourceMap.getSpan(tokens, documentNumber);
    return atKey
      ? { ...sourceMap.getPosition(keyStart), length: tokens.at(-1)?.length ?? 1 }
      : { ...sourceMap.getPosition(start), length: end - start };
  }

  /** YAML took an unquoted `#/...` for a comment, which is still there to be read. */
  private suggestQuoting(reference: Reference, { file, line, endColumn }: Diagnostic): Suggestion | undefined {
    const rest = this.project.store
      .getSourceMap(file)
      .getLineText(line)
      .slice(endColumn - 1);
    const text = UNQUOTED_FRAGMENT.exec(rest)?.[1];
    return text && this.resolver.resolve({ ...reference, text }).status === 'found'
      ? { text, certain: true }
      : undefined;
  }

  private addReferenceFields(reference: Reference, diagnostic: Diagnostic): void {
    const { rootUri } = this.project.settings;
    const { outcome, text, owner } = reference;
    if (typeof text === 'string') diagnostic.ref = text;
    const isBeyondRoot =
      outcome.status === 'failed' &&
      'attempts' in outcome &&
      isFileUri(outcome.uri) &&
      !outcome.uri.startsWith(rootUri);
    if ('uri' in outcome && outcome.uri && !isBeyondRoot) diagnostic.uri = formatUri(outcome.uri, rootUri);
    const [base = ''] = owner.resource.bases;
    diagnostic.base = isFileUri(base) ? (owner.resource.id ?? diagnostic.file) : base;
  }

  private addSuggestions(reference: Reference, diagnostic: Diagnostic): void {
    const { outcome, text } = reference;
    if (outcome.status !== 'failed' || reference.kind === 'example') return;
    const suggestion =
      text === null ? this.suggestQuoting(reference, diagnostic) : this.getSuggester().suggest(reference, outcome);
    // A vendored copy must stay what its host serves.
    const isVendored = isWithin(diagnostic.file, this.project.settings.vendorDirectory);
    if (suggestion)
      Object.assign(diagnostic, { suggestion: suggestion.text, fixable: suggestion.certain && !isVendored });
    const key = getReferenceKey(reference);
    const remedy = this.getConfigSuggestions().find(({ fixedKeys }) => fixedKeys.has(key));
    const isUnmapped =
      outcome.code === 'unresolved-document' &&
      !isFileUri(outcome.uri) &&
      outcome.attempts.every(({ step }) => step !== 'map');
    const entry =
      isUnmapped && !remedy && !suggestion?.certain
        ? this.getSuggestionIndex().proposeMapEntry(reference, outcome.uri)
        : undefined;
    const advice: Omit<ConfigSuggestion, 'fixedKeys'> | undefined =
      remedy ??
      (entry && { addition: { map: { [entry.prefix]: entry.directory } }, reason: 'A file of that name is here' });
    // Switching the check off is no answer to a reference that has one.
    if (!advice || (suggestion?.certain && advice.addition.external)) return;
    const line = getOrInsert(this.configLines, advice.addition, () => formatConfigLine(advice.addition));
    Object.assign(diagnostic, toHintFields({ text: `${advice.reason}.`, configLine: line }));
    if (remedy && remedy.fixedKeys.size > 1) diagnostic.remedy = line;
    if (suggestion) diagnostic.fixable = false;
  }
}
