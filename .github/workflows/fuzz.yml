name: Long property tests
on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:
    inputs:
      seed:
        description: The seed of a run to repeat. Without it, a fresh one is drawn.
permissions:
  contents: read
jobs:
  fuzz:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    env:
      SCHEMA_REF_FUZZ: '25'
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - uses: actions/setup-node@v6
        with:
          node-version: '24'
      - name: Choose the seed
        env:
          GIVEN: ${{ inputs.seed }}
        run: echo "SCHEMA_REF_SEED=${GIVEN:-$SRANDOM}" | tee -a "$GITHUB_ENV" "$GITHUB_STEP_SUMMARY"
      - run: sudo apt-get update -qq && sudo apt-get install -y -qq pre-commit python3-yaml
      - run: npm ci
      - run: npm test
