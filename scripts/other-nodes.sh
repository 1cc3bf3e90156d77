#!/usr/bin/env bash
# Runs the tests that depend on Node's version with Node 22 and the newest release, which it installs from conda-forge.
set -euo pipefail
cd "$(dirname "$0")/.."

for release in nodejs=22 nodejs; do
  prefix="$PWD/.corpus/$release"
  [ -x "$prefix/bin/node" ] || micromamba create --quiet --yes --prefix "$prefix" --channel conda-forge "$release"
  echo "With Node $("$prefix/bin/node" --version):"
  # Only node goes on the path, since that installation's npm lacks this machine's settings.
  mkdir -p "$prefix/alone"
  ln -sf ../bin/node "$prefix/alone/node"
  PATH="$prefix/alone:$PATH" node node_modules/vitest/vitest.mjs run --reporter=dot \
    test/integrations/{register,run,children,workspaces,inspector,bundlers,package.slow}.test.js \
    test/build/{command-line,damage,engine-tuning}.test.js
done
