import type { Diagnostic } from '../../base/diagnostic.js';
import type { InlineOptions, PublishOptions, ToolSelection } from '../../config/types.js';
/** The options of `tools`: those of `inline`, and which operations to select. */
export interface ToolOptions extends Omit<InlineOptions, keyof PublishOptions>, ToolSelection {
}
/** How a parameter or a field of a form is written, in the terms of OpenAPI 3. */
export interface ToolStyle {
    /** Such as `form`, `simple` or `deepObject`. It comes with `explode`. */
    style?: string;
    explode?: boolean;
    /** Characters such as `/` and `?` are not percent-encoded. */
    allowReserved?: true;
}
/** How an array is written, in the terms of OpenAPI 2.0. */
export interface ToolCollectionFormat {
    /** `csv`, `ssv`, `tsv`, `pipes` or `multi`. */
    collectionFormat?: string;
    /** The format of the items, if they are arrays too. */
    items?: ToolCollectionFormat;
}
/** How one field of a form is written. */
export interface ToolEncoding extends ToolStyle {
    /** The media type of the field, such as `application/octet-stream` for a file. */
    contentType?: string;
}
/** Where one argument of a tool call goes in the HTTP request, and how it is written there. */
export interface ToolArgument extends ToolEncoding, ToolCollectionFormat {
    /** The parameter's location, such as `path`, `query` or `header`, or `body` for the request body. */
    in: string;
    name: string;
    /** The media type in which the value is written. For `formData`, that of the form to which it belongs. */
    mediaType?: string;
    /** If the value is a form: its fields that are not written in the default way. */
    encoding?: Record<string, ToolEncoding>;
    /** `null` means that the model has left this argument out. */
    nullIsAbsent?: true;
    /** Before sending the value, remove the properties with these names that are `null`, at any depth. */
    dropNull?: string[];
}
/** The JSON Schema of a tool's arguments, or of its result. */
export interface ToolSchema {
    type: 'object';
    properties?: Record<string, object>;
    required?: string[];
    [keyword: string]: unknown;
}
/** What the HTTP method promises about a call, as MCP's hints. */
export interface ToolAnnotations {
    readOnlyHint: boolean;
    destructiveHint: boolean;
    idempotentHint: boolean;
}
/** One operation of an OpenAPI document, as a tool definition for a language model. */
export interface Tool {
    /** The `operationId`, or else the method and path; unique, and in the characters that model APIs accept. */
    name: string;
    description: string;
    method: string;
    path: string;
    /** A JSON Schema 2020-12 object with one property for each parameter, and one for the request body. */
    inputSchema: ToolSchema;
    /** For each property of `inputSchema`, where it goes in the request. */
    arguments: Record<string, ToolArgument>;
    /** With `outputSchemas`: the operation's summary, if it has one. */
    title?: string;
    /** With `outputSchemas`: the schema of the response body, if every successful response is a JSON object. */
    outputSchema?: ToolSchema;
    /** Set with `outputSchemas`. */
    annotations?: ToolAnnotations;
}
/** An operation that could not be turned into a tool, with the errors that say why. */
export interface RefusedTool extends Pick<Tool, 'name' | 'method' | 'path'> {
    diagnostics: Diagnostic[];
}
/** With a profile, an operation that cannot be made to fit is in `refused`, and does not stop the others. */
export type Tools = Tool[] & {
    readonly refused: RefusedTool[];
};
