/** Limits on the size and depth of sources and outputs. Set them with the `limits` option. */
export interface Limits {
  /** Bytes in one source file. */
  fileSize: number;
  /** Levels of objects and arrays, in a source or an artifact. */
  nesting: number;
  /** Values that YAML aliases may add to one file. */
  aliasGrowth: number;
  /** Bytes in one artifact, estimated before it is written. */
  inlinedSize: number;
  /** Findings that the terminal report prints. */
  findingsShown: number;
}

const MIB = 1024 * 1024;

export const DEFAULT_LIMITS: Readonly<Limits> = {
  fileSize: 128 * MIB,
  nesting: 256,
  aliasGrowth: 1_000_000,
  inlinedSize: 128 * MIB,
  findingsShown: 500,
};

/** The highest value allowed for `nesting`. Traversals are recursive and must fit in the default call stack. */
export const MAX_NESTING_LIMIT = 1000;
