import { groupBy, once } from '../base/collections.js';
import type { FindingCode } from '../base/diagnostic.js';
import { formatHint, type Hint } from '../base/hint.js';
import type { Limits } from '../base/limits.js';
import { quote } from '../base/wording.js';
import { checkReference, checkSyntax } from '../check/analyze.js';
import { createCycleFindings, findLoops } from '../check/cycles.js';
import { toErrorFinding, getNodeLocation, getReferenceLocation, type Finding } from '../check/finding.js';
import { describeKind, describeWrongValue } from '../check/kinds.js';
import { checkMergeConflicts } from '../check/merges.js';
import { isApi } from '../dialects/index.js';
import type { NodeType } from '../dialects/types.js';
import { isContainer, type Json } from '../document/value.js';
import { appliesTarget, getTarget, getReferenceText, type Reference } from '../resolve/reference.js';
import type { Resolver } from '../resolve/resolver.js';
import { createChild, getDocument, findNodeAt, getTokens, type TypedNode } from '../resolve/typed-node.js';
import type { DynamicScope, ScopedReference } from './plan/dynamic-scope.js';
import type { AllowedDifferences } from './verify/allowed-differences.js';

export interface EmitContext {
  resolver: Resolver;
  limits: Limits;
  /** The folder, from the root, that relative links in the artifact start from. */
  outputDirectory: string;
  /** Called with the size of the output before it is written out. It may throw. */
  onMeasured(bytes: number): void;
  /** Whether the rules have made this finding less than an error in this file. */
  isTolerated(code: FindingCode, path: string): boolean;
}

export interface EmitResult {
  value: Json;
  /** Findings that did not stop it. */
  findings: Finding[];
  /** The files that it was made from. */
  files: Set<string>;
  allowedDifferences: AllowedDifferences;
}

/** An artifact cannot be made. At least one of the findings is an error. */
export class EmitError extends Error {
  constructor(readonly findings: Finding[]) {
    super(findings[0]?.message);
  }
}

export function createEmitError(code: FindingCode, node: TypedNode, message: string, hint: Hint | string): EmitError {
  return new EmitError([
    { code, message, hint, location: { ...getNodeLocation(node), atKey: true }, severity: 'error' },
  ]);
}

/** A list or a string in the place of an object would make the artifact invalid. Examples are often included so. */
function checkTargetShape(reference: Reference): Finding | undefined {
  const target = appliesTarget(reference) ? getTarget(reference) : undefined;
  const { type } = reference.owner;
  const actual =
    target && (type.kind === 'schema' || type.typicalKeys.length > 0)
      ? describeWrongValue(reference, target)
      : undefined;
  if (!actual) return undefined;
  const message = `${quote(getReferenceText(reference))} stands where ${describeKind(type)} belongs, but leads to ${actual}.`;
  const hint = 'Point it at an object. A file is read as one only if it is JSON or YAML.';
  return {
    code: 'cannot-preserve',
    severity: 'error',
    message,
    hint,
    location: getReferenceLocation(reference),
    reference,
  };
}

/** Under a keyword that no dialect knows, a `$ref` may as well be sample data. */
function addSampleDataHint(finding: Finding): Finding {
  const { owner } = finding.reference ?? {};
  if (owner?.type.kind !== 'unknown' || isApi(owner.type.dialect)) return finding;
  return {
    ...finding,
    hint: `${formatHint(finding.hint ?? '')} If this is sample data, list the keyword that holds it under "dataKeywords" in the config.`.trim(),
  };
}

const REPORTS_NOTHING = (): boolean => false;

function checkReferenceInArtifact(reference: Reference, resolver: Resolver): Finding | undefined {
  const finding = checkTargetShape(reference) ?? checkReference(reference, resolver, REPORTS_NOTHING);
  const { kind, outcome } = reference;
  const dangles = kind !== 'example' && (outcome.status === 'failed' || outcome.status === 'blocked');
  return finding && dangles ? toErrorFinding(addSampleDataHint(finding)) : finding;
}

function getFilePath(node: TypedNode): string {
  return getDocument(node).path;
}

function isDynamic({ kind }: Reference): boolean {
  return kind === 'dynamic';
}

/** The emitters' access to the sources. It keeps track of what they read, and of what is wrong with it. */
export class SourceReader {
  references: Reference[] = [];
  private warnings: Finding[] = [];
  /** The parts of files that went into the artifact. */
  private includedNodes: TypedNode[] = [];
  private readonly typesByTarget = new Map<Json, NodeType>();
  private readonly readAsUnknown = new Set<Json>();

  constructor(readonly context: EmitContext) {}

