// How the value of an argument is written into a request. The defaults differ by location and by version of OpenAPI,
// so they are filled in wherever they matter.
import { getValueAt, type Json } from '../../document/value.js';
import { listBranches, mayHaveType } from '../profiles/branches.js';
import { collectKeyword, listEntries, type LocatedValue } from '../profiles/conjuncts.js';
import type { ApiReader, Members } from './api-reader.js';
import type { ToolArgument, ToolCollectionFormat, ToolEncoding, ToolStyle } from './types.js';

export const URL_ENCODED = 'application/x-www-form-urlencoded';
export const MULTIPART = 'multipart/form-data';
export const FILE = 'application/octet-stream';

const DEFAULT_STYLES = new Map([
  ['query', 'form'],
  ['cookie', 'form'],
  ['path', 'simple'],
  ['header', 'simple'],
]);

function isMultipart(mediaType: string): boolean {
  return mediaType.toLowerCase().startsWith('multipart/');
}

function completeStyle(style: string, explode = style === 'form' || style === 'cookie'): ToolStyle {
  // `deepObject` has only its exploded form, although `explode` defaults to false for it.
  return { style, explode: explode || style === 'deepObject' };
}

/** Reads the style of a Parameter Object or an Encoding Object. The result is empty if it says nothing about that. */
export function readStyle(api: ApiReader, members: Members, location: string): ToolStyle {
  const style = api.readString(members, 'style') || DEFAULT_STYLES.get(location);
  if (!style || !['style', 'explode', 'allowReserved'].some((key) => members.has(key))) return {};
  const explode = api.readValue(members, 'explode');
  return {
    ...completeStyle(style, typeof explode === 'boolean' ? explode : undefined),
    ...(api.readValue(members, 'allowReserved') === true && { allowReserved: true }),
  };
}

/** Reads the format of an OpenAPI 2.0 parameter that is an array, and those of the arrays in it. */
export function readCollectionFormat(api: ApiReader, parameter: Members): ToolCollectionFormat {
  const formats = new Map<Json | undefined, string>();
  let members = parameter;
  // Each level is keyed by its items, so that a reference from `items` back to its owner ends the loop.
  while (api.readString(members, 'type') === 'array' && !formats.has(api.readValue(members, 'items'))) {
    formats.set(api.readValue(members, 'items'), api.readString(members, 'collectionFormat') || 'csv');
    members = api.readMembers(members.get('items'));
  }
  return [...formats.values()].reduceRight<ToolCollectionFormat>(
    (items, collectionFormat) => ({ collectionFormat, ...(items.collectionFormat && { items }) }),
    {},
  );
}

/** Reads the `encoding` of a Media Type Object. It has an effect only on a form. */
export function readEncoding(api: ApiReader, media: Members, mediaType: string): ToolArgument['encoding'] {
  if (!isMultipart(mediaType) && !mediaType.toLowerCase().startsWith(URL_ENCODED)) return undefined;
  const fields = [...api.readMembers(media.get('encoding'))].flatMap(([name, node]): [string, ToolEncoding][] => {
    const members = api.readMembers(node);
    const contentType = api.readString(members, 'contentType');
    // Before OpenAPI 3.1, a style has no effect on a multipart form.
    const ignoresStyle = isMultipart(mediaType) && node.type.dialect.minor === 0;
    const style = ignoresStyle ? {} : readStyle(api, members, 'query');
    if (style.style) return [[name, style]];
    return contentType ? [[name, { contentType }]] : [];
  });
  return fields.length > 0 ? Object.fromEntries(fields) : undefined;
}

/** Returns the media type of a form's field if its schema describes a file, or an array of files. */
function findFileType(root: Json, field: LocatedValue): string | undefined {
  const own = listBranches(root, field).flat();
  const conjuncts = [...own, ...collectKeyword(own, 'items').flatMap((items) => listBranches(root, items).flat())];
  const [mediaType] = collectKeyword(conjuncts, 'contentMediaType');
  if (typeof mediaType?.value === 'string') return mediaType.value;
  const isBinary = collectKeyword(conjuncts, 'format').some(({ value }) => value === 'binary');
  return isBinary || collectKeyword(conjuncts, 'contentEncoding').length > 0 ? FILE : undefined;
}

/**
 * Adds the defaults that depend on the argument's schema, which is the property `key` of `inputSchema`: the style of an
 * array or an object, and the media type of each file in a multipart form.
 */
export function addDefaultSerialization(destination: ToolArgument, inputSchema: Json, key: string): ToolArgument {
  const branches = listBranches(inputSchema, {
    value: getValueAt(inputSchema, ['properties', key]) ?? true,
    pointer: '',
  });
  const { mediaType, style, collectionFormat } = destination;
  if (mediaType === undefined) {
    const defaultStyle = style || collectionFormat ? undefined : DEFAULT_STYLES.get(destination.in);
    const mayBeContainer = branches.some((branch) => mayHaveType(branch, 'array') || mayHaveType(branch, 'object'));
    return defaultStyle && mayBeContainer ? { ...destination, ...completeStyle(defaultStyle) } : destination;
  }
  const fields = isMultipart(mediaType) ? branches.flat().flatMap((form) => listEntries(form, 'properties')) : [];
  const files = fields.flatMap(([name, field]): [string, ToolEncoding][] => {
    const contentType = findFileType(inputSchema, field);
    return contentType ? [[name, { contentType }]] : [];
  });
  if (files.length === 0) return destination;
  return { ...destination, encoding: { ...Object.fromEntries(files), ...destination.encoding } };
}
