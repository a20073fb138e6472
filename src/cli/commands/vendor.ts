import { plural } from '../../base/wording.js';
import { vendor as vendorSchemas } from '../../operations/vendor/vendor.js';
import { findProjectRoot, openAt } from '../../workspace/open.js';
import { EXIT, openOptions, type GlobalFlags } from '../flags.js';
import { pathShower, say, showError } from '../show.js';
import { withProgress, type Terminal } from '../terminal.js';

export interface VendorFlags extends GlobalFlags {
  check?: boolean;
  update?: boolean;
  allowHost?: string[];
}

export async function vendor(_: string[], flags: VendorFlags, terminal: Terminal): Promise<number> {
  const options = openOptions(flags, terminal);
  const projectRoot = findProjectRoot(options);
  const mode = flags.check ? 'check' : flags.update ? 'update' : 'add';
  const { folder, added, updated, removed, total, problems } = await withProgress(
    terminal,
    'Downloading file',
    (onProgress) =>
      vendorSchemas(openAt(projectRoot, options), { mode, allowHosts: flags.allowHost ?? [], onProgress }),
  );
  for (const problem of problems) showError(problem, terminal);
  if (problems.length > 0) {
    say(terminal.err, `✗ ${plural(problems.length, 'problem')}.${flags.check ? '' : ' Nothing was changed.'}`);
    return EXIT.findings;
  }
  const changes = { added, updated, [flags.check ? 'no longer needed' : 'removed']: removed };
  for (const [label, urls] of Object.entries(changes)) for (const url of urls) say(terminal.out, `${label}: ${url}`);
  say(
    terminal.out,
    total === 0
      ? '✓ No remote schemas are needed.'
      : `✓ ${plural(total, 'schema')} in ${pathShower(projectRoot)(folder)}, as locked.`,
  );
  return EXIT.ok;
}
