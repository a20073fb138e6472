// What fitting a schema to a profile has to tell.
export interface FitWarning {
  code: 'loosened' | 'content-dropped';
  /** In the inlined schema. */
  pointer: string;
  message: string;
}

/** A schema that the profile has no way to say. Not an `Error`: most are caught at once, by an optional property or a union. */
export class FitFailure {
  constructor(
    readonly pointer: string,
    /** As the end of a sentence. Without one, the schema allows no value, so nothing is lost with it. */
    readonly reason?: string,
  ) {}
}

/** Runs `work`, and takes back its notes if its schema turns out not to fit. */
export function tryFit<Result>(notes: FitWarning[], work: () => Result): Result | FitFailure {
  const { length } = notes;
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof FitFailure)) throw thrown;
    notes.length = length;
    return thrown;
  }
}
