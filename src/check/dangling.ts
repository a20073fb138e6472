// Explains why a reference does not resolve, and what to do about it.
import { getOrInsert } from '../base/collections.js';
import { formatShortList, formatCount, quote } from '../base/wording.js';
import { isFileUri } from '../uri/uri.js';
import { isArray, isContainer } from '../document/value.js';
import { formatAttempts, formatNode, formatUri } from '../resolve/describe.js';
import { getReferenceText, type Failure, type Reference } from '../resolve/reference.js';
import type { Registry } from '../resolve/registry.js';
import { getObjectOrEmpty } from '../resolve/typed-node.js';
import { getNodeLocation, getReferenceLocation, type Finding } from './finding.js';

type Explanation = Pick<Finding, 'message' | 'hint' | 'tried' | 'related'>;
type FailureOf<Code> = Failure & { code: Code };

const MAX_DUPLICATES_SHOWN = 20;

/** Cached, because thousands of broken references may point into one object with thousands of keys. */
const formattedKeys = new WeakMap<object, string>();

function formatKeys(map: ReadonlyMap<string, unknown>): string {
  return getOrInsert(formattedKeys, map, () => formatShortList([...map.keys()].map(quote)));
}

function explainInvalidRef(reference: Reference, { fault }: FailureOf<'invalid-ref'>): Explanation {
  const ref = quote(getReferenceText(reference));
  switch (fault) {
    case 'backslash':
      return {
        message: `${ref} contains a backslash.`,
        hint: 'A reference is a URI: separate folders with "/" on every system.',
      };
    case 'percent':
      return { message: `${ref} contains a malformed percent escape.`, hint: 'Write a literal "%" as "%25".' };
    case 'tilde':
      return {
        message: `${ref} contains a malformed "~" escape.`,
        hint: 'In a pointer, write "~" as "~0" and "/" as "~1".',
      };
    case 'control':
      return {
        message: `${ref} contains a line break or control character.`,
        hint: 'Write the reference on one line.',
      };
    case 'not-a-string':
      return reference.text === null
        ? {
            message: `${reference.key} has no value.`,
            hint: `In YAML an unquoted "#" starts a comment. Quote it: ${reference.key}: '#/...'`,
          }
        : { message: `${reference.key} must be a string.`, hint: 'Write the URI of the target as a quoted string.' };
  }
}

function explainUnresolvedDocument(
  reference: Reference,
  { uri, attempts }: FailureOf<'unresolved-document'>,
  { remoteFiles }: Registry,
): Explanation {
  const ref = quote(getReferenceText(reference));
  const unstaged = attempts.find(({ result }) => result === 'unstaged');
  if (unstaged) {
    return {
      message: `${ref} needs ${unstaged.subject}, which is not staged.`,
      hint: `Run: git add ${unstaged.subject}`,
    };
  }
  const onDisk = attempts.find(({ step }) => step === 'disk');
  if (isFileUri(uri) || (onDisk && !reference.owner.resource.id)) {
    const shown = onDisk?.result === 'missing-outside' ? 'such file or id' : `file ${onDisk?.subject || '.'}`;
    return { message: `${ref} does not resolve: there is no ${shown}.`, hint: 'Correct the path, or add the file.' };
  }
  const message = `${ref} does not resolve: no file has the id or mapped URI ${uri}.`;
  if (attempts.some(({ subject }) => remoteFiles.has(subject)))
    return { message, hint: 'Its vendored copy is missing. Run "schema-ref vendor".' };
  if (attempts.some(({ step }) => step === 'map')) {
    return { message, hint: 'Correct the name, add the file to the mapped folder, or correct the "map" entry.' };
  }
  const download = /^https?:/.test(uri) ? ' To download it from that URL, run "schema-ref vendor".' : '';
  const hint = 'In the config, add its prefix to "map" if the file is local, or to "external" to leave it unchecked.';
  return { message, hint: hint + download };
}

function explainUnresolvedPointer(
  reference: Reference,
  { reached, rest: [token = ''], isInMergedDocument }: FailureOf<'unresolved-pointer'>,
): Explanation {
  const { value } = reached;
  const keys = getObjectOrEmpty(reached);
  let hint = `Its keys are ${formatKeys(keys)}.`;
  if (!isContainer(value)) hint = 'It is not an object or an array, so a pointer cannot go into it.';
  else if (isArray(value)) hint = `It is an array of ${formatCount(value.length, 'item')}, and indexes start at 0.`;
  else if (keys.size === 0) hint = 'It is an empty object.';
  else if (keys.has('$ref')) hint = 'In JSON Schema a pointer cannot pass through another $ref: point into its target.';
  return {
    message: `${quote(getReferenceText(reference))} does not resolve: ${formatNode(reached)} has no ${quote(token)}.`,
    hint,
    ...(!isInMergedDocument && {
      related: [{ location: { ...getNodeLocation(reached), atKey: true }, message: 'the pointer resolves up to here' }],
    }),
  };
}

function explainUnresolvedAnchor(
  reference: Reference,
  { resource, anchor }: FailureOf<'unresolved-anchor'>,
): Explanation {
  const { anchors } = resource;
  const anchorsHint = anchors.size > 0 ? `Its anchors are ${formatKeys(anchors)}.` : 'It has no anchors.';
  return {
    message: `${quote(getReferenceText(reference))} does not resolve: ${formatNode(resource.root)} has no anchor ${quote(anchor)}.`,
    hint: `${anchorsHint} If you meant a JSON Pointer, start it with "#/".`,
  };
}

function explainFailure(reference: Reference, failure: Failure, registry: Registry): Explanation {
  const ref = quote(getReferenceText(reference));
  switch (failure.code) {
    case 'invalid-ref':
      return explainInvalidRef(reference, failure);
    case 'unresolved-document':
      return explainUnresolvedDocument(reference, failure, registry);
    case 'unresolved-pointer':
      return explainUnresolvedPointer(reference, failure);
    case 'unresolved-anchor':
      return explainUnresolvedAnchor(reference, failure);
    case 'case-mismatch':
      return {
        message: `${ref} differs in letter case from the file ${failure.path}.`,
        hint: 'Match the letter case of the file name. A mismatch works on macOS and Windows, but fails on Linux.',
      };
    case 'outside-root':
      return {
        message: `${ref} points outside the project root, so its target is not read.`,
        hint: 'Correct the path, or allow reading that folder by adding it to "resolve" in the config.',
      };
    case 'ambiguous-ref':
      return {
        message: `${ref} is ambiguous: different schemas declare the id ${formatUri(failure.uri, registry.store.rootUri)}.`,
        hint: 'Give each schema its own id. Or, in the config, add the copies to "exclude" or choose one with "map".',
        related: failure.duplicates.slice(0, MAX_DUPLICATES_SHOWN).map((root) => ({
          location: { ...getNodeLocation(root), atKey: true },
          message: 'declares the id',
        })),
      };
    case 'ref-loop':
      return {
        message: `${ref} does not resolve: its pointer passes through a $ref that leads back to itself.`,
        hint: 'Point it directly at the definition, not through a $ref.',
      };
  }
}

export function createDanglingFinding(reference: Reference, failure: Failure, registry: Registry): Finding {
  const finding: Finding = {
    code: failure.code,
    location: getReferenceLocation(reference),
    reference,
    ...explainFailure(reference, failure, registry),
  };
  if ('attempts' in failure) finding.tried = formatAttempts(failure.attempts);
  return finding;
}
