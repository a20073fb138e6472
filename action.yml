name: schema-ref
description: Find broken and cyclic $refs in JSON Schema, OpenAPI and AsyncAPI files, and keep their bundles up to date.
branding:
  icon: link
  color: blue
inputs:
  config:
    description: The path of the config file, relative to working-directory. By default the nearest one is used, if there is one.
  working-directory:
    description: The directory to check, relative to the workspace.
    default: .
  scope:
    description: '"changed" checks the changed files and any references that the change breaks. "all" checks every file.'
    default: changed
  only-new:
    description: Set to "true" to ignore findings that existed before the change, even in changed files.
    default: 'false'
  fail-on:
    description: When to fail the step. "error" fails on errors, "warning" on warnings too, and "never" on no finding.
    default: error
  comment:
    description: 'Post the findings as one pull request comment, which later runs update. Needs the permission "pull-requests: write".'
    default: 'true'
  comment-key:
    description: Identifies this step's comment, if several steps comment on one pull request. Defaults to working-directory and config.
  suggestions:
    description: >-
      Set to "true" to post the fixes of "check --fix" as review suggestions, which the author can accept with one click.
      Needs the permission "pull-requests: write".
    default: 'false'
  artifacts:
    description: >-
      What to do with the files under "outputs" in the config. "check" reports those that are out of date, "commit"
      rebuilds and pushes them, "upload" saves them as a workflow artifact, and "none" skips them.
    default: check
  affected:
    description: >-
      Where to list the operations, schemas and outputs that the change affects. "summary" is the job summary,
      "comment" adds the pull request comment, and "none" turns this off.
    default: summary
  commit-message:
    description: The commit message, if artifacts is "commit".
    default: Update generated schemas
  artifact-name:
    description: The name of the workflow artifact, if artifacts is "upload". It must be unique within a run.
    default: schemas
  retention-days:
    description: How many days to keep the uploaded artifact. By default the repository's setting applies.
  sarif-file:
    description: Also write the findings as SARIF to this file, relative to the workspace.
  token:
    description: The GitHub token used to fetch commits, comment and push.
    default: ${{ github.token }}
outputs:
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  files:
    description: The number of files that were read as schemas or targets.
  refs:
    description: The number of references in those files.
  changed-outputs:
    description: A JSON array with the paths of the outputs that were missing or out of date in the repository.
  affected:
    description: The operations, schemas and outputs that the change affects, as JSON. Empty if they were not computed.
  commit:
    description: The SHA of the commit that was pushed, if any.
  artifact-id:
    description: The id of the uploaded artifact, if any.
  artifact-url:
    description: The URL of the uploaded artifact, if any.
runs:
  using: node24
  main: dist/action/index.js
