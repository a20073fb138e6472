# Neither hook takes file names: the framework would not pass deleted files, and a deletion breaks references too.
# The stages keep their old names, although version 4 warns about them once, at install. Versions before 3.2 reject the
# new names, and a hook without stages would also run at checkout and push.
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
