// Rearranges generated files in the ways that people do: parts move to other files, and sections are left empty.
import { STRING, to } from '../support/schemas.js';

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Every member that is an object, down to `depth` levels, as its parent and its key. */
function listMembers(value, depth) {
  if (depth === 0 || typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, item]) => [
    ...(isObject(item) ? [[value, key]] : []),
    ...listMembers(item, depth - 1),
  ]);
}

function moveToOwnFile(files, entry, random) {
  const members = listMembers(files[entry], random.pick([1, 2, 3, 6]));
  if (members.length === 0) return;
  const [parent, key] = random.pick(members);
  const name = `part${Object.keys(files).length}.json`;
  files[name] = JSON.parse(JSON.stringify(parent[key]).replace(/"(\$ref|operationRef)":"#/g, `"$1":"${entry}#`));
  parent[key] = to(name);
}

function emptySection(files, entry, random) {
  const root = files[entry];
  const empty = random.pick([null, null, {}, []]);
  if (!root.info) root[random.pick(['$defs', '$defs', 'definitions'])] = empty;
  else if (root.swagger) root[random.pick(['definitions', 'responses', 'parameters'])] ??= empty;
  else if (random.chance(0.3) && !JSON.stringify(files).includes(`${entry}#/components`)) root.components = empty;
  else if (isObject(root.components)) root.components[random.pick(['messages', 'responses', 'pathItems'])] ??= empty;
}

function passOn(files, entry, random) {
  const name = random.pick(['a/Item.json', 'node.json', 'b.json']);
  if (!files[name]) return;
  const key = name.replace(/^.*\/|\.json$/g, '');
  files[entry] = JSON.parse(JSON.stringify(files[entry]).replaceAll(`"${name}"`, `"library.json#/$defs/${key}"`));
  files['library.json'] = { $defs: { ...files['library.json']?.$defs, [key]: to(name) } };
}

/** Lets an AsyncAPI 3 operation name its channel or its message in `components`. */
function nameComponents(files, entry, random) {
  const { operations, channels, components } = files[entry];
  if (!operations || [operations, channels, components].some((part) => !isObject(part) || part.$ref)) return;
  const message = to('#/components/messages/Sold');
  components.messages = { Sold: random.pick([{ payload: STRING }, to('messages.json#/One')]) };
  components.channels = { sales: { messages: { sold: message } } };
  channels.sales = random.pick([to('#/components/channels/sales'), { messages: { sold: message } }]);
  const channel = random.pick(['#/channels/sales', '#/components/channels/sales']);
  operations.tell = {
    action: 'send',
    channel: to(channel),
    messages: [random.pick([message, to(`${channel}/messages/sold`)])],
  };
}

/** Lets a link name an operation that is in `components`, or one of the entry's paths by its id. */
function linkToComponent(files, entry, random) {
  const { openapi, paths, components } = files[entry];
  if (!openapi || [paths, components].some((part) => !isObject(part) || part.$ref)) return;
  const link = random.pick([{ operationRef: '#/components/pathItems/Track/get' }, { operationId: 'track' }]);
  const responses = { 200: { description: 'ok', links: { next: link } } };
  components.pathItems = { Track: { get: { operationId: 'track', responses } } };
  paths['/track'] = to('#/components/pathItems/Track');
}

function useXml(files, entry) {
  files[entry] = JSON.parse(JSON.stringify(files[entry]).replaceAll('application/json', 'application/xml'));
}

/** Makes the API's other documents newer or older than its entry. */
function changeVersion(files, entry, random) {
  if (files[entry].openapi) files[entry].openapi = random.pick(['3.0.3', '3.1.1', '3.2.0']);
}

const STEPS = [
  moveToOwnFile,
  moveToOwnFile,
  emptySection,
  passOn,
  nameComponents,
  linkToComponent,
  useXml,
  changeVersion,
];

export function reshape(original, random) {
  const files = JSON.parse(JSON.stringify(original));
  const entry = files['api.json'] ? 'api.json' : 'a.json';
  for (let count = 1 + random.below(3); count > 0; count--) random.pick(STEPS)(files, entry, random);
  return files;
}
