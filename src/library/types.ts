import type { Diagnostic } from '../base/diagnostic.js';
import type { Config, ReadOptions } from '../config/types.js';

/** A path or a URI, with or without a `#fragment`; or the document itself. */
export type Input = string | object | boolean;

/** A document as a value, or as JSON or YAML text. */
export type DocumentSource = string | Uint8Array | object | boolean;

/** Returns the document at a URI that nothing else resolves, or `undefined` if it has none. */
export type Loader = (uri: string) => DocumentSource | undefined;
export type AsyncLoader = (uri: string) => DocumentSource | undefined | Promise<DocumentSource | undefined>;

export interface WorkspaceOptions<Load extends AsyncLoader = Loader> extends Omit<Config, 'outputs' | 'vendor'> {
  /** Where relative paths start. Default: the working directory. */
  cwd?: string;
  /** The folder outside which nothing is read. Default: that of the config, else the top of the repository, else `cwd`. */
  root?: string;
  /** The config file, or `false` for none. Default: the nearest one for a path, and none for a value. */
  config?: string | false;
  /** `false` keeps references from reading any file, as a schema from a stranger calls for. */
  readFiles?: boolean;
  /** Documents that are already at hand, by URI or by path. */
  documents?: Record<string, DocumentSource>;
  loader?: Load;
}

export interface InputOptions extends ReadOptions {
  /** Called with each warning about an artifact or a tool, such as `loosened`. */
  onWarning?: (warning: Diagnostic) => void;
}

export interface FollowOptions {
  /**
   * The keys beside a `$ref`. `spec` (the default) leaves them out, unless they are constraints that the dialect
   * applies: those stay, with the target in `allOf`. `merge` lays them over a copy of the target.
   */
  siblings?: 'spec' | 'merge';
}

export interface MaterializeOptions {
  /** At every level, keep only these keys. */
  include?: readonly string[];
  /** At every level, leave these keys out. References below them are never followed. */
  exclude?: readonly string[];
  /** Applied to each value that is neither an object nor an array. */
  mapValue?: (value: unknown, key: string) => unknown;
}

export interface NodeLocation {
  /** A path from the root, or a URI. */
  file: string;
  pointer: string;
  line: number;
  column: number;
}
