#!/usr/bin/env bash
# Runs this folder's tests in a network namespace that has loopback alone, because act
# contacts a public address whenever it starts. Where no namespace can be made, the tests that need act are skipped.
set -euo pipefail
cd "$(dirname "$0")/../.."

vitest=(node_modules/.bin/vitest run --config test/independent/vitest.config.js "$@")
isolate=(unshare --net)
# Only root can make a network namespace directly. Other users need a user namespace around it.
[ "$(id -u)" = 0 ] || isolate+=(--map-current-user --keep-caps)

if "${isolate[@]}" ip link set lo up; then
  exec "${isolate[@]}" bash -c 'ip link set lo up && exec "$@"' bash "${vitest[@]}"
fi
echo 'SKIPPED: the tests under act and Gitea, because no network namespace can be made here.' >&2
exec "${vitest[@]}"
