import type { Cause, FindingCode } from '../base/diagnostic.js';
import type { Hint } from '../base/hint.js';
import type { Reference, WrittenReference } from '../resolve/reference.js';
import { getDocument, getTokens, type TypedNode } from '../resolve/typed-node.js';

/** The position of a value in a file. Its line and column are computed only when a finding is reported. */
export interface Location {
  path: string;
  documentNumber: number;
  tokens: string[];
  /** The offset in the file's text. Set by the parser, for a syntax problem. */
  offset?: number;
  /** Mark the key rather than the value. */
  atKey?: boolean;
}

export interface Finding {
  code: FindingCode;
  message: string;
  hint?: Hint | string;
  location: Location;
  /** The reference at fault. */
  reference?: Reference;
  /** The places where the document was looked for, one line each. */
  tried?: string[];
  related?: { location: Location; message: string }[];
  /** For a cycle, all the references in its strongly connected component. */
  members?: Reference[];
  /** Distinguishes this finding from others with the same code and file, when it has no `reference`. */
  subject?: string;
  /** A fixed severity, which `rules` cannot change. */
  severity?: 'error' | 'warning';
  cause?: Cause;
  isNew?: boolean;
  /** True if the hint is known to fix the problem, so that no other suggestion is added. */
  isExplained?: boolean;
}

export function getNodeLocation(node: TypedNode, ...extraTokens: string[]): Location {
  const { path, number } = getDocument(node);
  return { path, documentNumber: number, tokens: [...getTokens(node), ...extraTokens] };
}

export function getReferenceLocation({ owner, key, kind }: WrittenReference): Location {
  const location = getNodeLocation(owner, key);
  return kind === 'security' ? { ...location, atKey: true } : location;
}

export function getFileLocation(path: string): Location {
  return { path, documentNumber: 0, tokens: [] };
}

/** Makes a finding an error whatever `rules` says. Used for problems that stop an operation. */
export function toErrorFinding(finding: Finding): Finding {
  return { ...finding, severity: 'error' };
}
