import type { Diagnostic } from '../../base/diagnostic.js';
import type { InlineOptions, ToolSelection } from '../../config/types.js';
/** The options of `tools`: those of `inline`, and which operations to select. */
export interface ToolOptions extends InlineOptions, ToolSelection {
}
/** Where one argument of a tool call goes in the HTTP request. */
export interface ToolArgument {
    /** The parameter's location, such as `path`, `query` or `header`, or `body` for the request body. */
    in: string;
    name: string;
    mediaType?: string;
    /** `null` means that the model has left this argument out. */
    nullIsAbsent?: true;
    /** Before sending the value, remove the properties with these names that are `null`, at any depth. */
    dropNull?: string[];
}
/** The JSON Schema of a tool's arguments. */
export interface ToolSchema {
    type: 'object';
    properties?: Record<string, object>;
    required?: string[];
    [keyword: string]: unknown;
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
}
/** An operation that could not be turned into a tool, with the errors that say why. */
export interface RefusedTool extends Pick<Tool, 'name' | 'method' | 'path'> {
    diagnostics: Diagnostic[];
}
/** With a profile, an operation that cannot be made to fit is in `refused`, and does not stop the others. */
export type Tools = Tool[] & {
    readonly refused: RefusedTool[];
};
