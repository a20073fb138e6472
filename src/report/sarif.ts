import type { Location, Log, Result } from 'sarif';
import { FINDING_CODES, type Diagnostic, type FindingCode, type Report } from '../base/diagnostic.js';
import { VERSION } from '../base/version.js';
import { encodePath } from '../uri/paths.js';
import { toPlainSentences } from './annotations.js';
import { formatJson } from './json.js';

const RULES: Record<FindingCode, [meaning: string, remedy: string]> = {
  'unresolved-document': [
    'A reference names a file or id that does not exist.',
    'Correct it, or map its prefix to a folder.',
  ],
  'unresolved-pointer': [
    'A pointer names a key that its document does not have.',
    'Correct the pointer, or restore the key.',
  ],
  'unresolved-anchor': [
    'A fragment names an anchor that its resource does not have.',
    'Correct it. A pointer starts with "#/".',
  ],
  'invalid-ref': ['A reference is not a well-formed URI.', 'Write it as a quoted URI with valid escapes.'],
  'ref-loop': ['References form a cycle that never reads any data.', 'Remove one of them.'],
  'recursive-ref': [
    'References form a cycle that descends into the data.',
    'If that is intended, switch the rule off.',
  ],
  'ambiguous-ref': ['Different schemas claim the id that a reference needs.', 'Give each schema its own id.'],
  'case-mismatch': ['A reference and its file differ in letter case.', 'Spell it as the file is named.'],
  'outside-root': ['A reference leads outside the root.', 'Correct it, or name the folder under "resolve".'],
  'parse-error': ['A file is not valid JSON or YAML, or repeats a key.', 'Correct the syntax.'],
  'limit-exceeded': ['A file or an artifact is larger than a limit allows.', 'Raise the limit in the config.'],
  'stale-output': ['An output is not what its sources build.', 'Run "schema-ref build".'],
  'cannot-preserve': ['An artifact could not mean what its sources mean.', 'Bundle with ids, or use one dialect.'],
  'ignored-siblings': ['The dialect ignores the keywords beside a reference.', 'Move the reference into allOf.'],
  'ref-in-data': ['A $ref in example data names a file, which is not included.', 'Set followExamples to include it.'],
  'duplicate-id': ['An id is claimed twice.', 'Give each schema its own id.'],
  'invalid-id': ['An id has a pointer for a fragment.', 'Remove the id.'],
  'nonstandard-json': ['A JSON file has comments or trailing commas.', 'Remove them.'],
  'recursion-cut': ['An inlined schema allows anything below its depth limit.', 'Keep the recursion instead.'],
  'unused-definition': ['Nothing in the workspace reaches a definition.', 'Remove it.'],
  'nonstandard-yaml': [
    'A YAML file has a form that version 1.2 forbids, though most readers accept it.',
    'Run a formatter over it.',
  ],
  loosened: [
    'A profile cannot say a constraint, so the artifact accepts more than its source.',
    'Validate what comes back against the source.',
  ],
  'content-dropped': [
    'An artifact leaves out something that its author meant.',
    'Write it in a form that the artifact can hold.',
  ],
  'wrong-kind': [
    'A reference leads to something that its position does not take.',
    'Point it at the right kind of object.',
  ],
};

/** The most that GitHub code scanning takes in one run. */
const MAX_RESULTS = 25_000;

/** SARIF reads braces as placeholders and brackets as links. */
function escapeSarifText(text: string): string {
  return text.replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&');
}

export function formatSarifReport({ diagnostics }: Report, showPath: (path: string) => string): string {
  const place = (file: string, startLine: number, startColumn: number, endColumn = startColumn + 1): Location => ({
    physicalLocation: {
      artifactLocation: { uri: encodePath(showPath(file)) },
      region: { startLine, startColumn, endLine: startLine, endColumn },
    },
  });
  const result = (diagnostic: Diagnostic): Result => ({
    ruleId: diagnostic.code,
    ruleIndex: FINDING_CODES.indexOf(diagnostic.code),
    level: diagnostic.severity,
    message: { text: escapeSarifText(toPlainSentences(diagnostic, showPath).join(' ')) },
    locations: [place(diagnostic.file, diagnostic.line, diagnostic.column, diagnostic.endColumn)],
    relatedLocations: diagnostic.related?.map(({ file, line, column, message }, id) => ({
      id,
      ...place(file, line, column),
      message: { text: escapeSarifText(message) },
    })),
  });
  const rules = FINDING_CODES.map((id) => {
    const [meaning, remedy] = RULES[id];
    return {
      id,
      shortDescription: { text: meaning },
      fullDescription: { text: `${meaning} ${remedy}` },
      help: { text: remedy },
    };
  });
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'schema-ref', version: VERSION, rules } },
        columnKind: 'utf16CodeUnits',
        results: diagnostics.slice(0, MAX_RESULTS).map(result),
      },
    ],
  };
  return formatJson(log);
}
