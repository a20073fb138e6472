// Decides which files a move must look at. That is more than a check reads.
import { mayBeJsonOrYaml } from '../../document/formats.js';
import { isText } from '../../document/parse/content.js';
import { isInNodeModules, isWithin } from '../../uri/paths.js';
import { getOutputSources } from '../../workspace/output-sources.js';
import type { Project } from '../../workspace/project.js';
import type { Relocation } from '../edit/relocation.js';

/** A file without a `$ref` may still have a link, or be an API document that uses a name. */
const MAY_HAVE_LINK_OR_NAME =
  /\$schema["']?\s*:(?!\s*["']?https?:)|externalValue|\b(?:openapi|swagger|asyncapi|arazzo|overlay)["']?\s*:/;

/** Lists the files that the config names, whether or not `include` has them. */
function listConfiguredFiles(project: Project): string[] {
  const { settings, source, store } = project;
  const hasOverride = (path: string): boolean =>
    settings.listPartOf(path).length > 0 ||
    settings.findBaseDirectory(path) !== undefined ||
    settings.findDialectOverride(path) !== undefined;
  const isOwn = (path: string): boolean =>
    isWithin(path, '') && !isInNodeModules(path) && !isWithin(path, settings.vendorDirectory);
  const { outputs, targets, isReported } = store.getDiscovery();
  return [
    ...outputs.map(({ entry }) => entry),
    ...getOutputSources(project).data.paths.filter(isReported),
    ...settings.mergedDocumentNames.filter(isReported),
    ...source.list().files.filter((path) => isReported(path) && hasOverride(path)),
    ...targets.filter(isOwn),
  ];
}

/** Lists the files that can refer to what moves, or be what moves. */
export function listFilesInScope(project: Project, { from, to }: Relocation): string[] {
  const { store, source } = project;
  const { candidates, isReported, outputs } = store.getDiscovery();
  const generated = new Set(outputs.map((output) => output.to));
  const paths = new Set([
    ...[...project.getGraph().files].filter(isReported),
    ...candidates.filter((path) => MAY_HAVE_LINK_OR_NAME.test(store.getSourceMap(path).decoded.text)),
    ...listConfiguredFiles(project),
    ...(from.tokens.length > 0 ? [from.path, to.path] : [from.path, ...source.listUnder(from.path)]),
  ]);
  return [...paths].filter((path) => {
    const located = mayBeJsonOrYaml(path) && !generated.has(path) ? store.locate(path) : undefined;
    return located?.status === 'file' && located.path === path && !isText(store.readContent(path));
  });
}
