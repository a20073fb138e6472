// Reads the parameters and the request body of one operation, as the arguments of its tool.
import { createObject, type Json, type MutableObject } from '../../document/value.js';
import { getObjectOrEmpty, type TypedNode } from '../../resolve/typed-node.js';
import { chooseMediaType, createReferenceTo, type ApiReader, type Members } from './api-reader.js';
import { FILE, MULTIPART, readCollectionFormat, readEncoding, readStyle, URL_ENCODED } from './serialization.js';
import type { ToolArgument } from './types.js';

export interface Argument {
  destination: ToolArgument;
  isRequired: boolean;
  example?: Json | undefined;
  /** Its references are not inlined yet. */
  schema: MutableObject;
}

/** OpenAPI says that parameters of these names are ignored. */
const RESERVED_HEADERS = /^(?:accept|content-type|authorization)$/i;
/** The keys of an OpenAPI 2.0 parameter that are not schema keywords. */
const NOT_SCHEMA_KEYS = new Set(['name', 'in', 'required', 'description', 'allowEmptyValue', 'collectionFormat']);

/** Returns what identifies a parameter. HTTP ignores the case of header names. */
function getParameterKey({ destination: { in: location, name } }: Argument): string {
  return `${location} ${location === 'header' ? name.toLowerCase() : name}`;
}

export class ArgumentReader {
  constructor(
    private readonly api: ApiReader,
    private readonly root: TypedNode,
    private readonly pathItem: Members,
    private readonly operation: Members,
  ) {}

  readAll(): Argument[] {
    const { api, pathItem, operation } = this;
    // An operation's parameter replaces the path's parameter of the same name and location.
    const declared = [pathItem, operation]
      .flatMap((owner) => [...api.readMembers(owner.get('parameters')).values()])
      .map((parameter) => this.readParameter(parameter));
    const parameters = [
      ...new Map(declared.map((parameter) => [getParameterKey(parameter), parameter])).values(),
    ].filter(({ destination }) => destination.in !== 'header' || !RESERVED_HEADERS.test(destination.name));
    this.addConsumedMediaTypes(parameters.map(({ destination }) => destination));
    const body = operation.get('requestBody');
    return body ? [...parameters, this.readArgument(api.readMembers(body), 'body', 'body')] : parameters;
  }

  /** In OpenAPI 2.0, `consumes` has the media type of a body or a form. Only a multipart form can carry a file. */
  private addConsumedMediaTypes(destinations: readonly ToolArgument[]): void {
    const consumed = this.api.readMediaTypes(this.root, this.operation, 'consumes');
    const hasFile = destinations.some(({ contentType }) => contentType === FILE);
    const formTypes = hasFile ? [MULTIPART] : [URL_ENCODED, MULTIPART];
    const formType = consumed.find((type) => formTypes.some((start) => type.toLowerCase().startsWith(start)));
    for (const destination of destinations) {
      const mediaType = destination.in === 'formData' ? (formType ?? formTypes[0]) : chooseMediaType(consumed);
      if (mediaType && ['body', 'formData'].includes(destination.in)) destination.mediaType ??= mediaType;
    }
  }

  private readParameter(node: TypedNode): Argument {
    const { api } = this;
    const members = api.readMembers(node);
    const location = api.readString(members, 'in');
    const argument = this.readArgument(
      members,
      location,
      location === 'body' ? 'body' : api.readString(members, 'name'),
    );
    if (!members.has('schema') && !members.has('content')) return this.readAsOwnSchema(node, members, argument);
    const [sample] = api.readMembers(members.get('examples')).values();
    const example = api.readValue(members, 'example') ?? api.readValue(api.readMembers(sample), 'value');
    const style = members.has('content') ? {} : readStyle(api, members, location);
    return { ...argument, example, destination: { ...argument.destination, ...style } };
  }

  /** In OpenAPI 2.0 a parameter is its own schema. */
  private readAsOwnSchema(node: TypedNode, members: Members, argument: Argument): Argument {
    const schemaEntries = [...getObjectOrEmpty(this.api.follow(node))].filter(([key]) => !NOT_SCHEMA_KEYS.has(key));
    const schema = new Map([...schemaEntries, ...argument.schema]);
    const destination = { ...argument.destination, ...readCollectionFormat(this.api, members) };
    const items = members.get('items');
    if (items) schema.set('items', createReferenceTo(items));
    if (schema.get('type') === 'file') {
      schema.set('type', 'string').set('format', 'binary');
      destination.contentType = FILE;
    }
    return { ...argument, destination, schema };
  }

  private readArgument(members: Members, location: string, name: string): Argument {
    const { api } = this;
    const content = api.readMembers(members.get('content'));
    const mediaType = chooseMediaType([...content.keys()]);
    const media = api.readMembers(content.get(mediaType ?? ''));
    const [node, item] = [members.get('schema') ?? media.get('schema'), media.get('itemSchema')];
    const schema = node ? createReferenceTo(node) : createObject();
    // OpenAPI 3.2 describes a sequence, such as JSON Lines, by its items, and treats the whole as an array.
    if (item) schema.set('type', 'array').set('items', createReferenceTo(item));
    const description = api.readString(members, 'description');
    if (description) schema.set('description', description);
    const encoding = mediaType && readEncoding(api, media, mediaType);
    return {
      destination: { in: location, name, ...(mediaType && { mediaType }), ...(encoding && { encoding }) },
      isRequired: location === 'path' || api.readValue(members, 'required') === true,
      schema,
    };
  }
}
