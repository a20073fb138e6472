import { createObject, type Json } from '../../document/value.js';
import { writeJson } from '../../document/write/json.js';
import { traceReference } from '../../operations/inspect/resolve.js';
import { toDirectoryUri } from '../../sources/native-paths.js';
import { toEntry, parseEntry } from '../../workspace/entry.js';
import { findProjectRoot, openProjectAt } from '../../workspace/open.js';
import { EXIT, toOpenOptions, type GlobalFlags } from '../flags.js';
import { createPathFormatter, printLine, runAndPrintFailure } from '../print.js';
import type { Terminal } from '../terminal.js';

export function runResolve(
  [ref = '']: string[],
  flags: GlobalFlags & { base?: string; format: 'pretty' | 'json' },
  terminal: Terminal,
): Promise<number> {
  const { out } = terminal;
  const options = toOpenOptions(flags, terminal);
  const projectRoot = findProjectRoot(options);
  const base =
    flags.base === undefined
      ? { uri: toDirectoryUri(projectRoot.cwd), fragment: '' }
      : toEntry(parseEntry(flags.base, projectRoot.cwd), projectRoot);
  return runAndPrintFailure(projectRoot, terminal, 'The reference does not resolve.', () => {
    const trace = traceReference(openProjectAt(projectRoot, options), ref, base);
    if (flags.format === 'json') {
      out.write(
        writeJson(
          createObject(...Object.entries(trace).filter((entry): entry is [string, Json] => entry[1] !== undefined)),
        ),
      );
      return EXIT.ok;
    }
    let location = trace.value === undefined ? 'external, so neither read nor checked' : 'an official meta-schema';
    if (trace.file !== null)
      location = `at ${createPathFormatter(projectRoot)(trace.file)}:${trace.line}:${trace.column}`;
    printLine(out, `${trace.uri} is ${location}`);
    for (const attempt of trace.tried) printLine(out, `  tried: ${attempt}`);
    printLine(out, `  base URI at the target: ${trace.base}`);
    if (trace.value !== undefined) out.write(`\n${writeJson(trace.value)}`);
    return EXIT.ok;
  });
}
