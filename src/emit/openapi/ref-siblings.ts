// OpenAPI 3.1 and JSON Schema 2019-09 give effect to a `description` beside a `$ref`, and older APIs ignore it. When such
// a reference is copied into an older API, a Reference Object is inlined and a schema's `$ref` moves into `allOf`.
import { formatShortList, quote } from '../../base/wording.js';
import { getReferenceLocation, type Finding } from '../../check/finding.js';
import { isApi } from '../../dialects/index.js';
import { describesTarget } from '../../dialects/versions.js';
import { createObject, getMember, isArray } from '../../document/value.js';
import { isApiRoot, type TypedNode } from '../../resolve/typed-node.js';
import { replaceMember } from '../plan/translate-dialect.js';
import type { Link, Plan } from '../plan/types.js';

/** Whether the link is a Reference Object with a `summary` or `description` that the entry's version would ignore. */
export function wouldLoseDescription({ reference, owner }: Link, { root }: Plan): boolean {
  const { dialect } = root.node.type;
  if (owner.size === 1 || dialect.rules.siblings !== 'ignore' || !isApiRoot(root.node)) return false;
  return [...owner.keys()].some((key) => describesTarget(reference.owner.type, key, dialect));
}

/** Whether readers look for a plain `$ref` here: in a subtype's `allOf`, or among a discriminator's alternatives. */
function mustStayReference({ parent }: TypedNode): boolean {
  if (!parent || !isArray(parent.value)) return false;
  return parent.key === 'allOf' || getMember(parent.parent?.value, 'discriminator') !== undefined;
}

/** Moves each `$ref` that has annotations beside it into `allOf`. Returns a warning for each one that must stay. */
export function preserveAnnotations({ links, dialect }: Plan): Finding[] {
  if (!isApi(dialect) || dialect.rules.siblings !== 'ignore') return [];
  return links.flatMap(({ reference, owner, inline }): Finding[] => {
    const { type } = reference.owner;
    const pointer = owner.get('$ref');
    if (inline || pointer === undefined || type.kind !== 'schema' || type.siblings !== 'apply') return [];
    const keys = [...owner.keys()].filter((key) => !/^(?:\$|x-)/.test(key));
    if (keys.length === 0) return [];
    if (!mustStayReference(reference.owner)) {
      replaceMember(owner, '$ref', ['allOf', [createObject(['$ref', pointer])]]);
      return [];
    }
    const message = `${dialect.name} ignores ${formatShortList(keys.map(quote))} beside this $ref in the artifact.`;
    const hint = "Move the keys into the target, or raise the entry's version.";
    return [{ code: 'content-dropped', message, hint, location: getReferenceLocation(reference) }];
  });
}
