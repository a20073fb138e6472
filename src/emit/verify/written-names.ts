// Checks the names that an API writes as values: a link's `operationId`, a channel's `servers` and a tag's `parent`.
// As the specifications recommend, a name is looked up in the entry first, and then in the other API documents.
import { getOrInsert } from '../../base/collections.js';
import { quote } from '../../base/wording.js';
import { getNodeLocation, type Finding } from '../../check/finding.js';
import { isJsonEqual } from '../../document/value.js';
import { ApiObjects, listWrittenNames, type WrittenName } from '../../resolve/api-objects.js';
import { formatNode } from '../../resolve/describe.js';
import type { Resolver } from '../../resolve/resolver.js';
import { getDocument, isApiRoot, type TypedNode } from '../../resolve/typed-node.js';
import type { IsolatedOutput } from './isolated-output.js';

function listRequiredNames({ nodes }: ApiObjects): WrittenName[] {
  return nodes.flatMap(listWrittenNames).filter(({ mustExist }) => mustExist);
}

function describeName({ kind, name }: WrittenName): string {
  return `the ${kind} ${quote(name)}`;
}

function createFinding(written: WrittenName, severity: 'error' | 'warning', problem: string, hint: string): Finding {
  const message = `${quote(written.key)} names ${describeName(written)}, ${problem}.`;
  return { code: 'cannot-preserve', severity, message, hint, location: getNodeLocation(written.owner, written.key) };
}

function reportLostTarget(written: WrittenName, target: TypedNode): Finding {
  const hint =
    written.kind === 'operation'
      ? "Add that operation's path to the entry, or remove the link."
      : `Add that ${written.kind} to the entry, or remove its name here.`;
  return createFinding(written, 'error', `which is at ${formatNode(target)} and would not be in the artifact`, hint);
}

function reportUnknownName(written: WrittenName): Finding {
  const hint = `Correct the name, or add the ${written.kind} to the entry.`;
  return createFinding(written, 'warning', 'which neither the sources nor the artifact have', hint);
}

function reportAmbiguousName(written: WrittenName, other: TypedNode): Finding {
  const problem = `which in the artifact is the entry's, and not the one at ${formatNode(other)}`;
  return createFinding(written, 'warning', problem, 'If the other one is meant, rename it and add it to the entry.');
}

/**
 * Returns an error for each name whose target the artifact has lost. A name that had no target in the sources either
 * gets a warning, and so does an operation's name that two documents give to different operations.
 */
export function checkWrittenNames(entry: TypedNode, resolver: Resolver, output: IsolatedOutput): Finding[] {
  if (!isApiRoot(entry)) return [];
  const artifact = new ApiObjects(output.root, output.resolver);
  const keptNames = new Set(listRequiredNames(artifact).map(describeName));
  if (keptNames.size === 0) return [];
  const sources = new ApiObjects(entry, resolver);
  const apis = new Map([[getDocument(entry), sources]]);
  const findIn = (root: TypedNode, { kind, name }: WrittenName): TypedNode | undefined =>
    getOrInsert(apis, getDocument(root), () => new ApiObjects(root, resolver)).find(kind, name);
  const reachedRoots = [...new Set(sources.nodes.map(({ resource }) => resource.index.root))].filter(isApiRoot);

  const check = (written: WrittenName): Finding | undefined => {
    const { kind, name, owner } = written;
    if (artifact.find(kind, name)) {
      const { root } = owner.resource.index;
      const own = kind === 'operation' && isApiRoot(root) ? findIn(root, written) : undefined;
      return own && !isJsonEqual(own.value, sources.find(kind, name)?.value)
        ? reportAmbiguousName(written, own)
        : undefined;
    }
    if (artifact.hasUnreadParts) return undefined;
    const [target] = reachedRoots.flatMap((root) => findIn(root, written) ?? []);
    return target ? reportLostTarget(written, target) : reportUnknownName(written);
  };
  return listRequiredNames(sources)
    .filter((written) => keptNames.has(describeName(written)))
    .flatMap((written) => check(written) ?? []);
}
