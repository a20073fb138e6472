// The words of other tools, which people type out of habit.
const COMMANDS: ReadonlyMap<string, string> = new Map([
  ...['lint', 'validate', 'verify'].map((word): [string, string] => [word, 'check']),
  ...['dereference', 'deref', 'flatten', 'expand'].map((word): [string, string] => [word, 'inline']),
]);
const INLINING_FLAGS = ['--dereference', '--dereferenced', '-r', '-d'];

/** `rejection` is what the parser said of a command line that it did not understand. */
export function pointerToOurWord(rejection: string): string | undefined {
  const [, kind, word = ''] = /^error: unknown (command|option) '([^']*)'/.exec(rejection) ?? [];
  const ours = kind === 'command' ? COMMANDS.get(word) : INLINING_FLAGS.includes(word) ? 'inline' : undefined;
  if (ours === undefined) return undefined;
  const job = ours === 'check' ? 'check references' : 'replace each reference by its target';
  return `error: unknown ${kind} '${word}'\n  To ${job}, run "schema-ref ${ours}".\n`;
}
