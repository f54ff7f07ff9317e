#!/usr/bin/env bash
# Installs whatever is missing for the named parts: wasm, lint, browsers, bench.
set -euo pipefail
# shellcheck source=scripts/tools.sh
. "$(dirname "$0")/tools.sh"

say() { echo "setup: $*" >&2; }
give_up() { say "$*"; exit 1; }

apt_install() {
  local as_root=()
  has apt-get || return 1
  if [ "$(id -u)" != 0 ]; then
    has sudo || return 1
    as_root=(sudo)
  fi
  say "installing Debian packages: $*"
  "${as_root[@]}" apt-get update -qq &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@" >/dev/null
}

build_debian_sysroot() {
  local sysroot crate lib
  sysroot=$(debian_sysroot)
  lib=$sysroot/lib/rustlib/$WASM/lib
  crate=$(mktemp -d)
  say "building the WebAssembly standard library into $sysroot (a minute or two)"
  mkdir -p "$crate/src" "$lib"
  touch "$crate/src/lib.rs"
  printf '[package]\nname = "sysroot"\nedition = "2021"\n[profile.release]\npanic = "abort"\n' >"$crate/Cargo.toml"
  (cd "$crate" && env -u CARGO_TARGET_DIR PATH="/usr/bin:$PATH" RUSTC_BOOTSTRAP=1 \
    RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
    cargo build --quiet --release -Zbuild-std=std,panic_abort,test --target $WASM)
  cp "$crate/target/$WASM/release/deps/"*.{rlib,rmeta} "$lib"
  rm -rf "$crate"
  touch "$sysroot/ready"
}

wasm_target() {
  if has_wasm_target || has_debian_sysroot; then return; fi
  if has rustup; then
    local limit=()
    # Without a route to its server rustup waits rather than fails.
    has timeout && limit=(timeout "${LOTWISE_RUSTUP_SECONDS:-90}")
    say "adding Rust's $WASM target with rustup"
    ${limit[@]+"${limit[@]}"} rustup target add $WASM && return
    say "rustup could not add it; using Debian's compiler for WebAssembly instead"
  fi
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy lld-22 ||
    give_up "run 'rustup target add $WASM', or install Debian's rustc-web cargo-web rust-web-src rust-web-clippy lld-22"
  build_debian_sysroot
}

# cargo_tool COMMAND VERSION CRATE [FLAG...]
cargo_tool() {
  local command=$1 version=$2 crate=$3
  shift 3
  [ "$("$command" --version 2>/dev/null)" = "$command $version" ] && return
  say "installing $crate $version into $CACHE (a few minutes)"
  CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --debug --root "$CACHE/$command-$version" "$crate@$version" "$@" ||
    give_up "could not build it: install $crate $version and put $command on PATH"
  hash -r
}

npm_packages() {
  has npm || apt_install nodejs npm || give_up "install Node.js 20 or later, with npm"
  cmp -s "$ROOT/package-lock.json" "$ROOT/node_modules/.installed" && return
  say "installing npm packages (wasm-opt, TypeScript, ESLint, Playwright)"
  (cd "$ROOT" && npm ci --no-audit --no-fund --loglevel=error) || give_up "run 'npm ci' in $ROOT"
  cp "$ROOT/package-lock.json" "$ROOT/node_modules/.installed"
}

wasm() {
  wasm_target
  cargo_tool trunk "$TRUNK_VERSION" trunk --locked
  cargo_tool wasm-bindgen "$BINDGEN_VERSION" wasm-bindgen-cli --bin wasm-bindgen
  npm_packages
}

lint() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  say "adding rustfmt and clippy with rustup"
  rustup component add rustfmt clippy || give_up "install rustfmt and clippy for your Rust toolchain"
}

browsers() {
  [ -n "${CHROMIUM:-}" ] || has chromium || has chromium-browser || has google-chrome ||
    apt_install chromium || give_up "install Chromium or Chrome, and set CHROMIUM to its path if it is not on PATH"
  [ -n "${FIREFOX:-}" ] || has firefox-esr || has firefox ||
    apt_install firefox-esr || give_up "install Firefox, and set FIREFOX to its path if it is not on PATH"
}

bench() {
  [ -f "$CACHE/stockpyl/ready" ] && return
  say "installing stockpyl, the yardstick, into $CACHE/stockpyl"
  { python3 -m venv "$CACHE/stockpyl" &&
    "$CACHE/stockpyl/bin/pip" install --quiet numpy scipy networkx tabulate jsonpickle tqdm matplotlib &&
    "$CACHE/stockpyl/bin/pip" install --quiet --no-deps stockpyl==1.0.2; } ||
    give_up "install Python 3 with its venv module (Debian: python3-venv)"
  touch "$CACHE/stockpyl/ready"
}

has cargo || give_up "install Rust 1.95 or later from https://rustup.rs"
for part in "$@"; do "$part"; done
