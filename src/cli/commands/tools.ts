import { usageError } from '../../base/error.js';
import { plural } from '../../base/wording.js';
import type { InlineOptions } from '../../config/types.js';
import { makeTools } from '../../llm/tools/tool-maker.js';
import { jsonText } from '../../report/json.js';
import { fromNative } from '../../sources/native-paths.js';
import { realPath } from '../../sources/write.js';
import { entryFrom, parseEntry } from '../../workspace/entry.js';
import { findProjectRoot, openAt } from '../../workspace/open.js';
import { EXIT, openOptions, type GlobalFlags } from '../flags.js';
import { outputFile, saveOutputs } from '../save.js';
import { say, showDiagnostics, showingRefusal } from '../show.js';
import type { Terminal } from '../terminal.js';

interface ToolFlags extends GlobalFlags, InlineOptions {
  output?: string;
  tag?: string[];
  operation?: string[];
}

export function toolsCommand([argument = '']: string[], flags: ToolFlags, terminal: Terminal): Promise<number> {
  const named = parseEntry(argument, terminal.cwd);
  const options = openOptions(flags, terminal, named.isUri ? [] : [named.name]);
  const projectRoot = findProjectRoot(options);
  const file = outputFile(flags.output, terminal.cwd);
  const to = file && fromNative(projectRoot.root, realPath(file));
  return showingRefusal(projectRoot, terminal, 'Nothing was written.', () => {
    const project = openAt(projectRoot, options, { generated: to ? [to] : [] });
    const selection = { tags: flags.tag ?? [], operations: flags.operation ?? [] };
    const { tools, warnings, files } = makeTools(project, entryFrom(named, projectRoot), { ...flags, ...selection });
    if (to && (files.has(to) || to === projectRoot.file?.name || project.fileGraph().dependents([to]).size > 1))
      throw usageError(`${flags.output} is one of the sources, and would be overwritten.`, 'Give -o another file.');
    showDiagnostics(warnings, projectRoot, terminal);
    // Apart from the warnings, whose number could hide them.
    for (const { diagnostics } of tools.refused) showDiagnostics(diagnostics, projectRoot, terminal);
    if (file) saveOutputs([{ file, content: jsonText(tools) }]);
    else terminal.out.write(jsonText(tools));
    if (tools.refused.length === 0) return EXIT.ok;
    say(
      terminal.err,
      `✗ ${plural(tools.length, 'tool')} written. Left out: ${tools.refused.map(({ name }) => name).join(', ')}.`,
    );
    return EXIT.findings;
  });
}
