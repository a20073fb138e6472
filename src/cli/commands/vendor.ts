import { formatCount } from '../../base/wording.js';
import { vendor as vendorSchemas } from '../../operations/vendor/vendor.js';
import { findProjectRoot, openProjectAt } from '../../workspace/open.js';
import { EXIT, toOpenOptions, type GlobalFlags } from '../flags.js';
import { createPathFormatter, printLine, printError } from '../print.js';
import { runWithProgress, type Terminal } from '../terminal.js';

export interface VendorFlags extends GlobalFlags {
  check?: boolean;
  update?: boolean;
  allowHost?: string[];
}

export async function runVendor(_: string[], flags: VendorFlags, terminal: Terminal): Promise<number> {
  const options = toOpenOptions(flags, terminal);
  const projectRoot = findProjectRoot(options);
  const downloadMode = flags.update ? 'update' : 'add';
  const mode = flags.check ? 'check' : downloadMode;
  const { folder, added, updated, removed, total, problems } = await runWithProgress(
    terminal,
    'Downloading file',
    (onProgress) =>
      vendorSchemas(openProjectAt(projectRoot, options), { mode, allowHosts: flags.allowHost ?? [], onProgress }),
  );
  for (const problem of problems) printError(problem, terminal);
  if (problems.length > 0) {
    printLine(
      terminal.err,
      `✗ ${formatCount(problems.length, 'problem')}.${flags.check ? '' : ' Nothing was changed.'}`,
    );
    return EXIT.findings;
  }
  const changes = { added, updated, [flags.check ? 'no longer needed' : 'removed']: removed };
  for (const [label, urls] of Object.entries(changes))
    for (const url of urls) printLine(terminal.out, `${label}: ${url}`);
  printLine(
    terminal.out,
    total === 0
      ? '✓ No remote schemas are needed.'
      : `✓ ${formatCount(total, 'schema')} in ${createPathFormatter(projectRoot)(folder)}, matching the lock file.`,
  );
  return EXIT.ok;
}