  /**
   * Runs `read` until it has seen the sources right. A reference can reveal that something under an unknown keyword,
   * which was already read as such, is a schema.
   */
  readUntilStable<Result>(read: () => Result): Result {
    for (;;) {
      this.references = [];
      this.warnings = [];
      this.includedNodes = [];
      this.readAsUnknown.clear();
      const result = read();
      if (![...this.readAsUnknown].some((value) => this.typesByTarget.has(value))) return result;
    }
  }

  /** Notes that the artifact takes in this part of a file. */
  recordIncluded(node: TypedNode): void {
    // A document that was made up for the occasion has no path.
    if (getFilePath(node) !== '') this.includedNodes.push(node);
  }

  readChild(parent: TypedNode, key: string, value: Json): TypedNode {
    const node = createChild(parent, key, value);
    if (node.type.kind !== 'unknown' || !isContainer(value)) return node;
    const type = this.typesByTarget.get(value);
    if (type) node.type = type;
    else this.readAsUnknown.add(value);
    return node;
  }

  /** The references that this object holds. Those in example data are noted but not returned. */
  readReferences(node: TypedNode, scope?: DynamicScope): readonly ScopedReference[] {
    const found = this.context.resolver.resolveReferencesAt(node);
    if (found.length === 0) return found;
    const references = scope && found.some(isDynamic) ? found.map(scope.bind, scope) : found;
    references.forEach(this.recordReference, this);
    return references[0]?.kind === 'example' ? [] : references;
  }

  warn(finding: Finding): void {
    this.warnings.push(finding);
  }

  recordReference(reference: Reference): void {
    this.references.push(reference);
    const { outcome, kind } = reference;
    if (outcome.status !== 'found' || kind === 'example') return;
    const { value, type } = outcome.target;
    if (type.kind !== 'unknown' && isContainer(value)) this.typesByTarget.set(value, type);
  }

  /** Throws if anything that was read stands in the way; otherwise returns the warnings. */
  finishOrThrow(): Pick<EmitResult, 'findings' | 'files'> {
    const { resolver, isTolerated } = this.context;
    const { registry } = resolver;
    const findings = [...this.warnings];
    const unreadable = new Set<string>();
    this.references.forEach((reference) => {
      const { outcome, kind } = reference;
      if (outcome.status === 'unreadable' && kind !== 'example') unreadable.add(outcome.path);
      const finding = checkReferenceInArtifact(reference, resolver);
      if (finding) findings.push(finding);
    });
    for (const path of unreadable) {
      findings.push(...checkSyntax(path, registry).map(toErrorFinding));
    }
    const files = new Set(this.includedNodes.map(getFilePath));
    const partsByFile = once(() => groupBy(this.includedNodes, getFilePath));
    const mayBeFaulty = (path: string): boolean =>
      registry.store.readContent(path).problems.length > 0 || registry.findMergedDocument(path) !== undefined;
    for (const path of [...files].filter(mayBeFaulty)) {
      const parts = partsByFile().get(path) ?? [];
      if (parts.some(({ parent }) => !parent))
        findings.push(...checkMergeConflicts(path, registry).map(toErrorFinding));
      const { unreadablePath: lost } = registry.findMergedDocument(path) ?? {};
      if (lost !== undefined) findings.push(...checkSyntax(lost, registry).map(toErrorFinding));
      for (const finding of checkSyntax(path, registry)) findings.push(...this.rateSyntaxFinding(finding, parts));
    }
    for (const finding of findLoops(this.references).flatMap(createCycleFindings)) {
      findings.push(isTolerated(finding.code, finding.location.path) ? finding : toErrorFinding(finding));
    }
    if (findings.some(({ severity }) => severity === 'error')) throw new EmitError(findings);
    return { findings, files };
  }

  /** A repeated key stops an artifact that takes it in, unless it is an annotation, which validation ignores. */
  private rateSyntaxFinding(finding: Finding, parts: readonly TypedNode[]): Finding[] {
    const { path, tokens } = finding.location;
    if (finding.code !== 'parse-error' || this.context.isTolerated(finding.code, path)) return [finding];
    for (const part of parts) {
      const prefix = getTokens(part);
      if (!prefix.every((token, at) => at >= tokens.length || tokens[at] === token)) continue;
      const holder = tokens.length > prefix.length ? findNodeAt(part, tokens.slice(prefix.length, -1)) : undefined;
      const key = tokens.at(-1) ?? '';
      const { type } = holder ?? part;
      const matters = type.dialect.constraints.has(key) || type.fields.has(key) || /^(?:\$|id$)/.test(key);
      return [{ ...finding, severity: holder && type.kind === 'schema' && !matters ? 'warning' : 'error' }];
    }
    return [];
  }
}
