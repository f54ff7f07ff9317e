#!/usr/bin/env bash
# Uses each thing that is shipped from outside the checkout, as someone else would. Needs `make archive` first.
set -euo pipefail
# shellcheck source=scripts/tools.sh
. "$(dirname "$0")/tools.sh"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp "$ROOT/tests/released/paper.json" "$work"
cp "$ROOT/tests/released/items-in-rows.xlsx" "$work/book.xlsx"
cd "$work"

expect_cost() {
  grep -q '7,\?094\.19' || { echo "packages: $1 did not solve the paper's example" >&2; exit 1; }
  echo "packages: $1 works"
}

mkdir site
tar -xzf "$ROOT/target/lotwise-site.tar.gz" -C site
node "$ROOT/scripts/first-answer.js" site | expect_cost "the site archive"

npm pack --silent ./site/api >/dev/null
echo '{"type": "module"}' >package.json
npm install --silent --offline --no-audit --no-fund ./lotwise-*.tgz
cp "$ROOT/tests/released/types.ts" .
echo "import { bestCost } from './types.js'; console.log(bestCost($(cat paper.json)).toFixed(2));" >use.ts
tsc --strict --module nodenext --target es2022 use.ts
node use.js | expect_cost "the npm package, with its types,"
node "$ROOT/scripts/check-bundlers.js"

# A debug build, which finds every dependency already compiled by `cargo test`. Lotwise itself is left unoptimised.
install() {
  cargo install --quiet --locked --debug --force --root "$work" --target-dir "${CARGO_TARGET_DIR:-$ROOT/target}" \
    --config profile.dev.package.lotwise.opt-level=0 --config profile.dev.package.lotwise.debug=0 "$@" 2>&1 |
    sed '/to your PATH/d' >&2
  "$work/bin/lotwise" solve paper.json
}
cargo package --quiet --locked --allow-dirty --no-verify --manifest-path "$ROOT/Cargo.toml" --target-dir "$work/packed"
# With fresh times, or Cargo could take an earlier run's build for this one.
tar -xzmf packed/package/lotwise-*.crate -C packed
install --path packed/lotwise-*/ | expect_cost "cargo install from the crate"
if git -C "$ROOT" rev-parse --verify --quiet HEAD >/dev/null 2>&1; then
  git clone --quiet "$ROOT" clone
  install --git "file://$work/clone" lotwise | expect_cost "cargo install from git"
fi
