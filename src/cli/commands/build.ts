import { usageError } from '../../base/error.js';
import { plural } from '../../base/wording.js';
import { openCheckout } from '../../changes/checkout.js';
import { buildOutputs, staleDiagnostics, writeOutputs } from '../../operations/build/outputs.js';
import { EXIT, openOptions, type GlobalFlags } from '../flags.js';
import { pathShower, say, showDiagnostics, showingRefusal } from '../show.js';
import type { Terminal } from '../terminal.js';

export async function build(
  _: string[],
  flags: GlobalFlags & { check?: boolean },
  terminal: Terminal,
): Promise<number> {
  const { projectRoot, project } = await openCheckout(openOptions(flags, terminal));
  if (!project.settings.config.outputs?.length) {
    throw usageError('The config lists no outputs.', {
      text: 'List the files to build.',
      purpose: 'For example',
      configLine: 'outputs: [{ entry: api/openapi.yaml, to: dist/openapi.json }]',
    });
  }
  return showingRefusal(projectRoot, terminal, 'Nothing was written.', () => {
    const { built, warnings } = buildOutputs(project);
    const stale = built.filter(({ isCurrent }) => !isCurrent);
    const findings = flags.check ? staleDiagnostics(project, stale) : [];
    showDiagnostics([...warnings, ...findings], projectRoot, terminal);
    if (!flags.check) {
      writeOutputs(project, stale);
      for (const { output } of stale) say(terminal.out, `wrote ${pathShower(projectRoot)(output.to)}`);
    }
    const outputs = plural(built.length, 'output');
    say(
      terminal.out,
      flags.check && stale.length > 0 ? `✗ ${stale.length} of ${outputs} stale.` : `✓ ${outputs} up to date.`,
    );
    return findings.some(({ severity }) => severity === 'error') ? EXIT.findings : EXIT.ok;
  });
}
