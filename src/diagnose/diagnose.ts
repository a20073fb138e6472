// Turns findings into diagnostics: with severity, line and column, and a suggestion.
import { compareText, once, remember } from '../base/collections.js';
import { keyOfDiagnostic, type Diagnostic, type Excerpt } from '../base/diagnostic.js';
import { toHintFields } from '../base/hint.js';
import type { Finding, Location } from '../check/finding.js';
import type { Config } from '../config/types.js';
import { configLine } from '../config/write.js';
import type { Position } from '../document/parse/source-map.js';
import { showUri } from '../resolve/describe.js';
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
import { surveyOf, type Survey } from '../workspace/survey.js';
import { historyOf } from './history.js';
import { keyOfReference } from './infer-config/proposal.js';
import { searchRemedies, type Remedy } from './infer-config/search.js';

/** Around the marked range, so that a minified file does not fill the screen. */
const EXCERPT_MARGIN = 80;

/** Each takes as long as the check itself. */
const MOST_TRIALS = 4;

/** What follows the key in `$ref: #/a`. */
const UNQUOTED_FRAGMENT = /^[ \t]*:[ \t]+(#\S+)(?=\s|$)/;

function excerptOf(line: string, start: number, end: number): Excerpt {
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
  survey?: Survey;
  /** Set if these are all that will be diagnosed, and the project may have more. */
  only?: readonly Finding[];
}

export class Diagnoser {
  private readonly resolver: Resolver;
  private readonly history: History;
  private readonly survey: Survey;
  private readonly configLines = new WeakMap<Config, string>();
  private readonly only: ReadonlySet<string> | undefined;

  readonly known = once(() => {
    const { store, source } = this.project;
    const { registry } = this.resolver;
    const files = once(() => [...source.list().files, ...store.discovery().targets]);
    const sources = once(() => [...new Set([...this.survey.files(), ...store.definitionFiles()])].sort());
    const documents = (word = '') =>
      sources()
        .filter((path) => store.mayHold(path, word))
        .flatMap((path) => registry.documentsOf(path));
    return new SuggestionIndex(this.resolver, files, documents, (paths) => this.survey.referencesAround(paths));
  });

  /** Only a check has findings enough to show a convention. */
  private readonly remedies = once((): Remedy[] =>
    this.resolver === this.project.resolver
      ? searchRemedies(this.project, { trials: MOST_TRIALS, isThorough: false, survey: this.survey, only: this.only })
          .remedies
      : [],
  );

  private readonly suggester = once(() => new Suggester(this.resolver, this.known(), this.history));

  constructor(
    private readonly project: Project,
    {
      changes = [],
      before,
      recent,
      resolver = project.resolver,
      survey = surveyOf(project),
      only,
    }: DiagnoseOptions = {},
  ) {
    this.resolver = resolver;
    this.survey = survey;
    this.only = only && new Set(only.flatMap(({ reference }) => (reference ? keyOfReference(reference) : [])));
    this.history = historyOf(project, changes, before, recent);
  }

  /** New ones first, then by file, line and column. A finding that YAML aliases repeat at one place appears once. */
  diagnose(findings: readonly Finding[]): Diagnostic[] {
    this.project.store.heap.beforeDiagnosing(findings.length);
    const unique = new Map<string, Diagnostic>();
    for (const finding of findings) {
      const diagnostic = this.diagnoseOne(finding);
      const key = diagnostic && keyOfDiagnostic(diagnostic);
      if (key && !unique.has(key)) unique.set(key, diagnostic);
    }
    return [...unique.values()].sort(
      (a, b) =>
        Number(a.isNew === false) - Number(b.isNew === false) ||
        compareText(a.file, b.file) ||
        a.line - b.line ||
        a.column - b.column ||
        compareText(a.code, b.code),
    );
  }

  diagnoseOne(finding: Finding): Diagnostic | undefined {
    const { code, message, hint, location, reference, tried, related, cause } = finding;
    const severity = finding.severity ?? this.project.settings.rules.severity(code, location.path);
    if (!severity) return undefined;
    const { line, column, length } = this.rangeOf(location);
    const sourceMap = this.project.store.sourceMap(location.path);
    const text = sourceMap.lineText(line);
    const endColumn = Math.max(Math.min(column + length, text.length + 1), column + 1);
    const span = { file: location.path, line, column, endColumn, pointer: formatPointer(location.tokens) };
    const diagnostic: Diagnostic = { code, severity, message, ...span };
    if (reference) this.describeReference(reference, diagnostic);
    if (reference && !finding.isExplained) this.advise(reference, diagnostic);
    if (hint && diagnostic.hint === undefined) Object.assign(diagnostic, toHintFields(hint));
    if (tried?.length) diagnostic.tried = tried;
    if (related)
      diagnostic.related = related.map((each) => ({
        file: each.location.path,
        ...this.positionOf(each.location),
        message: each.message,
      }));
    if (cause) diagnostic.cause = cause;
    if (finding.isNew !== undefined) diagnostic.isNew = finding.isNew;
    const isReadable = text.trim() !== '' && sourceMap.decoded.fault !== 'binary';
    if (isReadable) diagnostic.excerpt = excerptOf(text, column - 1, endColumn - 1);
    return diagnostic;
  }

  positionOf(location: Location): Position {
    const { line, column } = this.rangeOf(location);
    return { line, column };
  }

  private rangeOf({ path, tokens, documentNumber, offset, atKey }: Location): Position & { length: number } {
    const sourceMap = this.project.store.sourceMap(path);
    if (offset !== undefined) return { ...sourceMap.positionAt(offset), length: 1 };
    const { keyStart, start, end } = sourceMap.spanOf(tokens, documentNumber);
    return atKey
      ? { ...sourceMap.positionAt(keyStart), length: tokens.at(-1)?.length ?? 1 }
      : { ...sourceMap.positionAt(start), length: end - start };
  }

  /** YAML took an unquoted `#/...` for a comment, which is still there to be read. */
  private commentedOut(reference: Reference, { file, line, endColumn }: Diagnostic): Suggestion | undefined {
    const rest = this.project.store
      .sourceMap(file)
      .lineText(line)
      .slice(endColumn - 1);
    const text = UNQUOTED_FRAGMENT.exec(rest)?.[1];
    return text && this.resolver.resolve({ ...reference, text }).status === 'found'
      ? { text, certain: true }
      : undefined;
  }

  private describeReference(reference: Reference, diagnostic: Diagnostic): void {
    const { rootUri } = this.project.settings;
    const { outcome, text, holder } = reference;
    if (typeof text === 'string') diagnostic.ref = text;
    const isBeyondRoot =
      outcome.status === 'failed' &&
      'attempts' in outcome &&
      isFileUri(outcome.uri) &&
      !outcome.uri.startsWith(rootUri);
    if ('uri' in outcome && outcome.uri && !isBeyondRoot) diagnostic.uri = showUri(outcome.uri, rootUri);
    const [base = ''] = holder.resource.bases;
    diagnostic.base = isFileUri(base) ? (holder.resource.id ?? diagnostic.file) : base;
  }

  private advise(reference: Reference, diagnostic: Diagnostic): void {
    const { outcome, text } = reference;
    if (outcome.status !== 'failed' || reference.kind === 'example') return;
    const suggestion =
      text === null ? this.commentedOut(reference, diagnostic) : this.suggester().suggest(reference, outcome);
    // A vendored copy must stay what its host serves.
    const isVendored = isWithin(diagnostic.file, this.project.settings.vendorFolder);
    if (suggestion)
      Object.assign(diagnostic, { suggestion: suggestion.text, fixable: suggestion.certain && !isVendored });
    const key = keyOfReference(reference);
    const remedy = this.remedies().find(({ mended }) => mended.has(key));
    const isUnmapped =
      outcome.code === 'unresolved-document' &&
      !isFileUri(outcome.uri) &&
      outcome.attempts.every(({ step }) => step !== 'map');
    const entry =
      isUnmapped && !remedy && !suggestion?.certain ? this.known().mapEntryFor(reference, outcome.uri) : undefined;
    const advice: Omit<Remedy, 'mended'> | undefined =
      remedy ??
      (entry && { addition: { map: { [entry.prefix]: entry.folder } }, reason: 'A file of that name is here' });
    // Switching the check off is no answer to a reference that has one.
    if (!advice || (suggestion?.certain && advice.addition.external)) return;
    const line = remember(this.configLines, advice.addition, () => configLine(advice.addition));
    Object.assign(diagnostic, toHintFields({ text: `${advice.reason}.`, configLine: line }));
    if (remedy && remedy.mended.size > 1) diagnostic.remedy = line;
    if (suggestion) diagnostic.fixable = false;
  }
}
