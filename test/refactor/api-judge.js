// Says what a self-contained OpenAPI document or schema means, without any of the product's code. Names that are not
// part of a request or a response do not show in the result.

function follow(root, text) {
  const tokens = text.startsWith('#') ? text.split('/').slice(1) : ['components', 'schemas', text];
  return tokens.reduce((node, token) => node[decodeURIComponent(token).replaceAll('~1', '/')], root);
}

function dereference(root, node) {
  return node.$ref ? dereference(root, follow(root, node.$ref)) : node;
}

function extendsSchema(root, schema, parent) {
  const parts = (dereference(root, schema).allOf ?? []).map((part) => dereference(root, part));
  return parts.some((part) => part === parent || extendsSchema(root, part, parent));
}

/** Maps each value of a discriminator to its schema. A schema with an explicit value has no implicit one. */
function listSelections(root, schema) {
  const explicit = Object.entries(schema.discriminator.mapping ?? {}).map(([value, text]) => [
    value,
    follow(root, text),
  ]);
  const alternatives = (schema.oneOf ?? []).map(({ $ref }) => [$ref.split('/').at(-1), follow(root, $ref)]);
  const subtypes = Object.entries(root.components.schemas).filter(([, each]) => extendsSchema(root, each, schema));
  const isMapped = ([, each]) => explicit.some(([, other]) => dereference(root, other) === dereference(root, each));
  return [...[...subtypes, ...alternatives].filter((entry) => !isMapped(entry)), ...explicit];
}

function findXmlName(root, schema) {
  const reference = schema.$ref ?? schema.allOf?.[0].$ref;
  return schema.xml?.name ?? dereference(root, schema).xml?.name ?? reference?.split('/').at(-1);
}

/** `options.selects` is off below a discriminator's choices, which refer back to their parent. */
function expand(root, node, { selects }) {
  if (typeof node !== 'object') return node;
  if (Array.isArray(node)) return node.map((item) => expand(root, item, { selects }));
  if (node.$ref) return expand(root, follow(root, node.$ref), { selects });
  // A bundle wraps a reference like this to give it an XML name.
  if (node.xml && node.allOf && Object.keys(node).length === 2) return expand(root, node.allOf[0], { selects });
  const { discriminator, security, ...rest } = node;
  const members = Object.entries(rest).filter(([key]) => !['components', '$defs', 'xml'].includes(key));
  const meaning = Object.fromEntries(members.map(([key, item]) => [key, expand(root, item, { selects })]));
  if (discriminator && selects)
    meaning.selections = Object.fromEntries(
      listSelections(root, node).map(([value, schema]) => [value, expand(root, schema, { selects: false })]),
    );
  if (security)
    meaning.schemes = security
      .flatMap(Object.keys)
      .map((name) => dereference(root, root.components.securitySchemes[name]));
  if (node['application/xml']) meaning.element = findXmlName(root, node['application/xml'].schema);
  return meaning;
}

export function describeMeaning(root) {
  return expand(root, root, { selects: true });
}
