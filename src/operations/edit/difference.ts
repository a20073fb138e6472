import type { Location } from '../../check/finding.js';
import type { TypedNode } from '../../resolve/typed-node.js';

/** A name that no longer selects what it did. The nodes are those after the edit. */
export interface LostName {
  /** The object that uses the name, such as a security requirement or a schema with a discriminator. */
  user: TypedNode;
  name: string;
  /** What the name selected. */
  target: TypedNode;
}

/** A way in which the project would mean something else after an edit. */
export interface Difference {
  message: string;
  /** What the user can do about it. */
  remedy?: string;
  /** Set if a use by name differs. */
  lostName?: LostName | undefined;
  /** Set if a bundle differs: the place, before the edit, at which the verifier noticed it. */
  mismatchAt?: Location;
}
