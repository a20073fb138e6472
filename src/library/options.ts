// Checks a caller's options as the config's are checked, so that a typo is an error rather than a silent default.
import { usageError } from '../base/error.js';
import { DEFAULT_LIMITS } from '../base/limits.js';
import { CALL_OPTIONS, CONFIG_OPTIONS, defineObject, type OptionTable } from '../config/options.js';
import type { Config } from '../config/types.js';
import { validate } from '../config/validate.js';
import { fromPlain } from '../document/plain.js';
import { nearestName } from '../suggest/similar.js';

const CALL_KEYS = [...Object.keys(CALL_OPTIONS), 'onWarning'];
const SETUP_TYPES: Readonly<Record<string, readonly string[]>> = {
  cwd: ['string'],
  root: ['string'],
  config: ['string', 'boolean'],
  readFiles: ['boolean'],
  documents: ['object'],
  loader: ['function'],
};
const SETUP_KEYS = Object.keys(SETUP_TYPES);

function checked(options: object, schemas: OptionTable): object {
  const own = Object.fromEntries(
    Object.entries(options).filter(([key, value]) => Object.hasOwn(schemas, key) && value !== undefined),
  );
  const complaint = validate(fromPlain(own, DEFAULT_LIMITS.nesting), defineObject(schemas));
  if (complaint) throw usageError(`Bad option: ${complaint.message}`, complaint.hint);
  return own;
}

export function refuseUnknown(options: object, known: readonly string[]): void {
  if (Object(options) !== options)
    throw usageError('The options are not an object.', 'Leave them out, or pass an object.');
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const belongsToSetup = SETUP_KEYS.includes(unknown) || unknown in CONFIG_OPTIONS;
  throw usageError(
    `Unknown option "${unknown}".`,
    belongsToSetup ? 'Pass it to createWorkspace.' : `Did you mean "${nearestName(unknown, known)}"?`,
  );
}

export function configOf(options: object): Config {
  refuseUnknown(options, [...SETUP_KEYS, ...Object.keys(CONFIG_OPTIONS), ...CALL_KEYS]);
  for (const [key, types] of Object.entries(SETUP_TYPES)) {
    const value: unknown = Reflect.get(options, key);
    if (value !== undefined && !types.includes(typeof value))
      throw usageError(`Bad option: "${key}" is a ${typeof value}.`, `Pass a ${types[0]}.`);
  }
  return checked(options, CONFIG_OPTIONS);
}

export function checkCallOptions(options: object): void {
  refuseUnknown(options, CALL_KEYS);
  const onWarning: unknown = Reflect.get(options, 'onWarning');
  if (onWarning !== undefined && typeof onWarning !== 'function')
    throw usageError('Bad option: "onWarning" is no function.', 'Pass a function.');
  checked(options, CALL_OPTIONS);
}

/** The part of a one-off call's options that is not about its workspace. */
export function callPart<Options extends object>(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([key]) => CALL_KEYS.includes(key))) as Options;
}
