// Plays the model and the program around it: makes a call that fits a tool, and turns a call into an HTTP request.

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

function mergeValues(left, right) {
  return isObject(left) && isObject(right) ? { ...left, ...right } : (right ?? left);
}

/** Makes a value that is likely to fit the schema. The caller has a validator decide. */
export function makeValue(schema, random, root = schema, depth = 0) {
  const make = (inner) => makeValue(inner, random, root, depth + 1);
  if (schema.$ref) return make(schema.$ref === '#' ? root : root.$defs[schema.$ref.split('/').at(-1)]);
  const { allOf = [], anyOf, oneOf, ...own } = schema;
  const parts = [...allOf, ...(anyOf || oneOf ? [random.pick(anyOf ?? oneOf)] : [])];
  if (parts.length > 0) return [...parts, ...(own.properties ? [own] : [])].map(make).reduce(mergeValues);
  if ('const' in schema) return schema.const;
  if (schema.enum) return random.pick(schema.enum);
  const type = random.pick([schema.type ?? (schema.properties ? 'object' : 'string')].flat());
  if (type === 'object') {
    const isWanted = ([name]) => schema.required?.includes(name) || (depth < 4 && random.chance(0.6));
    return Object.fromEntries(
      Object.entries(schema.properties ?? {})
        .filter(isWanted)
        .map(([name, inner]) => [name, make(inner)]),
    );
  }
  if (type === 'array')
    return schema.prefixItems?.map(make) ?? Array.from({ length: depth > 4 ? 0 : 2 }, () => make(schema.items ?? {}));
  if (type === 'null') return null;
  const example = schema.example ?? schema.examples?.[0] ?? schema.default;
  if (typeof example === (type === 'integer' ? 'number' : type)) return example;
  return { boolean: random.chance(0.5), integer: 1 + random.below(9), number: 0.25 }[type] ?? `text${random.below(9)}`;
}

export function dropNulls(value, names) {
  if (Array.isArray(value)) return value.map((item) => dropNulls(item, names));
  if (!isObject(value)) return value;
  const kept = Object.entries(value).filter(([name, item]) => item !== null || !names.includes(name));
  return Object.fromEntries(kept.map(([name, item]) => [name, dropNulls(item, names)]));
}

const DELIMITERS = { pipeDelimited: '|' };
const flatten = (value) => (isObject(value) ? Object.entries(value).flat() : [value].flat());

/** The name and value pairs of a query or a form. */
function toPairs(name, value, { style, explode, mediaType }) {
  if (mediaType) return [[name, JSON.stringify(value)]];
  if (typeof value !== 'object') return [[name, value]];
  if (style === 'deepObject') return Object.entries(value).map(([key, item]) => [`${name}[${key}]`, item]);
  if (!explode) return [[name, flatten(value).join(DELIMITERS[style] ?? ',')]];
  return isObject(value) ? Object.entries(value) : value.map((item) => [name, item]);
}

/** The text of a path or header parameter, in the style `simple`. */
function toText(value, { explode }) {
  const items = explode && isObject(value) ? Object.entries(value).map((pair) => pair.join('=')) : flatten(value);
  return items.join(',');
}

function toBody(value, { mediaType, encoding = {} }) {
  if (mediaType !== 'application/x-www-form-urlencoded') return JSON.stringify(value);
  const toFieldPairs = ([name, item]) => toPairs(name, item, encoding[name] ?? { style: 'form', explode: true });
  return new URLSearchParams(Object.entries(value).flatMap(toFieldPairs)).toString();
}

/** Builds the request from the tool alone, as the manual says. `values` are what a server should read from it. */
export function buildRequest({ method, path, arguments: destinations }, call) {
  const request = { method, path, headers: {} };
  const values = { path: {}, query: {}, header: {}, body: null };
  const query = [];
  for (const [key, given] of Object.entries(call)) {
    const destination = destinations[key];
    const { name, nullIsAbsent, dropNull = [] } = destination;
    if (given === null && nullIsAbsent) continue;
    const value = dropNulls(given, dropNull);
    if (destination.in === 'body') {
      Object.assign(request, { body: toBody(value, destination), mediaType: destination.mediaType });
      values.body = value;
      continue;
    }
    values[destination.in][name] = value;
    if (destination.in === 'query') query.push(...toPairs(name, value, destination));
    else if (destination.in === 'header') request.headers[name] = toText(value, destination);
    else request.path = request.path.replace(`{${name}}`, toText(value, destination));
  }
  return { request: { ...request, query: new URLSearchParams(query).toString() }, values };
}
