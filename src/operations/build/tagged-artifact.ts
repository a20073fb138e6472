// Builds a schema for a language model with its discriminators spelled out, and warns where that is not possible.
import { SchemaRefError } from '../../base/error.js';
import { quote } from '../../base/wording.js';
import { getNodeLocation, type Finding } from '../../check/finding.js';
import type { Diagnostic } from '../../base/diagnostic.js';
import type { Discriminator } from '../../llm/profiles/discriminators.js';
import type { Resolver } from '../../resolve/resolver.js';
import type { TypedNode } from '../../resolve/typed-node.js';
import type { TaggingResolver } from './tagging-resolver.js';

function createWarning({ schema, propertyName }: Discriminator, reason: string, hint: string): Finding {
  return {
    code: 'content-dropped',
    message: `The model is not told which values of ${quote(propertyName)} select which schema. ${reason}`,
    hint,
    location: { ...getNodeLocation(schema, 'discriminator'), atKey: true },
  };
}

/** Runs `build`. Subtypes can make a schema exceed a limit; it is then built without them, with a warning. */
export function buildWithTags<Result extends { warnings: Diagnostic[] }>(
  resolver: TaggingResolver,
  entry: TypedNode,
  build: (resolver: Resolver, entry: TypedNode) => Result,
  diagnose: (findings: Finding[]) => Diagnostic[],
): Result {
  const { encountered, plain } = resolver;
  const addWarnings = (result: Result, findings: Finding[]): Result => ({
    ...result,
    warnings: [...result.warnings, ...diagnose(findings)],
  });
  encountered.clear();
  try {
    const result = build(resolver, resolver.expand(entry));
    const reason = 'The mapping has a target that is missing or external.';
    const hint = 'Correct the mapping, or vendor its targets.';
    const unreadable = [...encountered].filter(({ isReadable }) => !isReadable);
    return addWarnings(
      result,
      unreadable.map((discriminator) => createWarning(discriminator, reason, hint)),
    );
  } catch (error) {
    if (!(error instanceof SchemaRefError) || encountered.size === 0) throw error;
    const reason = `With them, there is an error: ${error.diagnostics[0]?.message ?? error.message}`;
    const hint = 'Resolve that error, or refer to only the subtypes that are needed here.';
    return addWarnings(
      build(plain, entry),
      [...encountered].map((discriminator) => createWarning(discriminator, reason, hint)),
    );
  }
}
