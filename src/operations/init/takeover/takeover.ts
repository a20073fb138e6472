// Turns the jobs of Redocly and swagger-cli into outputs that build the same bundles. It writes no file.
import { SchemaRefError } from '../../../base/error.js';
import type { OutputConfig } from '../../../config/types.js';
import type { ExplainedAddition } from '../../../config/write.js';
import { isObject, type Json } from '../../../document/value.js';
import type { Component } from '../../../emit/place/placement-options.js';
import { getDocument, getTokens } from '../../../resolve/typed-node.js';
import { toPointerFragment } from '../../../uri/json-pointer.js';
import type { Project } from '../../../workspace/project.js';
import { makeArtifact, type Artifact, type ArtifactOptions } from '../../build/artifact.js';
import { toNamedTargets } from '../../build/component-names.js';
import { buildOutputs } from '../../build/outputs.js';
import { describeDifferences } from './compare-bundles.js';
import { translateDecorators } from './filters.js';
import { readDataFile, type BundlerJob } from './job.js';
import { findOldNames } from './match-components.js';
import { RedoclyConfig } from './redocly-config.js';
import { listScriptJobs } from './scripts.js';

export interface Takeover {
  additions: ExplainedAddition[];
  /** What the first build would change in the bundles that are there, one line each. */
  notes: string[];
}

/** Giving one component its name can change the name that another gets by default. */
const MAX_NAMING_ROUNDS = 4;

function build(project: Project, output: OutputConfig, changes: ArtifactOptions = {}): Artifact {
  const namedTargets = toNamedTargets(output.names, { root: project.root, cwd: project.root });
  return makeArtifact(project, { path: output.entry, fragment: '' }, { ...output, namedTargets, ...changes });
}

function formatTarget({ source }: Component): string {
  return getDocument(source).path + (source.parent ? toPointerFragment(getTokens(source)) : '');
}

/** Returns the `names` under which the output has the components of the old bundle. */
function chooseNames(project: Project, output: OutputConfig, old: Json): Record<string, string> {
  const separated = build(project, output, { only: [], hide: [], pointsAtWholeComponents: true });
  const components = separated.listComponents?.() ?? [];
  const ownPointers = new Set(components.filter(({ isAdded }) => !isAdded).map(({ path }) => path.join('/')));
  const wanted = [...findOldNames(separated.value, components, old)].filter(
    ([{ source, path }, name]) =>
      getDocument(source).path !== output.entry && !ownPointers.has([...path.slice(0, -1), name].join('/')),
  );
  const names: Record<string, string> = {};
  for (let round = 0; round < MAX_NAMING_ROUNDS; round++) {
    // A subset is cut from a bundle like `separated`, so its names come about in the same way.
    const isSubset = Boolean(output.only ?? output.hide);
    const current = build(project, { ...output, names }, { only: [], hide: [], pointsAtWholeComponents: isSubset });
    const actual = new Map(current.listComponents?.().map((each) => [formatTarget(each), each.path.at(-1)]));
    const differing = wanted.filter(([component, name]) => actual.get(formatTarget(component)) !== name);
    if (differing.length === 0) break;
    for (const [component, name] of differing) names[formatTarget(component)] = name;
  }
  return Object.fromEntries(Object.entries(names).sort());
}

/** Completes the job's output with its filters and names. Throws if it does not build. */
function completeOutput(
  project: Project,
  job: BundlerJob,
  old: Json | undefined,
): { output: OutputConfig; doubts: string[] } {
  const { entry, to } = job.output;
  const { selectors, doubts } = translateDecorators(
    job.decorators,
    build(project, { entry, to, pathItems: 'inline' }).value,
  );
  const output = { ...job.output, ...selectors };
  const names = old === undefined || output.mode === 'inline' ? {} : chooseNames(project, output, old);
  return { output: Object.keys(names).length > 0 ? { ...output, names } : output, doubts };
}

function takeOver(project: Project, job: BundlerJob): { addition: ExplainedAddition; notes: string[] } {
  const old = readDataFile(project, job.output.to);
  let { output } = job;
  const doubts = [...job.doubts];
  let value: Json = null;
  try {
    const completed = completeOutput(project, job, old);
    doubts.push(...completed.doubts);
    ({ output } = completed);
    buildOutputs(project.extendConfig({ outputs: [output] }));
    ({ value } = build(project, output));
  } catch (error) {
    if (!(error instanceof SchemaRefError)) throw error;
    doubts.push(`It does not build: ${error.message}`);
    if (output === job.output && job.decorators.size > 0)
      doubts.push(`It lacks the decorators ${[...job.decorators.keys()].join(', ')}.`);
  }
  const addition = { outputs: [output] };
  if (doubts.length > 0) {
    const reason = `Not taken over: ${job.origin}. ${doubts.join(' ')} As it stands, this output could publish something else than before, even what was private.`;
    return { addition: { addition, reason, isUnproven: true }, notes: [] };
  }
  const differences = old === undefined ? undefined : describeDifferences(old, value);
  let notes = [`The first "schema-ref build" will write ${output.to}.`];
  if (differences?.length === 0)
    notes = [`The first "schema-ref build" will change at most the formatting of ${output.to}.`];
  else if (differences)
    notes = [`In ${output.to}, the first "schema-ref build" will:`, ...differences.map((phrase) => `  ${phrase}`)];
  return { addition: { addition, reason: `Taken over from ${job.origin}.` }, notes };
}

/** Returns an output for each job whose file the config does not build yet. */
export function planTakeover(project: Project): Takeover {
  const taken = new Set(project.store.getDiscovery().outputs.map(({ to }) => to));
  const redocly = RedoclyConfig.open(project);
  const jobs = [...(redocly?.listJobs() ?? []), ...listScriptJobs(project)];
  const unreadable = [redocly?.path ?? [], 'package.json']
    .flat()
    .filter((path) => project.store.locate(path).status === 'file' && !isObject(readDataFile(project, path)))
    .map((path) => `note: ${path} cannot be read, so no bundle was taken over from it.`);
  const results = jobs
    .filter(({ output: { to } }, index) => !taken.has(to) && jobs.findIndex(({ output }) => output.to === to) === index)
    .map((job) => takeOver(project, job));
  return {
    additions: results.map(({ addition }) => addition),
    notes: [...unreadable, ...results.flatMap(({ notes }) => notes)],
  };
}
