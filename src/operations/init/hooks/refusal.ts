import { SchemaRefError } from '../../../base/error.js';

/** Thrown while planning, when the check cannot be added safely. `hint` says how to remove the obstacle. */
export class HookRefusal extends SchemaRefError {
  constructor(message: string, hint: string) {
    super('environment', message, { hint });
  }
}

/** A refusal as the user sees it, with the line of shell code to add by hand. */
export class ManualSetupError extends SchemaRefError {
  constructor(
    message: string,
    hint: string | undefined,
    readonly lineToAdd: string,
  ) {
    super('environment', message, { hint });
  }
}
