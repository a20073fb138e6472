// The independent judge of what a schema means. It can retrieve nothing, and knows only what a test gives it.
import { removeUriSchemePlugin } from '@hyperjump/browser';
import '@hyperjump/json-schema/draft-04';
import '@hyperjump/json-schema/draft-06';
import '@hyperjump/json-schema/draft-07';
import '@hyperjump/json-schema/draft-2019-09';
import { registerSchema, unregisterSchema, validate } from '@hyperjump/json-schema/draft-2020-12';

for (const scheme of ['http', 'https', 'file']) removeUriSchemePlugin(scheme);

/** The verdict of the schema at `uri` on each instance. `documents` are by URI. */
export async function verdicts(documents, uri, dialect, instances) {
  const registered = [];
  try {
    for (const [name, schema] of Object.entries(documents)) {
      registerSchema(schema, name, dialect.replace(/#$/, ''));
      registered.push(name);
    }
    const judge = await validate(uri);
    return instances.map((instance) => judge(instance).valid);
  } finally {
    registered.forEach(unregisterSchema);
  }
}

export function verdictsAlone(schema, dialect, instances) {
  const uri = 'https://elsewhere.test/artifact';
  return verdicts({ [uri]: schema }, uri, dialect, instances);
}
