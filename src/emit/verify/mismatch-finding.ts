// Turns a mismatch into a finding that says what would change for the artifact's users, and what to do about it.
import { quote, shorten } from '../../base/wording.js';
import { getNodeLocation, type Finding } from '../../check/finding.js';
import { getReferenceText } from '../../resolve/reference.js';
import { getPointer, type TypedNode } from '../../resolve/typed-node.js';
import { DIFFERENCES, type DifferenceKind, type Use } from './differences.js';
import type { Mismatch, Pair, Verifier } from './verifier.js';

function findEnclosingSchema(node: TypedNode | undefined): TypedNode | undefined {
  return !node || node.type.kind === 'schema' ? node : findEnclosingSchema(node.parent);
}

/** Describes the change of dialect, if the pair is in a schema that had to be translated. */
function describeTranslation({ source, copy }: Pair, verifier: Verifier): string | undefined {
  const [sourceSchema, copySchema] = [source, copy].map(findEnclosingSchema);
  if (!sourceSchema || !copySchema) return undefined;
  const [from, to] = [verifier.getSourceDialect(sourceSchema), verifier.getCopyDialect(copySchema)];
  if (from.rules === to.rules) return undefined;
  return `a keyword of this ${from.name} schema would mean something else in ${to.name}`;
}

function describeUse(use: Use): string {
  switch (use.kind) {
    case 'discriminator-value':
      return `the discriminator value ${quote(use.name)} would select another schema`;
    case 'security':
      return `the name ${quote(use.name)} would select another security scheme`;
    case 'reference': {
      const target = use.reference.owner.type.kind === 'schema' ? 'schema' : 'target';
      return `the reference ${quote(getReferenceText(use.reference))} would reach another ${target}`;
    }
  }
}

/**
 * Finds the likeliest cause of a mismatch. Differing content is usually a symptom: if the value "Cat" selects the wrong
 * schema, the verifier only sees that a keyword differs. So blame, in this order, the name that selected the content,
 * its translation, or the reference that led to it.
 */
function findCause({ pair, kind, use }: Mismatch, verifier: Verifier): { kind: DifferenceKind; effect?: string } {
  if (kind !== 'content') return { kind };
  const isSelectedByName = use !== undefined && use.kind !== 'reference';
  const translation = isSelectedByName ? undefined : describeTranslation(pair, verifier);
  if (translation) return { kind: 'dialect', effect: translation };
  return use ? { kind: use.kind, effect: describeUse(use) } : { kind };
}

export function createMismatchFinding(mismatch: Mismatch, verifier: Verifier): Finding {
  const { source, copy } = mismatch.pair;
  const { kind, effect = DIFFERENCES[kind].effect } = findCause(mismatch, verifier);
  const place = copy.parent ? `#${shorten(getPointer(copy))}` : 'its root';
  return {
    code: 'cannot-preserve',
    severity: 'error',
    message: `The artifact would not mean what its sources mean: ${effect}. At ${place}, the artifact ${mismatch.detail}.`,
    hint: DIFFERENCES[kind].hint,
    location: { ...getNodeLocation(source), atKey: true },
  };
}
