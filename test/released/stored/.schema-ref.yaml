version: 1
include: [schemas, api.yaml, data]
exclude: [schemas/drafts]
map: { 'https://shop.test/': schemas/ }
resolve: [known]
searchPath: [shared]
external: ['https://cdn.test/']
dialect: draft-07
followExamples: true
dataKeywords: [x-sample]
rules: { recursive-ref: 'off', unused-definition: warn }
overrides: [{ files: data, dialect: json-ref, rules: { unresolved-pointer: error } }]
outputs:
  - { entry: api.yaml, to: out/api.yaml, mode: bundle, format: yaml, prune: true }
  - { entry: schemas/order.json, to: out/compound.json, definitionNames: uuid, explicitDialects: true, flatten: true }
  - { entry: schemas/order.json, to: out/local.json, withoutId: true, external: ['urn:shop:'] }
  - { entry: 'schemas/o*.json', to: 'out/{dir}/{name}.json', mode: inline, recursion: cut, maxDepth: 1, siblings: merge, drop: [title] }
limits: { fileSize: 100000, nesting: 50, aliasGrowth: 1000, inlinedSize: 100000, findingsShown: 10 }
vendor: { folder: third-party, allowHosts: [localhost], timeoutSeconds: 5, maxFileSize: 1000, maxFiles: 5 }
