// Works out the config that a repository needs, by trying it.
import { groupBy } from '../../base/collections.js';
import { resolveSettings } from '../../config/settings.js';
import type { Config } from '../../config/types.js';
import { isFileUri } from '../../document/uri.js';
import { AS_WRITTEN } from '../../resolve/document-index.js';
import { documentOf } from '../../resolve/typed-node.js';
import { SuggestionIndex, type MapProposal } from '../../suggest/suggestion-index.js';
import { Project } from '../../workspace/project.js';

export interface Inference {
  map: Record<string, string>;
  recursiveGroups: number;
}

/** Each trial resolves the whole project again. */
const MOST_TRIALS = 25;

function danglingReferences({ graph }: Project) {
  return graph().references.filter(({ kind, outcome }) => kind !== 'example' && outcome.status === 'failed');
}

/** The distinct proposals, the most frequent first. */
function ranked(proposals: readonly (MapProposal | undefined)[]): MapProposal[] {
  const groups = groupBy(
    proposals.filter((each) => each !== undefined),
    ({ prefix, folder }) => `${prefix} ${folder}`,
  );
  return [...groups.values()].sort((a, b) => b.length - a.length).flatMap((group) => group.slice(0, 1));
}

export function inferConfig(start: Project, given: Config): Inference {
  const { source, store, git, root } = start;
  const known = new SuggestionIndex(
    start.resolver.registry,
    () => store.discovery().candidates,
    () => [],
  );
  const map = { ...given.map };
  let current = start;
  const tried = new Set<string>();
  const attempt = ({ prefix, folder }: MapProposal, accept: (next: Project) => boolean): boolean => {
    if (prefix in map || tried.has(`${prefix} ${folder}`) || tried.size >= MOST_TRIALS) return false;
    tried.add(`${prefix} ${folder}`);
    const settings = resolveSettings(source, {
      file: undefined,
      given: { ...given, map: { ...map, [prefix]: folder } },
      cwd: root,
    });
    const next = Project.open(source, settings, git, { twin: { store, differing: new Set() } });
    if (!accept(next)) return false;
    [map[prefix], current] = [folder, next];
    return true;
  };

  const fromDangling = (): MapProposal[] =>
    ranked(
      danglingReferences(current).map(({ holder, outcome }) =>
        outcome.status === 'failed' && outcome.code === 'unresolved-document' && !isFileUri(outcome.uri)
          ? known.proposeMap(outcome.uri, documentOf(holder).path)
          : undefined,
      ),
    );
  const helps = (next: Project): boolean => danglingReferences(next).length < danglingReferences(current).length;
  while (fromDangling().some((proposal) => attempt(proposal, helps)));

  // Ids that all follow their paths make a map too: files without an id can then join them.
  const ids = [...(start.resolver.registry.idIndexes()[0]?.resources ?? [])]
    .filter(([uri]) => !isFileUri(uri) && !uri.startsWith(AS_WRITTEN))
    .flatMap(([uri, claimants]) =>
      claimants.filter(({ root: node }) => !node.parent).map(({ index }) => ({ uri, path: index.document.path })),
    );
  for (const proposal of ranked(ids.map(({ uri, path }) => known.proposeMap(uri, path, true))).slice(0, 3)) {
    if (Object.keys(map).some((prefix) => proposal.prefix.startsWith(prefix))) continue;
    const covered = ids.filter(({ uri }) => uri.startsWith(proposal.prefix));
    attempt(proposal, (next) => {
      const follows = covered.every(({ uri, path }) => next.resolver.registry.map.pathsFor(uri).includes(path));
      return follows && danglingReferences(next).length <= danglingReferences(current).length;
    });
  }
  return { map, recursiveGroups: current.findings().filter(({ code }) => code === 'recursive-ref').length };
}
