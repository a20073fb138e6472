// Validates library options in the same way as the config, so that a typo is an error instead of being ignored.
import { createUsageError } from '../base/error.js';
import { DEFAULT_LIMITS } from '../base/limits.js';
import { CALL_OPTIONS, CONFIG_OPTIONS, defineObject, PUBLISH_OPTIONS, type OptionTable } from '../config/options.js';
import type { Config } from '../config/types.js';
import { validate } from '../config/validate.js';
import { fromPlain } from '../document/plain.js';
import { findNearestName } from '../suggest/typos.js';

const CALL_KEYS = [...Object.keys(CALL_OPTIONS), 'onWarning'];
const WORKSPACE_OPTION_TYPES: Readonly<Record<string, readonly string[]>> = {
  cwd: ['string'],
  root: ['string'],
  config: ['string', 'boolean'],
  readFiles: ['boolean'],
  documents: ['object'],
  loader: ['function'],
};
const WORKSPACE_KEYS = Object.keys(WORKSPACE_OPTION_TYPES);

/** Returns the options that `schemas` describes. Throws if one of them is invalid. */
function pickValidOptions(options: object, schemas: OptionTable): object {
  const picked = Object.fromEntries(
    Object.entries(options).filter(([key, value]) => Object.hasOwn(schemas, key) && value !== undefined),
  );
  const error = validate(fromPlain(picked, DEFAULT_LIMITS.nesting), defineObject(schemas));
  if (error) throw createUsageError(`Bad option: ${error.message}`, error.hint);
  return picked;
}

export function assertKnownOptions(options: object, known: readonly string[]): void {
  if (Object(options) !== options)
    throw createUsageError('The options are not an object.', 'Leave them out, or pass an object.');
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const isWorkspaceOption = WORKSPACE_KEYS.includes(unknown) || unknown in CONFIG_OPTIONS;
  throw createUsageError(
    `Unknown option "${unknown}".`,
    isWorkspaceOption ? 'Pass it to createWorkspace.' : `Did you mean "${findNearestName(unknown, known)}"?`,
  );
}

/** Validates the options of a workspace, and returns those that are config keys. */
export function parseWorkspaceOptions(options: object): Config {
  assertKnownOptions(options, [...WORKSPACE_KEYS, ...Object.keys(CONFIG_OPTIONS), ...CALL_KEYS]);
  for (const [key, types] of Object.entries(WORKSPACE_OPTION_TYPES)) {
    const value: unknown = Reflect.get(options, key);
    if (value !== undefined && !types.includes(typeof value))
      throw createUsageError(`Bad option: "${key}" is a ${typeof value}.`, `Pass a ${types[0]}.`);
  }
  return pickValidOptions(options, CONFIG_OPTIONS);
}

export function assertCallOptions(options: object): void {
  assertKnownOptions(options, CALL_KEYS);
  const onWarning: unknown = Reflect.get(options, 'onWarning');
  if (onWarning !== undefined && typeof onWarning !== 'function')
    throw createUsageError('Bad option: "onWarning" is not a function.', 'Pass a function.');
  pickValidOptions(options, CALL_OPTIONS);
}

/** Throws if a call that makes no artifact is given an option such as `hide`. Ignoring it could publish a secret. */
export function assertNoPublishOptions(options: object): void {
  const given = Object.keys(PUBLISH_OPTIONS).find((key) => Reflect.get(options, key) !== undefined);
  if (given !== undefined)
    throw createUsageError(
      `The option "${given}" applies only to bundle and inline.`,
      'Call bundle with it first, and pass the result here.',
    );
}

/** Returns the options that a workspace method takes, without those of the workspace itself. */
export function pickCallOptions<Options extends object>(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([key]) => CALL_KEYS.includes(key))) as Options;
}
