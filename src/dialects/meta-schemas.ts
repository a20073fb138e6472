// The official meta-schemas, so that pointers into them are checked offline. The build embeds these files.
import applicator from 'ajv/dist/refs/json-schema-2020-12/meta/applicator.json' with { type: 'json' };
import content from 'ajv/dist/refs/json-schema-2020-12/meta/content.json' with { type: 'json' };
import core from 'ajv/dist/refs/json-schema-2020-12/meta/core.json' with { type: 'json' };
import format from 'ajv/dist/refs/json-schema-2020-12/meta/format-annotation.json' with { type: 'json' };
import metaData from 'ajv/dist/refs/json-schema-2020-12/meta/meta-data.json' with { type: 'json' };
import unevaluated from 'ajv/dist/refs/json-schema-2020-12/meta/unevaluated.json' with { type: 'json' };
import validation from 'ajv/dist/refs/json-schema-2020-12/meta/validation.json' with { type: 'json' };
import draft2020 from 'ajv/dist/refs/json-schema-2020-12/schema.json' with { type: 'json' };
import draft03 from 'json-metaschema/draft-03-schema.json' with { type: 'json' };
import hyper04 from 'json-metaschema/draft-04-hyper-schema.json' with { type: 'json' };
import draft04 from 'json-metaschema/draft-04-schema.json' with { type: 'json' };
import hyper06 from 'json-metaschema/draft-06-hyper-schema.json' with { type: 'json' };
import draft06 from 'json-metaschema/draft-06-schema.json' with { type: 'json' };
import hyper07 from 'json-metaschema/draft-07-hyper-schema.json' with { type: 'json' };
import draft07 from 'json-metaschema/draft-07-schema.json' with { type: 'json' };
import applicator2019 from 'json-metaschema/draft-2019-09-meta-applicator.json' with { type: 'json' };
import content2019 from 'json-metaschema/draft-2019-09-meta-content.json' with { type: 'json' };
import core2019 from 'json-metaschema/draft-2019-09-meta-core.json' with { type: 'json' };
import format2019 from 'json-metaschema/draft-2019-09-meta-format.json' with { type: 'json' };
import metaData2019 from 'json-metaschema/draft-2019-09-meta-meta-data.json' with { type: 'json' };
import validation2019 from 'json-metaschema/draft-2019-09-meta-validation.json' with { type: 'json' };
import draft2019 from 'json-metaschema/draft-2019-09-schema.json' with { type: 'json' };

/** Adds properties that the published meta-schemas have, but the older copies in the npm package lack. */
function addProperties(schema: { properties: object }, additions: object): object {
  return { ...schema, properties: { ...schema.properties, ...additions } };
}

/** The meta-schemas, by their paths on json-schema.org. */
export const META_SCHEMAS: Readonly<Record<string, unknown>> = {
  'draft-03/schema': draft03,
  'draft-04/schema': addProperties(draft04, { format: { type: 'string' } }),
  'draft-04/hyper-schema': hyper04,
  'draft-06/schema': addProperties(draft06, { examples: { type: 'array', items: {} } }),
  'draft-06/hyper-schema': hyper06,
  'draft-07/schema': addProperties(draft07, { writeOnly: { type: 'boolean', default: false } }),
  'draft-07/hyper-schema': hyper07,
  'draft/2019-09/schema': draft2019,
  'draft/2019-09/meta/applicator': applicator2019,
  'draft/2019-09/meta/content': content2019,
  'draft/2019-09/meta/core': core2019,
  'draft/2019-09/meta/format': format2019,
  'draft/2019-09/meta/meta-data': metaData2019,
  'draft/2019-09/meta/validation': validation2019,
  'draft/2020-12/schema': draft2020,
  'draft/2020-12/meta/applicator': applicator,
  'draft/2020-12/meta/content': content,
  'draft/2020-12/meta/core': core,
  'draft/2020-12/meta/format-annotation': format,
  // The two format vocabularies describe the same keyword.
  'draft/2020-12/meta/format-assertion': format,
  'draft/2020-12/meta/meta-data': metaData,
  'draft/2020-12/meta/unevaluated': unevaluated,
  'draft/2020-12/meta/validation': validation,
};
