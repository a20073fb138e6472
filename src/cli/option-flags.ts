// Turns entries of the option table into commander's options.
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { OptionSchema, OptionTable } from '../config/options.js';

/** Collects the values of a flag that may be given more than once. */
export function appendValue(value: string, previous: string[] = []): string[] {
  return [...previous, value];
}

function parseWholeNumber(text: string, { minimum = 0, maximum = Infinity }: OptionSchema): number {
  if (/^\d+$/.test(text) && Number(text) >= minimum && Number(text) <= maximum) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from ${minimum} to ${maximum}.`);
}

function createFlag(flag: string, schema: OptionSchema): Option {
  const { description = '', type } = schema;
  if (type === 'array' || type === 'object')
    return new Option(flag, `${description} Repeatable.`).argParser(appendValue);
  const option = new Option(flag, description);
  if (schema.enum) return option.choices(schema.enum.map(String));
  return type === 'integer' ? option.argParser((text) => parseWholeNumber(text, schema)) : option;
}

/** Adds to `command` the flag of each option that has one. */
export function addFlags(command: Command, options: OptionTable): Command {
  for (const schema of Object.values(options)) if (schema.flag) command.addOption(createFlag(schema.flag, schema));
  return command;
}
