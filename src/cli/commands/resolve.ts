import { objectOf, type Json } from '../../document/value.js';
import { writeJson } from '../../document/write/json.js';
import { traceReference } from '../../operations/inspect/resolve.js';
import { folderUri } from '../../sources/native-paths.js';
import { entryFrom, parseEntry } from '../../workspace/entry.js';
import { findProjectRoot, openAt } from '../../workspace/open.js';
import { EXIT, openOptions, type GlobalFlags } from '../flags.js';
import { pathShower, say, showingRefusal } from '../show.js';
import type { Terminal } from '../terminal.js';

export function resolve(
  [ref = '']: string[],
  flags: GlobalFlags & { base?: string; format: 'pretty' | 'json' },
  terminal: Terminal,
): Promise<number> {
  const { out } = terminal;
  const options = openOptions(flags, terminal);
  const projectRoot = findProjectRoot(options);
  const base =
    flags.base === undefined
      ? { uri: folderUri(projectRoot.cwd), fragment: '' }
      : entryFrom(parseEntry(flags.base, projectRoot.cwd), projectRoot);
  return showingRefusal(projectRoot, terminal, 'The reference does not resolve.', () => {
    const trace = traceReference(openAt(projectRoot, options), ref, base);
    if (flags.format === 'json') {
      out.write(
        writeJson(
          objectOf(...Object.entries(trace).filter((entry): entry is [string, Json] => entry[1] !== undefined)),
        ),
      );
      return EXIT.ok;
    }
    const elsewhere = trace.value === undefined ? 'external, so neither read nor checked' : 'an official meta-schema';
    say(
      out,
      `${trace.uri} is ${trace.file === null ? elsewhere : `at ${pathShower(projectRoot)(trace.file)}:${trace.line}:${trace.column}`}`,
    );
    for (const attempt of trace.tried) say(out, `  tried: ${attempt}`);
    say(out, `  base there: ${trace.base}`);
    if (trace.value !== undefined) out.write(`\n${writeJson(trace.value)}`);
    return EXIT.ok;
  });
}
