// The stage that applies `only` and `hide` to a bundle, and reports at the places in the source files.
import { once } from '../../base/collections.js';
import { createUsageError } from '../../base/error.js';
import { parseSelector, type Selectors } from '../../base/selector.js';
import { quote } from '../../base/wording.js';
import { getNodeLocation, type Finding, type Location } from '../../check/finding.js';
import type { PublishOptions } from '../../config/types.js';
import type { Json } from '../../document/value.js';
import { EmitError, type EmitResult } from '../../emit/source-reader.js';
import type { Part } from '../../emit/subset/part.js';
import type { Conflict } from '../../emit/subset/remover.js';
import { cutSubset, type Subset } from '../../emit/subset/subset.js';
import { loadIsolatedOutput, type IsolatedOutput } from '../../emit/verify/isolated-output.js';
import { verifySubset } from '../../emit/verify/subset.js';
import type { Registry } from '../../resolve/registry.js';
import { getPointer, isApiRoot, type TypedNode } from '../../resolve/typed-node.js';
import { findNearestName } from '../../suggest/typos.js';
import { formatPointer } from '../../uri/json-pointer.js';
import { formatPlace } from '../edit/relocation.js';
import { composePairs, createSourceFinder, type Stage } from './stage.js';

export interface SubsetStage extends Stage {
  /** The subset as a document, for a later stage to read. */
  document: IsolatedOutput;
  /** Moves a finding about `document` to its place in the source files. */
  toSourceFinding(finding: Finding): Finding;
}

const MAX_NEAR_NAMES = 3;

/** Returns the selectors of the options, or `undefined` if there are none. Throws if they cannot apply to the entry. */
export function parseSelectors({ only = [], hide = [] }: PublishOptions, entry: TypedNode): Selectors | undefined {
  if (only.length === 0 && hide.length === 0) return undefined;
  const isApi = isApiRoot(entry) && ['openapi', 'asyncapi'].includes(entry.type.dialect.family);
  if (!isApi && only.length > 0)
    throw createUsageError(
      '"only" selects operations, and the entry is not an OpenAPI or AsyncAPI document.',
      'Use "hide" for a schema.',
    );
  if (!isApi && entry.type.kind !== 'schema')
    throw createUsageError(
      '"hide" applies to an OpenAPI or AsyncAPI document, or to a schema.',
      'Name one of those as the entry.',
    );
  return { only: only.map(parseSelector), hide: hide.map(parseSelector) };
}

function suggestSelectors({ selector, alternatives }: Subset['unused'][number]): string {
  const near: string[] = [];
  while (near.length < Math.min(MAX_NEAR_NAMES, alternatives.length))
    near.push(
      findNearestName(
        selector.text,
        alternatives.filter((text) => !near.includes(text)),
      ) ?? '',
    );
  return near.length > 0 ? `The nearest that would match: ${near.map(quote).join(', ')}.` : 'Correct it, or remove it.';
}

function createConflictFinding({ user, hidden, role }: Conflict, locate: (part: Part) => Location): Finding {
  const [location, hiddenLocation] = [locate(user), locate(hidden)];
  const needer = user.parent && (user === hidden || user.getTarget()) ? locate(user.parent) : location;
  return {
    code: 'cannot-preserve',
    severity: 'error',
    message: `${formatPlace(needer)} stays, but cannot do without ${formatPlace(hiddenLocation)}, which is hidden. That is ${role}.`,
    hint: 'Hide the part that needs it too, or make the hidden part public.',
    location,
    related: [{ location: hiddenLocation, message: 'this is hidden' }],
  };
}

function createRequiredWarning(part: Part, location: Location): Finding {
  const name = part.node.type.isRequestInput
    ? `parameter ${quote(String(part.findValue('name')))}`
    : `property ${quote(part.key)}`;
  return {
    code: 'content-dropped',
    message: `The ${name} is hidden, but a request must have it. A client that follows the artifact cannot send a valid one.`,
    hint: 'Make it optional or public, or hide the operations that need it.',
    location,
  };
}

/** Cuts the subset out of `bundle`, and verifies it. Throws an `EmitError` if that cannot be done. */
export function makeSubset(
  bundle: Stage & EmitResult,
  selectors: Selectors,
  { entry, registry, outputDirectory }: { entry: TypedNode; registry: Registry; outputDirectory: string },
): SubsetStage {
  const load = (value: Json): IsolatedOutput =>
    loadIsolatedOutput(
      value,
      entry,
      bundle.allowedDifferences.dialect,
      registry,
      outputDirectory,
      registry.settings.external,
    );
  const whole = load(bundle.value);
  const components = bundle.listComponents?.() ?? [];
  const { value, conflicts, hiddenRequired, unused } = cutSubset(whole.root, whole.resolver, selectors, components);

  const unmatched = unused.find(({ selector }) => selectors.only.includes(selector));
  if (unmatched)
    throw createUsageError(`No operation matches ${quote(unmatched.selector.text)}.`, suggestSelectors(unmatched));
  const findBundleSource = createSourceFinder(bundle.getPairs, entry);
  const locate = ({ node }: { node: TypedNode }): Location => findBundleSource(getPointer(node));
  if (conflicts.length > 0) throw new EmitError(conflicts.map((conflict) => createConflictFinding(conflict, locate)));

  const document = load(value);
  const verify = (isExhaustive: boolean) => {
    const verified = verifySubset({ whole, subset: document, selectors, components }, isExhaustive);
    if ('kept' in verified) return verified.kept;
    const message = `The subset would not be what its selectors ask for: it ${verified.fault.problem}.`;
    const hint =
      'Hide the whole operation or schema around it. If that does not help, please report this as a bug in schema-ref.';
    throw new EmitError([
      { code: 'cannot-preserve', severity: 'error', message, hint, location: locate(verified.fault) },
    ]);
  };
  verify(false);

  const getPairs = once(() => composePairs(bundle.getPairs(), verify(true)));
  const findSource = createSourceFinder(getPairs, entry);
  const findings = [
    ...bundle.findings,
    ...hiddenRequired.map((part) => createRequiredWarning(part, locate(part))),
    ...unused.map((each): Finding => ({
      code: 'unused-selector',
      message: `${quote(each.selector.text)} hides nothing.`,
      hint: suggestSelectors(each),
      location: { ...getNodeLocation(entry), atKey: true },
    })),
  ];
  const toSourceFinding = ({ reference: _, related: __, ...finding }: Finding): Finding => ({
    ...finding,
    location: findSource(formatPointer(finding.location.tokens)),
  });
  return { value, findings, files: bundle.files, getPairs, document, toSourceFinding };
}

/** Runs a stage that reads the subset, and makes its findings and its pairs refer to the source files. */
export function continueFromSubset(subset: SubsetStage, run: () => Stage): Stage {
  try {
    const stage = run();
    // What the sources say twice, such as keys that are ignored beside a `$ref`, the bundle has reported already.
    const isNew = ({ code }: Finding): boolean => code !== 'ignored-siblings' && code !== 'ref-in-data';
    return {
      value: stage.value,
      findings: [...subset.findings, ...stage.findings.filter(isNew).map(subset.toSourceFinding)],
      files: subset.files,
      getPairs: once(() => composePairs(subset.getPairs(), stage.getPairs())),
    };
  } catch (error) {
    throw error instanceof EmitError ? new EmitError(error.findings.map(subset.toSourceFinding)) : error;
  }
}
