// Adds the script to package.json that switches husky on whenever the dependencies are installed.
import { getMember, getStringMember } from '../../../document/value.js';
import { fromNative } from '../../../sources/native-paths.js';
import type { FileChange } from '../changes.js';
import type { Manifest, NodeProject } from '../packages.js';
import { ToolConfigFile } from './config-file.js';
import { quoteForShell } from './quote.js';

function readScript({ content }: Manifest, name: string): string | undefined {
  return getStringMember(getMember(content, 'scripts'), name);
}

/** Lists the scripts of the project that run after an install, under one package manager or another. */
export function listInstallScripts({ manifests }: NodeProject): string[] {
  return manifests.flatMap((manifest) =>
    ['prepare', 'postinstall'].flatMap((name) => readScript(manifest, name) ?? []),
  );
}

function startsHusky(root: string, manifest: Manifest, scriptName: string): boolean {
  const script = readScript(manifest, scriptName) ?? '';
  // Below the repository root, husky does nothing unless the script changes directory or runs a file that does.
  return script.includes('husky') && (manifest.directory === root || /\b(?:cd|node|sh|bash)\s/.test(script));
}

function canBePublished({ content }: Manifest): boolean {
  return (
    getMember(content, 'private') !== true && ['name', 'version'].every((key) => getMember(content, key) !== undefined)
  );
}

/**
 * Returns the change that makes an install run `huskyCommand` at the repository root. The result is `present` if a
 * script does so already, and `impossible` if no script can.
 */
export function planPrepareScript(
  root: string,
  project: NodeProject,
  manifest: Manifest,
  huskyCommand: readonly string[],
): FileChange | 'present' | 'impossible' {
  // Yarn 2 and later do not run "prepare" on install.
  const scriptName = project.packageManager === 'yarn-berry' ? 'postinstall' : 'prepare';
  const isPresent = project.manifests.some((each) =>
    [scriptName, 'postinstall'].some((name) => startsHusky(root, each, name)),
  );
  if (isPresent) return 'present';
  // The "postinstall" of a published package also runs for everyone who installs that package.
  if (scriptName === 'postinstall' && canBePublished(manifest)) return 'impossible';

  const toRoot = fromNative(manifest.directory, root);
  // A production install has no husky, and husky 8 fails without .git. Unlike `true`, `exit 0` also works in cmd.exe.
  const ours = `${toRoot && `cd ${toRoot} && `}${huskyCommand.map(quoteForShell).join(' ')} || exit 0`;
  const existing = readScript(manifest, scriptName)?.trim();
  // Ours goes first and in a subshell, so the existing script keeps its directory and decides the exit code.
  return new ToolConfigFile(root, manifest.file).set(
    ['scripts', scriptName],
    existing ? `(${ours}) && ${existing}` : ours,
  );
}
