name: schema-ref
description: Find dangling and cyclic $refs in JSON Schema, OpenAPI and AsyncAPI files, and keep their bundles up to date.
branding:
  icon: link
  color: blue
inputs:
  config:
    description: The config file, from the working directory. Without it, the nearest one is used, if there is any.
  working-directory:
    description: The folder to check, from the workspace.
    default: .
  scope:
    description: '"changed" checks the changed files and what they break; "all" checks everything.'
    default: changed
  only-new:
    description: Also spare old problems in changed files.
    default: 'false'
  fail-on:
    description: What fails the step, "error", "warning" or "never".
    default: error
  comment:
    description: Keep one comment on the pull request. Needs "pull-requests write".
    default: 'true'
  comment-key:
    description: Tells this step's comment from those of other steps. Without it, the working directory and config do.
  artifacts:
    description: What to do with the config's outputs, "check", "commit", "upload" or "none".
    default: check
  affected:
    description: Where to show what the change reaches, "summary", "comment" or "none".
    default: summary
  commit-message:
    description: The message for "artifacts commit".
    default: Update generated schemas
  artifact-name:
    description: The name for "artifacts upload".
    default: schemas
  retention-days:
    description: How long the upload is kept. Without it, the repository's setting applies.
  sarif-file:
    description: Also write the findings as SARIF to this file, from the workspace.
  token:
    description: The token for fetching, commenting and pushing.
    default: ${{ github.token }}
outputs:
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  files:
    description: The number of files that were read as schemas or targets.
  refs:
    description: The number of references in them.
  changed-outputs:
    description: A JSON array of the outputs that differ from what the repository held.
  affected:
    description: What the change reaches, as JSON; empty if that was not worked out.
  commit:
    description: The id of the commit that was pushed, if any.
  artifact-id:
    description: The id of the upload, if any.
  artifact-url:
    description: The web address of the upload, if any.
runs:
  using: node24
  main: dist/action/index.js
