import type { Location, Log, Result } from 'sarif';
import { FINDING_CODES, type Diagnostic, type FindingCode, type Report } from '../base/diagnostic.js';
import { VERSION } from '../base/version.js';
import { encodePath } from '../uri/paths.js';
import { toPlainSentences } from './annotations.js';
import { formatJson } from './json.js';

const RULES: Record<FindingCode, [meaning: string, fix: string]> = {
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
  'ref-loop': ['References form a cycle that never descends into the data.', 'Remove one of them.'],
  'recursive-ref': [
    'References form a cycle that descends into the data.',
    'If that is intended, switch the rule off.',
  ],
  'ambiguous-ref': ['Different schemas declare the id that a reference needs.', 'Give each schema its own id.'],
  'case-mismatch': ['A reference and its file differ in letter case.', 'Spell it as the file is named.'],
  'outside-root': ['A reference leads outside the project root.', 'Correct it, or name the folder under "resolve".'],
  'parse-error': ['A file is not valid JSON or YAML, or repeats a key.', 'Correct the syntax.'],
  'limit-exceeded': ['A file or an artifact is larger than a limit allows.', 'Raise the limit in the config.'],
  'stale-output': ['An output is missing or out of date.', 'Run "schema-ref build".'],
  'cannot-preserve': ['An artifact would change the meaning of its sources.', 'Bundle with ids, or use one dialect.'],
  'ignored-siblings': ['The dialect ignores the keywords beside a reference.', 'Move the reference into allOf.'],
  'ref-in-data': ['A $ref in example data names a file, which is not included.', 'Set followExamples to include it.'],
  'duplicate-id': ['Two schemas declare the same id.', 'Give each schema its own id.'],
  'invalid-id': ['An id has a JSON Pointer as its fragment.', 'Remove the fragment.'],
  'nonstandard-json': ['A JSON file has comments or trailing commas.', 'Remove them.'],
  'recursion-cut': ['An inlined schema allows anything below its depth limit.', 'Keep the recursion instead.'],
  'unused-definition': ['Nothing in the project uses a definition.', 'Remove it.'],
  'nonstandard-yaml': [
    'A YAML file has a form that version 1.2 forbids, though most readers accept it.',
    'Run a formatter over it.',
  ],
  loosened: [
    'A profile does not support a constraint, so the artifact accepts more than its source.',
    'Validate the answers of the model against the source.',
  ],
  'unused-selector': ['A selector under "hide" matches nothing.', 'Correct it, or remove it.'],
  'content-dropped': [
    'An artifact leaves out something that was in its sources.',
    'Write it in a form that the artifact can hold.',
  ],
  'wrong-kind': [
    'The target of a reference is not the kind of object that belongs there.',
    'Point it at the right kind of object.',
  ],
};

/** GitHub code scanning accepts at most this many results in one run. */
const MAX_RESULTS = 25_000;

/** Escapes braces and brackets, which SARIF would read as placeholders and links. */
function escapeSarifText(text: string): string {
  return text.replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&');
}

export function formatSarifReport({ diagnostics }: Report, formatPath: (path: string) => string): string {
  const toLocation = (file: string, startLine: number, startColumn: number, endColumn = startColumn + 1): Location => ({
    physicalLocation: {
      artifactLocation: { uri: encodePath(formatPath(file)) },
      region: { startLine, startColumn, endLine: startLine, endColumn },
    },
  });
  const toResult = (diagnostic: Diagnostic): Result => ({
    ruleId: diagnostic.code,
    ruleIndex: FINDING_CODES.indexOf(diagnostic.code),
    level: diagnostic.severity,
    message: { text: escapeSarifText(toPlainSentences(diagnostic, formatPath).join(' ')) },
    locations: [toLocation(diagnostic.file, diagnostic.line, diagnostic.column, diagnostic.endColumn)],
    relatedLocations: diagnostic.related?.map(({ file, line, column, message }, id) => ({
      id,
      ...toLocation(file, line, column),
      message: { text: escapeSarifText(message) },
    })),
  });
  const rules = FINDING_CODES.map((id) => {
    const [meaning, fix] = RULES[id];
    return {
      id,
      shortDescription: { text: meaning },
      fullDescription: { text: `${meaning} ${fix}` },
      help: { text: fix },
    };
  });
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'schema-ref', version: VERSION, rules } },
        columnKind: 'utf16CodeUnits',
        results: diagnostics.slice(0, MAX_RESULTS).map(toResult),
      },
    ],
  };
  return formatJson(log);
}
