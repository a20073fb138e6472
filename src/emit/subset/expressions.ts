// A runtime expression such as `$request.body#/url` names a property, a parameter or a header, which may be hidden.
import { listKeys, type Json } from '../../document/value.js';
import { findGroup, listKeySources } from './operations.js';
import type { Part } from './part.js';
import type { Remover } from './remover.js';
import { collectClosure, type Schemas } from './schemas.js';
import type { Selection } from './selection.js';

/** The keys that lead from a request, a response or a message to its schemas and to its named values. */
const CONTENT_KEYS = ['schema', 'payload', 'headers', 'items', 'message'];
const CONTENT_LISTS = ['content', 'headers', 'messages', 'oneOf'];

/** Finds a hidden part in or below `sources` that one of the expressions names. */
export function findHiddenValue(
  expressions: readonly (Json | undefined)[],
  sources: readonly Part[],
  selection: Selection,
  schemas: Schemas,
): Part | undefined {
  const words = new Set<Json | undefined>(
    expressions.flatMap((text) => (typeof text === 'string' && text.includes('$') ? text.split(/[./#{}]/) : [])),
  );
  if (words.size === 0) return undefined;
  const reached = collectClosure(sources, (part) =>
    selection.isHidden(part)
      ? []
      : [
          ...listKeySources(part),
          ...part.listChildrenOf('allOf'),
          ...schemas.listChoices(part),
          ...CONTENT_KEYS.flatMap((key) => part.children.get(key) ?? []),
          ...CONTENT_LISTS.flatMap((key) => part.listChildrenOf(key)),
          ...part.listChildrenOf('properties').filter(({ key }) => words.has(key)),
        ],
  );
  const getName = (part: Part): Json | undefined => (part.node.type.isRequestInput ? part.findValue('name') : part.key);
  return reached.find((part) => words.has(getName(part)) && selection.isHidden(part));
}

/** Records a conflict if a callback's URL, or a `location` in AsyncAPI, is read from something hidden. */
export function checkExpressions(owner: Part, selection: Selection, schemas: Schemas, remover: Remover): void {
  const check = (user: Part | undefined, expressions: (Json | undefined)[], sources: (Part | undefined)[]): void => {
    const hidden =
      user &&
      findHiddenValue(
        expressions,
        sources.flatMap((part) => part ?? []),
        selection,
        schemas,
      );
    if (hidden) remover.addConflict({ user, hidden, role: 'where a runtime expression reads its value' });
  };
  for (const callback of owner.node.type.isOperation ? owner.listChildrenOf('callbacks') : []) {
    const parameters = [owner, findGroup(owner)].flatMap((part) => part?.listChildrenOf('parameters') ?? []);
    const urls = callback.listLayers().flatMap(({ node }) => listKeys(node.value));
    check(callback, urls, [owner.children.get('requestBody'), ...parameters]);
  }
  if (owner.node.type.dialect.family !== 'asyncapi') return;
  const correlationIds = listKeySources(owner).flatMap(({ children }) => children.get('correlationId') ?? []);
  for (const id of correlationIds) check(owner, [id.findValue('location')], [owner]);
  const operations = [...owner.children.values()].filter(({ node }) => node.type.isOperation);
  for (const parameter of owner.listChildrenOf('parameters'))
    check(parameter, [parameter.findValue('location')], [owner, ...operations]);
  const address = owner.findChild('reply')?.findChild('address');
  if (address) check(owner, [address.findValue('location')], [owner, owner.findChild('channel')]);
}
