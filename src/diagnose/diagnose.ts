// Turns findings into diagnostics: with severity, line and column, and a suggestion.
import { compareStrings, getOrInsert, once } from '../base/collections.js';
import { getDiagnosticKey, type Diagnostic, type Excerpt } from '../base/diagnostic.js';
import { formatConfigLine, toHintFields, type Hint, type HintFields } from '../base/hint.js';
import type { Finding, Location } from '../check/finding.js';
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
import { escapeGlob } from '../uri/paths.js';
import { isFileUri } from '../uri/uri.js';
import { createSummary, type ProjectSummary } from '../workspace/project-summary.js';
import type { Project } from '../workspace/project.js';
import { FixJudge } from './fixable.js';
import { createHistory } from './history.js';
import { getReferenceKey } from './infer-config/proposal.js';
import { searchConfigSuggestions, type ConfigSuggestion } from './infer-config/search.js';
import { mergeSubmoduleFindings } from './submodules.js';

/** The characters shown on each side of the marked range, so that a minified file does not fill the screen. */
const EXCERPT_MARGIN = 80;

/** Matches what follows the key in `$ref: #/a`. */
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
  /** Git's recent history, if the caller has read it already. */
  recent?: RecentChanges | undefined;
  /** The project before those changes, which shows what a removed definition contained. */
  before?: Project | undefined;
  /** The resolver that made the findings, if it is not the project's own. */
  resolver?: Resolver;
  summary?: ProjectSummary;
  /** The only findings that will be diagnosed. Config suggestions for the project's others are then not looked for. */
  only?: readonly Finding[];
}

export class Diagnoser {
  private readonly resolver: Resolver;
  private readonly history: History;
  private readonly summary: ProjectSummary;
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

  /** Maps the key of a reference to the setting that explains it. Only a whole check has enough to show a convention. */
  private readonly getConfigSuggestions = once((): Map<string, ConfigSuggestion> => {
    const { project, history, summary, onlyReferenceKeys: only } = this;
    if (this.resolver !== project.resolver) return new Map();
    const { suggestions } = searchConfigSuggestions(project, { purpose: 'hints', history, summary, only });
    // The first suggestion for a reference is the best, so it is added last.
    return new Map(
      suggestions
        .reverse()
        .flatMap((suggestion) =>
          suggestion.explained.map((reference) => [getReferenceKey(reference), suggestion] as const),
        ),
    );
  });

  private readonly configHints = new Map<ConfigSuggestion, HintFields & { remedy?: string }>();

  private readonly getSuggester = once(() => new Suggester(this.resolver, this.getSuggestionIndex(), this.history));

  private readonly getFixJudge = once(
    () => new FixJudge(this.project, this.resolver, this.getSuggester(), this.getSuggestionIndex()),
  );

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

  /** Sorts new findings first, then by file, line and column. A finding that YAML aliases repeat appears once. */
  diagnose(findings: readonly Finding[]): Diagnostic[] {
    this.project.store.heap.beforeDiagnosing(findings.length);
    const unique = new Map<string, Diagnostic>();
    for (const finding of mergeSubmoduleFindings(this.project, findings)) {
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
    if (hint && diagnostic.hint === undefined) Object.assign(diagnostic, toHintFields(this.adaptHint(hint, finding)));
    if (tried?.length) diagnostic.tried = tried;
    if (related)
      diagnostic.related = related.map((place) => ({
        file: place.location.path,
        ...this.getPosition(place.location),
        message: place.message,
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

  /** Makes a hint name the config that is in use, and switch a rule off where an override would switch it on again. */
  private adaptHint(hint: Hint | string, { code, location }: Finding): Hint | string {
    if (typeof hint === 'string' || !hint.setting) return hint;
    const {
      configInUse: config,
      config: { overrides = [] },
    } = this.project.settings;
    const isOverridden =
      'rules' in hint.setting && overrides.some(({ rules }) => rules?.[code] && rules[code] !== 'off');
    const setting = isOverridden
      ? { overrides: [{ files: escapeGlob(location.path), ...hint.setting }] }
      : hint.setting;
    return { ...hint, setting, config };
  }

  /** In `$ref: #/a`, YAML takes the value for a comment. Reads it from the line, and suggests it if it resolves. */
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
    if (suggestion)
      Object.assign(diagnostic, { suggestion: suggestion.text }, this.getFixJudge().judge(reference, suggestion));
    const setting = this.getConfigSuggestions().get(getReferenceKey(reference));
    if (!setting) return;
    // A reference that has a certain fix needs a setting only if that finds the targets of other references too.
    const isLoneGuess = setting.doubt !== undefined && setting.explained.length === 1;
    if (suggestion?.certain && (setting.effect === 'skips' || isLoneGuess)) return;
    Object.assign(
      diagnostic,
      getOrInsert(this.configHints, setting, () => this.createConfigHint(setting)),
    );
    if (suggestion) diagnostic.fixable = false;
  }

  private createConfigHint({
    addition,
    flag,
    reason,
    doubt,
    explained,
  }: ConfigSuggestion): HintFields & { remedy?: string } {
    const hint: Hint = { text: `${reason}.`, setting: addition, flag, config: this.project.settings.configInUse };
    if (doubt !== undefined)
      return toHintFields({ ...hint, text: `A possible cause: ${reason}. ${doubt}`, purpose: 'If it is true' });
    const line = explained.length > 1 ? formatConfigLine(hint) : undefined;
    return { ...toHintFields(hint), ...(line !== undefined && { remedy: line }) };
  }
}
