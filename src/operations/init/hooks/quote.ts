/** Quotes `text` as one word of a POSIX shell, unless it needs no quotes. */
export function quoteForShell(text: string): string {
  return /^[\w./@+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** Makes `command` run in `directory`, a relative path, without changing the directory of the commands after it. */
export function runIn(directory: string, command: string): string {
  // Without the leading "./", cd would search CDPATH and take "-x" for an option.
  return directory === '' ? command : `(cd ${quoteForShell(`./${directory}`)} && ${command})`;
}
