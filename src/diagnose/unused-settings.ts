// Finds settings that are accepted but have no effect. They are nearly always a typo, or left over.
import { once } from '../base/collections.js';
import { quote } from '../base/wording.js';
import { createMatcher } from '../config/globs.js';
import { toExternalPrefix } from '../config/settings.js';
import { getReferenceText } from '../resolve/reference.js';
import type { Project } from '../workspace/project.js';
import { getReferenceFile } from './infer-config/proposal.js';

function listOverrideNotes(project: Project): string[] {
  const { settings, store, resolver } = project;
  const overrides = settings.config.overrides ?? [];
  const getFiles = once(() => [...new Set([...store.listKnownFiles(), ...project.getGraph().files])]);
  return overrides.flatMap((override, index) => {
    const matches = createMatcher([override.files].flat());
    const files = getFiles().filter(matches);
    const subject = `The override for ${quote([override.files].flat().join(', '))}`;
    if (files.length === 0) return `${subject} has no effect, because it matches no JSON or YAML file.`;
    if (override.partOf === undefined) return [];

    const own = files.flatMap(settings.listPartOf).filter(({ overrideIndex }) => overrideIndex === index);
    if (own.length === 0)
      return `${subject} has a "partOf" that a later override replaces. To use both, write them as a list in one "partOf".`;
    return [...new Set(own.map(({ mergedName }) => mergedName))].flatMap((name) => {
      const { mainDocument, partials = [], unreadablePath } = resolver.registry.findMergedDocument(name) ?? {};
      if (!mainDocument && partials.length === 0 && unreadablePath === undefined)
        return `${subject} has a "partOf" with no effect: ${name} does not exist, and no override has an "at" for it.`;
      const isUsed =
        override.at !== undefined ||
        project
          .getGraph()
          .references.some((reference) => reference.outcome.viaFiles && matches(getReferenceFile(reference)));
      return isUsed
        ? []
        : `${subject} has a "partOf" with no effect: no pointer in those files needs ${name}. If their definitions are merged into it, add "at", such as at: /`;
    });
  });
}

function listExternalNotes({ settings, getGraph }: Project): string[] {
  const { external = [] } = settings.config;
  const unchecked =
    external.length > 0 ? getGraph().references.filter(({ outcome }) => outcome.status === 'external') : [];
  const isUsed = (prefix: string): boolean =>
    unchecked.some(
      (reference) =>
        getReferenceText(reference).startsWith(prefix) ||
        ('uri' in reference.outcome && reference.outcome.uri.startsWith(prefix)),
    );
  return external
    .filter((written) => !isUsed(toExternalPrefix(written, settings.rootUri)))
    .map(
      (written) =>
        `${quote(written)} in "external" has no effect, because no reference starts with it. It is a prefix, not a glob.`,
    );
}

export function listUnusedSettingNotes(project: Project): string[] {
  return [...listOverrideNotes(project), ...listExternalNotes(project)];
}
