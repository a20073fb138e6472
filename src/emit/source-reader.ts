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
import type { Component } from './place/placement-options.js';
import type { AllowedDifferences } from './verify/allowed-differences.js';

export interface EmitContext {
  resolver: Resolver;
  limits: Limits;
  /** The directory that relative URLs in the artifact start from, relative to the project root. */
  outputDirectory: string;
  /** Called with the size of the output before it is written out. It may throw. */
  onMeasured(bytes: number): void;
  /** Whether the config's rules lower this finding below an error in this file. */
  isTolerated(code: FindingCode, path: string): boolean;
}

export interface EmitResult {
  value: Json;
  /** Findings that did not prevent the artifact, such as warnings. */
  findings: Finding[];
  /** The source files that went into the artifact. */
  files: Set<string>;
  allowedDifferences: AllowedDifferences;
  /** Set for a bundle whose references are all `#/...`. */
  listComponents?: (() => Component[]) | undefined;
}

/** Thrown when an artifact cannot be made. At least one of the findings is an error. */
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

/**
 * Reports a reference to an array or a string where an object belongs, which would make the artifact invalid. Only
 * schemas and objects with known keys are checked, because examples often include such values on purpose.
 */
function checkTargetShape(reference: Reference): Finding | undefined {
  const target = appliesTarget(reference) ? getTarget(reference) : undefined;
  const { type } = reference.owner;
  const actual =
    target && (type.kind === 'schema' || type.typicalKeys.length > 0)
      ? describeWrongValue(reference, target)
      : undefined;
  if (!actual) return undefined;
  const message = `${quote(getReferenceText(reference))} should lead to ${describeKind(type)}, but leads to ${actual}.`;
  const hint = 'Point the reference at an object. Only JSON and YAML files are read as objects.';
  return {
    code: 'cannot-preserve',
    severity: 'error',
    message,
    hint,
    location: getReferenceLocation(reference),
    reference,
  };
}

/** Suggests `dataKeywords` for a broken `$ref` under an unknown keyword, where it may be sample data. */
function addSampleDataHint(finding: Finding): Finding {
  const { owner } = finding.reference ?? {};
  if (owner?.type.kind !== 'unknown' || isApi(owner.type.dialect)) return finding;
  return {
    ...finding,
    hint: `${formatHint(finding.hint ?? '')} If this is sample data, list the keyword that holds it under "dataKeywords" in the config.`.trim(),
  };
}

const REPORTS_NOTHING = (): boolean => false;

/** Checks a reference as `check` does, except that a broken one outside examples is always an error. */
function checkReferenceInArtifact(reference: Reference, resolver: Resolver): Finding | undefined {
  const finding = checkTargetShape(reference) ?? checkReference(reference, resolver, REPORTS_NOTHING);
  const { kind, outcome } = reference;
  const isBroken = kind !== 'example' && (outcome.status === 'failed' || outcome.status === 'blocked');
  return finding && isBroken ? toErrorFinding(addSampleDataHint(finding)) : finding;
}

function getFilePath(node: TypedNode): string {
  return getDocument(node).path;
}

function isDynamic({ kind }: Reference): boolean {
  return kind === 'dynamic';
}

/** Reads the sources for `bundle` and `inline`, and records what was read so that only its problems are reported. */
export class SourceReader {
  references: Reference[] = [];
  private warnings: Finding[] = [];
  /** The source nodes that went into the artifact. */
  private includedNodes: TypedNode[] = [];
  /** The type that a reference gives to its target. Kept across the runs of `readUntilStable`. */
  private readonly typesByTarget = new Map<Json, NodeType>();
  private readonly readAsUnknown = new Set<Json>();

  constructor(readonly context: EmitContext) {}

  /**
   * Repeats `read` until no node was read with the wrong type. A value under an unknown keyword is first read as
   * unknown; if a later reference shows that it is a schema, everything is read again.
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

  recordIncluded(node: TypedNode): void {
    // A synthetic document, which exists only in memory, has no path.
    if (getFilePath(node) !== '') this.includedNodes.push(node);
  }

  /** Creates the node for a member. One under an unknown keyword gets the type that references to it have revealed. */
  readChild(parent: TypedNode, key: string, value: Json): TypedNode {
    const node = createChild(parent, key, value);
    if (node.type.kind !== 'unknown' || !isContainer(value)) return node;
    const type = this.typesByTarget.get(value);
    if (type) node.type = type;
    else this.readAsUnknown.add(value);
    return node;
  }

  /** Records and returns the references of this object. Those in example data are recorded but not returned. */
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

  /** Checks all that was read. Throws if there is an error; otherwise returns the warnings and the source files. */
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
    const getNodesByFile = once(() => groupBy(this.includedNodes, getFilePath));
    const mayHaveErrors = (path: string): boolean =>
      registry.store.readContent(path).problems.length > 0 || registry.findMergedDocument(path) !== undefined;
    for (const path of [...files].filter(mayHaveErrors)) {
      const includedNodes = getNodesByFile().get(path) ?? [];
      if (includedNodes.some(({ parent }) => !parent))
        findings.push(...checkMergeConflicts(path, registry).map(toErrorFinding));
      const { unreadablePath } = registry.findMergedDocument(path) ?? {};
      if (unreadablePath !== undefined) findings.push(...checkSyntax(unreadablePath, registry).map(toErrorFinding));
      for (const finding of checkSyntax(path, registry))
        findings.push(...this.adjustSyntaxSeverity(finding, includedNodes));
    }
    for (const finding of findLoops(this.references).flatMap(createCycleFindings)) {
      findings.push(isTolerated(finding.code, finding.location.path) ? finding : toErrorFinding(finding));
    }
    if (findings.some(({ severity }) => severity === 'error')) throw new EmitError(findings);
    return { findings, files };
  }

  /**
   * Sets the severity of a parse error, such as a repeated key. It is an error inside `includedNodes`, and is left out
   * elsewhere. A repeated annotation of a schema is only a warning, because validation ignores it.
   */
  private adjustSyntaxSeverity(finding: Finding, includedNodes: readonly TypedNode[]): Finding[] {
    const { path, tokens } = finding.location;
    if (finding.code !== 'parse-error' || this.context.isTolerated(finding.code, path)) return [finding];
    for (const included of includedNodes) {
      const prefix = getTokens(included);
      if (!prefix.every((token, index) => index >= tokens.length || tokens[index] === token)) continue;
      const owner = tokens.length > prefix.length ? findNodeAt(included, tokens.slice(prefix.length, -1)) : undefined;
      const key = tokens.at(-1) ?? '';
      const { type } = owner ?? included;
      const affectsValidation = type.dialect.constraints.has(key) || type.fields.has(key) || /^(?:\$|id$)/.test(key);
      return [{ ...finding, severity: owner && type.kind === 'schema' && !affectsValidation ? 'warning' : 'error' }];
    }
    return [];
  }
}
