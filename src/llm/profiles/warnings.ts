// The warnings and failures that come from fitting a schema to a profile.
export interface FitWarning {
  code: 'loosened' | 'content-dropped';
  /** A JSON Pointer into the inlined schema. */
  pointer: string;
  /** Completes the sentence "The profile NAME ...". */
  message: string;
}

/** Thrown for a schema that the profile cannot express. Not an `Error`: a union or object usually catches it. */
export class FitFailure {
  constructor(
    readonly pointer: string,
    /** A clause that ends a message. Unset if the schema allows no value, so that leaving it out loses nothing. */
    readonly reason?: string,
  ) {}
}

/** Runs `work`. If that throws a `FitFailure`, removes the warnings that it added and returns the failure. */
export function tryFit<Result>(warnings: FitWarning[], work: () => Result): Result | FitFailure {
  const { length } = warnings;
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof FitFailure)) throw thrown;
    warnings.length = length;
    return thrown;
  }
}
