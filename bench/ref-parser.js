// json-schema-ref-parser has no command, so this is the least that bundles a file with it.
import { writeFileSync } from 'node:fs';
import { bundle } from '@apidevtools/json-schema-ref-parser';

const [entry, output] = process.argv.slice(2);
writeFileSync(output, JSON.stringify(await bundle(entry, { resolve: { http: false } }), undefined, 2));
