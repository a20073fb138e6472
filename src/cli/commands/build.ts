import { createUsageError } from '../../base/error.js';
import { formatCount } from '../../base/wording.js';
import { openCheckout } from '../../changes/checkout.js';
import { buildOutputs, diagnoseStaleOutputs, writeOutputs } from '../../operations/build/outputs.js';
import { EXIT, toOpenOptions, type GlobalFlags } from '../flags.js';
import { createPathFormatter, printDiagnostics, printLine, runAndPrintFailure } from '../print.js';
import type { Terminal } from '../terminal.js';

export async function runBuild(
  _: string[],
  flags: GlobalFlags & { check?: boolean },
  terminal: Terminal,
): Promise<number> {
  const { projectRoot, project } = await openCheckout(toOpenOptions(flags, terminal));
  if (!project.settings.config.outputs?.length) {
    throw createUsageError('The config lists no outputs.', {
      text: 'List the files to build.',
      purpose: 'For example',
      setting: { outputs: [{ entry: 'api/openapi.yaml', to: 'dist/openapi.json' }] },
      config: project.settings.configInUse,
    });
  }
  return runAndPrintFailure(projectRoot, terminal, 'Nothing was written.', () => {
    const { built, warnings } = buildOutputs(project);
    const stale = built.filter(({ isCurrent }) => !isCurrent);
    const findings = flags.check ? diagnoseStaleOutputs(project, stale) : [];
    printDiagnostics([...warnings, ...findings], projectRoot, terminal);
    if (!flags.check) {
      writeOutputs(project, stale);
      for (const { output } of stale) printLine(terminal.out, `wrote ${createPathFormatter(projectRoot)(output.to)}`);
    }
    const outputs = formatCount(built.length, 'output');
    printLine(
      terminal.out,
      flags.check && stale.length > 0 ? `✗ ${stale.length} of ${outputs} stale.` : `✓ ${outputs} up to date.`,
    );
    return findings.some(({ severity }) => severity === 'error') ? EXIT.findings : EXIT.ok;
  });
}
