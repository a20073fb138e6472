import { createUsageError } from '../../base/error.js';
import { formatCount } from '../../base/wording.js';
import type { InlineOptions, ToolSelection } from '../../config/types.js';
import { makeTools } from '../../llm/tools/tool-maker.js';
import { formatJson } from '../../report/json.js';
import { fromNative } from '../../sources/native-paths.js';
import { resolveRealPath } from '../../sources/write.js';
import { toEntry, parseEntry } from '../../workspace/entry.js';
import { findProjectRoot, openProjectAt } from '../../workspace/open.js';
import { EXIT, toOpenOptions, type GlobalFlags } from '../flags.js';
import { resolveOutputFile, saveOutputs } from '../save.js';
import { printLine, printDiagnostics, runAndPrintFailure } from '../print.js';
import type { Terminal } from '../terminal.js';

interface ToolFlags extends GlobalFlags, InlineOptions, Pick<ToolSelection, 'outputSchemas'> {
  output?: string;
  tag?: string[];
  operation?: string[];
}

export function runTools([argument = '']: string[], flags: ToolFlags, terminal: Terminal): Promise<number> {
  const parsedEntry = parseEntry(argument, terminal.cwd);
  const options = toOpenOptions(flags, terminal, parsedEntry.isUri ? [] : [parsedEntry.name]);
  const projectRoot = findProjectRoot(options);
  const file = resolveOutputFile(flags.output, terminal.cwd);
  const to = file && fromNative(projectRoot.root, resolveRealPath(file));
  return runAndPrintFailure(projectRoot, terminal, 'Nothing was written.', () => {
    const project = openProjectAt(projectRoot, options, { generated: to ? [to] : [] });
    const selection = { tags: flags.tag ?? [], operations: flags.operation ?? [] };
    const { tools, warnings, files } = makeTools(project, toEntry(parsedEntry, projectRoot), {
      ...flags,
      ...selection,
    });
    if (
      to &&
      (files.has(to) || to === projectRoot.file?.name || project.getFileGraph().collectDependents([to]).size > 1)
    )
      throw createUsageError(
        `${flags.output} is one of the sources, and would be overwritten.`,
        'Give -o another file.',
      );
    printDiagnostics(warnings, projectRoot, terminal);
    // Print these separately, so that many warnings cannot push them past the limit on findings shown.
    for (const { diagnostics } of tools.refused) printDiagnostics(diagnostics, projectRoot, terminal);
    if (file) saveOutputs([{ file, content: formatJson(tools) }]);
    else terminal.out.write(formatJson(tools));
    if (tools.refused.length === 0) return EXIT.ok;
    printLine(
      terminal.err,
      `✗ ${formatCount(tools.length, 'tool')} written. Left out: ${tools.refused.map(({ name }) => name).join(', ')}.`,
    );
    return EXIT.findings;
  });
}
