import type { Diagnostic } from '../../base/diagnostic.js';
import type { InlineOptions, ToolSelection } from '../../config/types.js';

export interface ToolOptions extends InlineOptions, ToolSelection {}

export interface ToolArgument {
  in: string;
  name: string;
  mediaType?: string;
  /** `null` means that the model has left this argument out. */
  nullIsAbsent?: true;
  /** Inside its value, at any depth, remove the members of these names that are `null`. */
  dropNull?: string[];
}

export interface ToolSchema {
  type: 'object';
  properties?: Record<string, object>;
  required?: string[];
  [keyword: string]: unknown;
}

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

export interface RefusedTool extends Pick<Tool, 'name' | 'method' | 'path'> {
  diagnostics: Diagnostic[];
}

/** With a profile, an operation that cannot be made to fit is in `refused`, and does not stop the others. */
export type Tools = Tool[] & { readonly refused: RefusedTool[] };
