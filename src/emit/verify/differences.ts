// The kinds of difference that the verifier can find, each with what to tell the user.
import type { Hint } from '../../base/hint.js';
import type { Reference } from '../../resolve/reference.js';

/** A reference or a name that selects a node. If that node differs in the artifact, this use is what changed. */
export type Use =
  { kind: 'reference'; reference: Reference } | { kind: 'discriminator-value' | 'security'; name: string };

interface Explanation {
  /** What would change, as a clause. */
  effect: string;
  hint: Hint | string;
}

const REPORT_IT = 'If that does not help, please report this as a bug in schema-ref.';

export const DIFFERENCES = {
  content: {
    effect: 'a key or a value would change',
    hint: `Try inline instead of bundle, or the other way round. ${REPORT_IT}`,
  },
  reference: {
    effect: 'a reference would reach another target',
    hint: `List the target under a name of its own in the entry's components or definitions, and refer to it there. ${REPORT_IT}`,
  },
  'broken-reference': {
    effect: 'a reference would be broken',
    hint: `Point the reference straight at the file that defines its target, not through other references. ${REPORT_IT}`,
  },
  'dynamic-anchor': {
    effect: 'a "$dynamicRef" could reach another schema',
    hint: {
      text: 'Pass --without-id, which replaces each dynamic reference with a plain one.',
      libraryText: 'Pass the option withoutId, which replaces each dynamic reference with a plain one.',
    },
  },
  position: {
    effect: 'a reference would point to another operation, channel or message',
    hint: 'Write the path or channel that it points to in the entry itself, instead of sharing it through a $ref.',
  },
  section: {
    effect: 'a component would be stored in the wrong section',
    hint: "List the target in the right section of the entry's components, and refer to it there.",
  },
  url: {
    effect: 'a URL or an external reference would lead somewhere else',
    hint: 'Write it as an absolute URL, which works wherever the artifact is saved.',
  },
  discriminator: {
    effect: 'a discriminator would change',
    hint: "Write the discriminator and its mapping in the schema itself, without $ref, in the form that the entry's version uses.",
  },
  'discriminator-value': {
    effect: 'a discriminator value would no longer select the same schema',
    hint: 'A value selects the schema of that name. If two schemas have the name, rename one. Otherwise list the schema under that name in the entry or, in OpenAPI 3, add the value to "mapping".',
  },
  security: {
    effect: 'a security requirement would ask for other schemes',
    hint: 'Give each security scheme a name that no other scheme has, and define it in the entry.',
  },
  'missing-security-scheme': {
    effect: 'a security scheme would be missing',
    hint: 'Define the scheme in the entry, under components.securitySchemes (securityDefinitions in OpenAPI 2.0).',
  },
  'xml-name': {
    effect: 'an XML element would get another name',
    hint: 'Set "xml.name" in the schema, so that the name of the element does not depend on the name of the component.',
  },
  dialect: {
    effect: "a keyword would mean something else in the artifact's dialect",
    hint: "Write this schema in the artifact's dialect. Or, if the entry is a JSON Schema, make a bundle that keeps ids, in which each schema keeps its own dialect.",
  },
  'ignored-sibling': {
    effect: "a key beside a $ref would be ignored in the entry's version",
    hint: "Move the key into the target of the reference, or raise the entry's version.",
  },
  'replaced-section': {
    effect: 'the section that must hold the targets of references is not an object',
    hint: 'Make it an object, or remove it.',
  },
  'xml-nesting': {
    effect: 'two nested XML nodes would become one',
    hint: 'Use bundle, which keeps the reference. If only one node is meant, set "xml.nodeType" to "none" in the target.',
  },
  version: {
    effect: "a field would not be valid in the entry's version",
    hint: "Raise the entry's version, or remove the field.",
  },
} satisfies Record<string, Explanation>;

export type DifferenceKind = keyof typeof DIFFERENCES;
