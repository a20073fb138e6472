import type { Cause, FindingCode } from '../base/diagnostic.js';
import { documentOf, tokensOf, type Place } from '../resolve/typed-node.js';
import type { Reference, Site } from '../resolve/reference.js';

/** A place in a file, from which line and column are worked out only when it is reported. */
export interface Spot {
  path: string;
  documentIndex: number;
  tokens: string[];
  /** Given by the parser, for a syntax problem. */
  offset?: number;
  /** Mark the key rather than the value. */
  atKey?: boolean;
}

export interface Finding {
  code: FindingCode;
  message: string;
  hint?: string;
  spot: Spot;
  /** The reference at fault. */
  site?: Site;
  tried?: string[];
  related?: { spot: Spot; message: string }[];
  /** For a cycle: every reference in its group. */
  members?: Site[];
  /** What tells it from others of its code in its file, when there is no reference to do so. */
  subject?: string;
  /** Set where no rule may change how serious it is. */
  severity?: 'error' | 'warning';
  cause?: Cause;
  /** Set when the hint is known to be the remedy, so that nothing else is suggested. */
  isExplained?: boolean;
}

export function spotOf(place: Place, ...more: string[]): Spot {
  const { path, index } = documentOf(place);
  return { path, documentIndex: index, tokens: [...tokensOf(place), ...more] };
}

export function spotOfReference({ holder, key }: Reference): Spot {
  return spotOf(holder, key);
}

export function fileSpot(path: string): Spot {
  return { path, documentIndex: 0, tokens: [] };
}

/** For what stops an operation, whatever the rules say. */
export function asError(finding: Finding): Finding {
  return { ...finding, severity: 'error' };
}
