import type { Cause, FindingCode } from '../base/diagnostic.js';
import type { Hint } from '../base/hint.js';
import type { Reference, WrittenReference } from '../resolve/reference.js';
import { getDocument, getTokens, type TypedNode } from '../resolve/typed-node.js';

/** A value in a file, from which line and column are worked out only when it is reported. */
export interface Location {
  path: string;
  documentNumber: number;
  tokens: string[];
  /** Given by the parser, for a syntax problem. */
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
  tried?: string[];
  related?: { location: Location; message: string }[];
  /** For a cycle: every reference in its group. */
  members?: Reference[];
  /** What tells it from others of its code in its file, when there is no reference to do so. */
  subject?: string;
  /** Set where no rule may change how serious it is. */
  severity?: 'error' | 'warning';
  cause?: Cause;
  isNew?: boolean;
  /** Set when the hint is known to be the remedy, so that nothing else is suggested. */
  isExplained?: boolean;
}

export function getNodeLocation(node: TypedNode, ...more: string[]): Location {
  const { path, number } = getDocument(node);
  return { path, documentNumber: number, tokens: [...getTokens(node), ...more] };
}

export function getReferenceLocation({ owner, key, kind }: WrittenReference): Location {
  const location = getNodeLocation(owner, key);
  return kind === 'security' ? { ...location, atKey: true } : location;
}

export function getFileLocation(path: string): Location {
  return { path, documentNumber: 0, tokens: [] };
}

/** For what stops an operation, whatever the rules say. */
export function toErrorFinding(finding: Finding): Finding {
  return { ...finding, severity: 'error' };
}
