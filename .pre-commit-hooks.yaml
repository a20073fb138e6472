# Both read the index themselves: the framework would not pass deleted files, which break references too.
# The stages have their old names, the only ones that the framework knows before 3.2.
- id: schema-ref
  name: schema-ref
  description: Check the staged $refs and what they break, then rebuild and stage the outputs.
  entry: schema-ref pre-commit
  stages: [commit]
  language: node
  pass_filenames: false
  always_run: true
- id: schema-ref-check
  name: schema-ref (whole repository)
  description: Check every $ref in the work tree. For "pre-commit run --all-files" in CI, where nothing is staged.
  entry: schema-ref check
  stages: [commit, merge-commit, push, manual]
  language: node
  pass_filenames: false
  always_run: true
