// Decides whether `--fix` may apply a suggestion. The suggester has judged the target; this judges the effect of the
// edit. It reads only what the fix leads to, so that every report can afford it.
import { getOrInsert } from '../base/collections.js';
import { toHintFields, type HintFields } from '../base/hint.js';
import { findCycles } from '../check/cycles.js';
import { getReferenceLocation } from '../check/finding.js';
import type { Json } from '../document/value.js';
import { getTarget, type Reference } from '../resolve/reference.js';
import type { Resolver } from '../resolve/resolver.js';
import { Traversal } from '../resolve/traversal.js';
import { getDocument, type Document, type TypedNode } from '../resolve/typed-node.js';
import { DiskSource } from '../sources/disk.js';
import { findOtherBase, getRelativePathOf } from '../suggest/other-base.js';
import type { Suggester, Suggestion } from '../suggest/suggester.js';
import type { SuggestionIndex } from '../suggest/suggestion-index.js';
import { escapeGlob, isWithin, joinPath } from '../uri/paths.js';
import type { Project } from '../workspace/project.js';

/** A YAML anchor just before a value, as in `$ref: &name a.json`. */
const ANCHOR_BEFORE_VALUE = /[\s,[{]&([^\s,[\]{}]+)\s+$/;

export class FixJudge {
  private readonly otherBases = new Map<Document, { directory: string | undefined }>();
  /** The owners of the references that would be part of a forbidden cycle once every fix is applied. */
  private readonly ownersInCycles = new Set<Json>();
  /** The references that `traversal` has met since the last search for cycles, with their fixes applied. */
  private readonly unsearched: Reference[] = [];
  private readonly fixedReferences = new Set<Reference>();
  private readonly traversal: Traversal;

  constructor(
    private readonly project: Project,
    private readonly resolver: Resolver,
    private readonly suggester: Suggester,
    private readonly index: SuggestionIndex,
  ) {
    this.traversal = new Traversal(resolver, { onReference: (reference) => this.recordAsFixed(reference) });
  }

  /** Returns the fields for the diagnostic. There is a hint if a setting would do instead of the fix. */
  judge(reference: Reference, suggestion: Suggestion): { fixable: boolean } & Partial<HintFields> {
    if (!suggestion.certain || !this.canEdit(reference)) return { fixable: false };
    const base = suggestion.isInferred ? this.findOtherBase(reference) : undefined;
    if (base !== undefined) {
      const { store, settings } = this.project;
      if (store.locate(joinPath(base, getRelativePathOf(reference) ?? '')).status !== 'file') return { fixable: false };
      const hint = toHintFields({
        text: `The paths in this file resolve from ${base || 'the project root'}, so they may be right.`,
        purpose: 'If they are',
        setting: { overrides: [{ files: escapeGlob(getDocument(reference.owner).path), base: base || '.' }] },
        config: settings.configInUse,
      });
      return { fixable: false, ...hint };
    }
    const fixed = this.resolver.toReference({ ...reference, text: suggestion.text });
    return { fixable: !(suggestion.isInferred && this.leadsToUncheckedErrors(fixed)) && !this.closesCycle(fixed) };
  }

  private canEdit(reference: Reference): boolean {
    const { settings, source } = this.project;
    const { path } = getDocument(reference.owner);
    // A work tree reads a file from git only if a sparse checkout leaves it out.
    const isCheckedOut = !(source instanceof DiskSource) || source.getBlobId(path) === undefined;
    // A vendored copy must stay what its host serves.
    return isCheckedOut && !isWithin(path, settings.vendorDirectory) && !this.sharesTextWithData(reference);
  }

  /** Whether a YAML alias repeats the text of the reference somewhere other than under a `$ref`. */
  private sharesTextWithData(reference: Reference): boolean {
    const { path, tokens, documentNumber } = getReferenceLocation(reference);
    const sourceMap = this.project.store.getSourceMap(path);
    const { text } = sourceMap.decoded;
    const { keyStart, start, end } = sourceMap.getSpan(tokens, documentNumber);
    const anchor =
      text[start] === '*' ? text.slice(start + 1, end) : ANCHOR_BEFORE_VALUE.exec(text.slice(keyStart, start))?.[1];
    if (anchor === undefined) return false;
    const uses = Array.from(text.matchAll(/(\$ref["']?: +)?[&*]([^\s,[\]{}]+)/g));
    return uses.some(([, refKey, name]) => name === anchor && refKey === undefined);
  }

  private findOtherBase(reference: Reference): string | undefined {
    if (getRelativePathOf(reference) === undefined) return undefined;
    const { document, root } = reference.owner.resource.index;
    const search = () => ({ directory: findOtherBase(this.listReferencesIn(root), this.index) });
    return getOrInsert(this.otherBases, document, search).directory;
  }

  /** Whether the target has broken references that no check has reported, because `include` leaves its file out. */
  private leadsToUncheckedErrors(fixed: Reference): boolean {
    const target = getTarget(fixed);
    if (!target) return false;
    const { path } = getDocument(target);
    const { settings, store } = this.project;
    if (settings.isIncluded(path) || !store.getDiscovery().isReported(path)) return false;
    if (this.project.getGraph().files.has(path)) return false;
    return this.listReferencesIn(target).some(({ kind, outcome }) => kind !== 'example' && outcome.status === 'failed');
  }

  private listReferencesIn(node: TypedNode): Reference[] {
    const references: Reference[] = [];
    new Traversal(this.resolver, {
      shouldFollow: (_, reference) => reference === undefined,
      onReference: (reference) => references.push(reference),
    }).run([node]);
    return references;
  }

  /**
   * Whether the fix would make a schema extend itself, or make it recursive where that is an error. The traversal is
   * shared between calls: what an earlier one has visited cannot lead to what is new, so no cycle spans two of them.
   */
  private closesCycle(fixed: Reference): boolean {
    const target = getTarget(fixed);
    this.traversal.run(target ? [target] : []);
    for (const { isLoop, members } of findCycles(this.unsearched.splice(0))) {
      // Recursion that is there without any fix has been reported already.
      if (!isLoop && findCycles(members.filter((member) => !this.fixedReferences.has(member))).length > 0) continue;
      for (const { owner } of members) {
        const severity = this.project.settings.rules.getSeverity('recursive-ref', getDocument(owner).path);
        if (isLoop || severity === 'error') this.ownersInCycles.add(owner.value);
      }
    }
    return this.ownersInCycles.has(fixed.owner.value);
  }

  /** Two fixes may close a cycle only together, so the traversal follows each broken reference as if it were fixed. */
  private recordAsFixed(reference: Reference): void {
    const { outcome, kind } = reference;
    const suggestion =
      outcome.status === 'failed' && kind !== 'example' ? this.suggester.suggest(reference, outcome) : undefined;
    const fixed = suggestion?.certain ? this.resolver.toReference({ ...reference, text: suggestion.text }) : undefined;
    const target = fixed && getTarget(fixed);
    if (target) this.traversal.add(target);
    if (fixed) this.fixedReferences.add(fixed);
    this.unsearched.push(fixed ?? reference);
  }
}
