import type { Diagnostic } from '../../base/diagnostic.js';
import type { NumberPolicy } from '../../document/plain.js';
import { documentOf } from '../../resolve/typed-node.js';
import type { Entry } from '../../workspace/entry-syntax.js';
import { nodeOfEntry } from '../../workspace/entry.js';
import { Project } from '../../workspace/project.js';
import { Follower } from '../follower.js';
import { ToolMaker } from './tool-maker.js';
import type { ToolOptions, Tools } from './types.js';

export function makeTools(
  project: Project,
  entry: Entry,
  options: ToolOptions & { numbers?: NumberPolicy },
): { tools: Tools; warnings: Diagnostic[]; files: Set<string> } {
  const resolver = project.exactResolver();
  const root = nodeOfEntry(project, resolver, entry);
  const maker = new ToolMaker(project, new Follower(project, resolver, true), root, options);
  const tools = maker.tools();
  // Many tools share a schema.
  const unique = new Map(
    maker.warnings.map((each) => [[each.file, each.line, each.column, each.message].join('\0'), each]),
  );
  return { tools, warnings: [...unique.values()], files: new Set([documentOf(root).path, ...maker.files]) };
}
