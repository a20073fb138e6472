// An XML element is named after the component that describes it. If that component is inlined or renamed, the schema
// gets an `xml.name`, so that the element keeps its name.
import { once } from '../../base/collections.js';
import { isArray, isObject, getMember, createObject } from '../../document/value.js';
import { dereferenceNode } from '../../resolve/named-uses.js';
import { Resolver } from '../../resolve/resolver.js';
import { isApiRoot, type TypedNode } from '../../resolve/typed-node.js';
import { type Plan } from '../plan/types.js';
import { Layout } from '../place/layout.js';
import { createNameLookup, findComponentName } from '../place/naming.js';
import { replaceMember } from '../plan/translate-dialect.js';

/** Whether this schema is the body of an XML message. */
function isXmlBody({ key, parent }: TypedNode, entry: TypedNode): boolean {
  if (key !== 'schema' || !parent) return false;
  if (parent.parent?.key === 'content') return /xml/i.test(parent.key);
  // OpenAPI 2.0 lists the media types at the operation, or at the root.
  const mediaTypesKey = getMember(parent.value, 'in') === undefined ? 'produces' : 'consumes';
  const mediaTypes = getMember(parent.parent?.parent?.value, mediaTypesKey) ?? getMember(entry.value, mediaTypesKey);
  return isArray(mediaTypes) && mediaTypes.some((type) => /xml/i.test(String(type)));
}

function isXmlElement(node: TypedNode, entry: TypedNode): boolean {
  return isXmlBody(node, entry) || (node.key === 'items' && node.parent !== undefined && isXmlBody(node.parent, entry));
}

export function preserveXmlNames({ root, links, dialect }: Plan, layout: Layout, resolver: Resolver): void {
  const { family, schema } = root.node.type.dialect;
  if (!isApiRoot(root.node) || family !== 'openapi') return;
  const getNameLookup = once(() => createNameLookup(root.node, schema.section ?? [], resolver));
  const elements = links.filter(
    ({ reference }) => reference.kind === 'ref' && isXmlElement(reference.owner, root.node),
  );
  for (const { owner, to, inline } of elements) {
    if (owner.has('xml')) continue;
    const name = findComponentName(to.node) ?? getNameLookup()(to.node);
    const xml = getMember(dereferenceNode(to.node, resolver).value, 'xml');
    if (
      name === undefined ||
      getMember(xml, 'name') !== undefined ||
      (!inline && layout.getOutputPath(to).at(-1) === name)
    )
      continue;
    owner.set('xml', new Map([['name', name], ...(isObject(xml) ? xml : [])]));
    if (inline || dialect.rules.siblings === 'apply') continue;
    replaceMember(owner, '$ref', ['allOf', [createObject(['$ref', owner.get('$ref') ?? null])]]);
  }
}
