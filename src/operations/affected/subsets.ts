// An output with `only` or `hide` holds a part of its entry, so a change to the entry need not change the output.
import type { Affected } from '../../base/affected.js';
import { SchemaRefError } from '../../base/error.js';
import type { Output } from '../../config/outputs.js';
import { getMember, isContainer, isJsonEqual, listKeys, type Json } from '../../document/value.js';
import type { Project } from '../../workspace/project.js';
import { makeOutputArtifact } from '../build/outputs.js';

function findOutput({ store }: Project, to: string): Output | undefined {
  return store.getDiscovery().outputs.find((output) => output.to === to);
}

/** Returns `undefined` if the output does not build. Reporting that is the job of `build`. */
function tryToBuild(project: Project, output: Output | undefined): Json | undefined {
  try {
    return output && makeOutputArtifact(project, output).value;
  } catch (error) {
    if (error instanceof SchemaRefError) return undefined;
    throw error;
  }
}

function haveSameKeys(left: Json | undefined, right: Json | undefined): boolean {
  if (!isContainer(left) || !isContainer(right)) return (left === undefined) === (right === undefined);
  const keys = new Set([...listKeys(left), ...listKeys(right)]);
  return [...keys].every((key) => haveSameKeys(getMember(left, key), getMember(right, key)));
}

/** Returns `undefined` for a subset that the change has left as it was. Any other item stays in the report. */
export function reviseForSubset(changed: Affected, earlier: Project, later: Project): Affected | undefined {
  const output = changed.kind === 'output' ? findOutput(later, changed.name) : undefined;
  const { only = [], hide = [] } = output?.config ?? {};
  if (only.length === 0 && hide.length === 0) return changed;
  const [before, after] = [tryToBuild(earlier, findOutput(earlier, changed.name)), tryToBuild(later, output)];
  if (after === undefined) return changed;
  if (isJsonEqual(before, after)) return undefined;
  // Elsewhere a flag is an annotation. Here it can add an operation or take one away.
  return { ...changed, annotationsOnly: changed.annotationsOnly && haveSameKeys(before, after) };
}
