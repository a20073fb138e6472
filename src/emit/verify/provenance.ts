// Uses the pairs of an exhaustive verification, which give the source of every position in the artifact, to list
// origins and to carry over YAML tags.
import { getOrInsert } from '../../base/collections.js';
import { getNodeLocation, type Finding } from '../../check/finding.js';
import type { Format } from '../../document/formats.js';
import type { Tags } from '../../document/parse/syntax.js';
import { getValueAt, isContainer, isObject, type Json } from '../../document/value.js';
import type { DocumentStore } from '../../resolve/document-store.js';
import { getDocument, getIdentity, getPointer, getTokens, type TypedNode } from '../../resolve/typed-node.js';
import type { Pair } from './verifier.js';

/** Maps the pointer of each place where a target was put to the target's source node. */
export function collectOrigins(pairs: readonly Pair[]): Map<string, TypedNode> {
  const origins = new Map<string, TypedNode>();
  const isAlias = ({ value }: TypedNode): boolean => isObject(value) && value.size === 1 && value.has('$ref');
  for (const { source, copy, followed } of pairs) {
    if (followed && (!isAlias(source) || isAlias(copy))) getOrInsert(origins, getPointer(copy), () => source);
  }
  return origins;
}

/**
 * Matches a tag that works in any file. One with a handle, such as `!e!x`, needs the `%TAG` directive of its own file.
 */
const SELF_CONTAINED_TAG = /^!(?:<.*>|!?[^!]*)$/;

/** Returns the sources' YAML tags at their places in the artifact, and a warning for each tag that is lost. */
export function transferYamlTags(
  pairs: readonly Pair[],
  store: DocumentStore,
  artifact: Json,
  format: Format,
): { tags: Tags; findings: Finding[] } {
  const tags: Tags = new Map();
  const findings = new Map<object | string, Finding>();
  for (const { source, copy } of pairs) {
    const { path, number } = getDocument(source);
    const content = path === '' ? undefined : store.readContent(path);
    const container = source.parent?.value ?? content?.roots;
    const tag = isContainer(container)
      ? content?.tags?.get(container)?.get(source.parent ? source.key : String(number))
      : undefined;
    if (tag === undefined) continue;
    // The artifact may have been changed since the pairs were made, so the parent is looked up by its position.
    const parent = copy.parent && getValueAt(artifact, getTokens(copy.parent));
    if (format === 'yaml' && isContainer(parent) && SELF_CONTAINED_TAG.test(tag))
      getOrInsert(tags, parent, () => new Map()).set(copy.key, tag);
    else {
      const message = `The artifact leaves out the YAML tag ${tag}, and keeps only its value.`;
      const hint =
        format === 'yaml'
          ? 'Write the tag in full, on a value below the root.'
          : 'Write the artifact as YAML, which keeps it.';
      findings.set(getIdentity(source), { code: 'content-dropped', message, hint, location: getNodeLocation(source) });
    }
  }
  return { tags, findings: [...findings.values()] };
}
