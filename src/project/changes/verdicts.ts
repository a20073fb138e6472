// The findings of recent states of the index. The state that one commit leaves is the baseline of the next.
import { formatOf } from '../../document/content.js';
import type { GitLocation } from '../../sources/git-location.js';
import { LINK_MODE, SUBMODULE_MODE, type GitEntries } from '../../sources/git-output.js';
import type { SnapshotSource } from '../../sources/snapshot.js';
import { MENTIONS_BARE_ID, MENTIONS_ID, MENTIONS_REFERENCE } from '../mentions.js';
import type { Workspace } from '../workspace.js';
import { CacheFile, digest } from './cache.js';
import { marksOf, type Mark } from './identity.js';

export interface Verdict {
  state: string;
  counts: { files: number; refs: number };
  marks: Mark[];
  /** The files that have findings. */
  faulty: string[];
  /** The JSON and YAML files that were not parsed, and the mentions that would have had them parsed. */
  idle: string[];
  wakingMentions: number;
  /** What else the findings rest on: paths that are not JSON or YAML, or are missing, with what was there. */
  probes: [path: string, answer: string][];
}

/** Enough for a second branch and an amended commit. */
const VERDICTS_KEPT = 4;

/** Whether this entry decides where other paths lead. */
export function steersPaths(path: string, mode: string | undefined): boolean {
  return mode === LINK_MODE || mode === SUBMODULE_MODE || path.endsWith('.gitignore');
}

/** Names a state by its JSON and YAML files, its links and the settings. */
export function stateOf(entries: GitEntries, settingsKey: string): string {
  let listing = settingsKey;
  entries.forEach(({ mode, id }, path) => {
    if (formatOf(path) || steersPaths(path, mode)) listing += `\0${mode}${id}${path}`;
  });
  return digest(listing);
}

function answerFor(path: string, source: SnapshotSource, { settings }: Pick<Workspace, 'settings'>): string {
  const located = source.locate(path, settings.mayRead);
  return 'path' in located ? `${located.status} ${located.path} ${source.blobId(located.path)}` : located.status;
}

export class Verdicts {
  private readonly file: CacheFile;
  private verdicts: Verdict[];
  private isDirty = false;

  constructor(git: GitLocation | undefined) {
    this.file = new CacheFile(git, 'verdicts');
    this.verdicts = JSON.parse(this.file.read() || '[]') as Verdict[];
  }

  /** `source` is the snapshot that the verdict is wanted for. */
  find(state: string, source: SnapshotSource, workspace: Pick<Workspace, 'settings'>): Verdict | undefined {
    return this.verdicts.find(
      (verdict) =>
        verdict.state === state &&
        verdict.probes.every(([path, answer]) => answerFor(path, source, workspace) === answer),
    );
  }

  /** Does nothing if the findings rest on more than blob ids can vouch for. */
  record(state: string, source: SnapshotSource, workspace: Workspace): void {
    const findings = workspace.findings();
    const { shelf } = workspace;
    if (source.usedDisk || shelf.comparedValues) return;
    const probes = [...shelf.located]
      .filter(([path, located]) => located.status !== 'file' || located.path !== path || !formatOf(path))
      .map(([path]): [string, string] => [path, answerFor(path, source, workspace)]);
    const faulty = [...new Set(findings.map(({ spot }) => spot.path))];
    const idle = source.list().files.filter((path) => formatOf(path) && !shelf.wasParsed(path));
    const wakingMentions = MENTIONS_REFERENCE | MENTIONS_ID | (shelf.lookedForBareIds ? MENTIONS_BARE_ID : 0);
    this.add({
      state,
      counts: workspace.counts(),
      marks: findings.flatMap(marksOf),
      faulty,
      idle,
      wakingMentions,
      probes,
    });
  }

  add(verdict: Verdict): void {
    if (this.verdicts.includes(verdict)) return;
    this.verdicts = [verdict, ...this.verdicts.filter(({ state }) => state !== verdict.state)].slice(0, VERDICTS_KEPT);
    this.isDirty = true;
  }

  save(): void {
    if (this.isDirty) this.file.write(JSON.stringify(this.verdicts));
    this.isDirty = false;
  }
}
