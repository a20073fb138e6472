import { SchemaRefError } from '../../base/error.js';

/** The error for an edit that cannot be made safely. `remedy` says what the user can do instead. */
export function createRefusal(message: string, remedy = 'Make that edit by hand, then try again.'): SchemaRefError {
  return new SchemaRefError('cannot-preserve', message, { hint: `Nothing was changed. ${remedy}` });
}
