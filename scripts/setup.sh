#!/usr/bin/env bash
# Installs whatever is missing for the named parts: wasm (or just its tools), lint, browsers, bench.
# It never removes a package, and outside CI or a root shell it asks before installing one. It runs on macOS's bash 3.2.
set -euo pipefail
# shellcheck source=scripts/tools.sh
. "$(dirname "$0")/tools.sh"

say() { echo "setup: $*" >&2; }
give_up() { say "$*"; exit 1; }

is_root() { [ "$(id -u)" = 0 ]; }

# Whether the system may be changed in the way described. With no one to ask, it may not.
is_agreed() {
  local answer
  case ${CI:-} in "" | 0 | false) ;; *) return 0 ;; esac
  if is_root; then return 0; fi
  [ -t 0 ] || return 1
  read -r -p "setup: $1? [y/N] " answer || return 1
  case $answer in [Yy] | [Yy][Ee][Ss]) ;; *) return 1 ;; esac
}

as_root() { if is_root; then "$@"; else sudo "$@"; fi; }

# With --no-remove, apt refuses any install that would displace a package.
apt_install() {
  has apt-get && { is_root || has sudo; } || return 1
  is_agreed "install $* with sudo apt-get" || return 1
  say "installing Debian packages: $*"
  as_root apt-get update -qq </dev/null || say "some package lists could not be updated"
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install --yes -q --no-remove --no-install-recommends "$@" \
    </dev/null | { grep -E '^(Need to get|Fetched|The following packages will be REMOVED)' || true; } >&2
}

# The Homebrew command for what is missing, on a Mac.
brew_hint() { if [ "$(uname -s)" = Darwin ]; then echo " (brew install $*)"; fi; }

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
    cargo build --release -Zbuild-std=std,panic_abort,test --target $WASM)
  cp "$crate/target/$WASM/release/deps/"*.{rlib,rmeta} "$lib"
  rm -rf "$crate"
  touch "$sysroot/ready"
}

wasm_target() {
  local debian=(rustc-web cargo-web rust-web-src rust-web-clippy lld-22)
  if has_wasm_target || has_debian_sysroot; then return; fi
  if has rustup; then
    local limit=()
    # Without a route to its server rustup waits rather than fails. Someone at a terminal can see which it is doing.
    if [ ! -t 0 ] && has timeout; then limit=(timeout "${LOTWISE_RUSTUP_SECONDS:-90}"); fi
    say "adding Rust's $WASM target with rustup"
    ${limit[@]+"${limit[@]}"} rustup target add $WASM && return
    say "rustup could not add it"
  fi
  apt_install "${debian[@]}" ||
    give_up "install Rust from https://rustup.rs if you have no rustup, then run 'rustup target add $WASM'"
  build_debian_sysroot
}

has_tool() { hash -r; [ "$("$1" --version 2>/dev/null)" = "$1 $2" ]; }

sha256() { if has sha256sum; then sha256sum; else shasum -a 256; fi; }

# download_tool COMMAND VERSION
download_tool() {
  local command=$1 version=$2 home=$CACHE/$1-$2 listed sum address
  [ "${LOTWISE_PREBUILT:-1}" != 0 ] && has curl || return 1
  listed=$(grep "^$command $version $(uname -sm) " "$ROOT/scripts/prebuilt.txt") || return 1
  read -r _ _ _ _ sum address <<<"$listed"
  say "downloading $command $version into $CACHE"
  mkdir -p "$home/bin" "$home/release"
  curl --fail --location --progress-bar --connect-timeout 10 --max-time 180 \
    --output "$home/release.tar.gz" "$address" &&
    { [ "$(sha256 <"$home/release.tar.gz")" = "$sum  -" ] || { say "it does not match its checksum" && false; }; } &&
    tar -xzf "$home/release.tar.gz" -C "$home/release" &&
    mv "$(find "$home/release" -type f -name "$command")" "$home/bin"
  rm -rf "$home/release" "$home/release.tar.gz"
  has_tool "$command" "$version"
}

# tool COMMAND VERSION CRATE [FLAG...]
tool() {
  local command=$1 version=$2 crate=$3
  shift 3
  if has_tool "$command" "$version" || download_tool "$command" "$version"; then return; fi
  say "compiling $crate $version into $CACHE (a few minutes, once)"
  # The quickest build: no optimising, checks or unwinding, and without the default features, no TLS.
  CARGO_PROFILE_DEV_DEBUG=false CARGO_PROFILE_DEV_DEBUG_ASSERTIONS=false CARGO_PROFILE_DEV_OVERFLOW_CHECKS=false \
    CARGO_PROFILE_DEV_PANIC=abort cargo install --debug --no-default-features --force \
    --root "$CACHE/$command-$version" "$crate@$version" "$@" ||
    give_up "could not build it: install $crate $version and put $command on PATH"
}

npm_packages() {
  has npm || apt_install nodejs npm || give_up "install Node.js, with npm, from https://nodejs.org$(brew_hint node)"
  cmp -s "$ROOT/package-lock.json" "$ROOT/node_modules/.installed" && return
  say "installing npm packages into node_modules (wasm-opt, esbuild and the test tools)"
  (cd "$ROOT" && npm ci --no-audit --no-fund --loglevel=error) || give_up "run 'npm ci' in $ROOT"
  cp "$ROOT/package-lock.json" "$ROOT/node_modules/.installed"
}

# Whatever might ask a question comes before the long waits.
wasm() {
  wasm_target
  npm_packages
  tools
}

tools() {
  tool trunk "$TRUNK_VERSION" trunk --locked
  tool wasm-bindgen "$BINDGEN_VERSION" wasm-bindgen-cli --bin wasm-bindgen
}

lint() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  say "adding rustfmt and clippy with rustup"
  rustup component add rustfmt clippy || give_up "install rustfmt and clippy for your Rust toolchain"
}

has_browser() { node "$ROOT/scripts/browsers.js" "$1"; }

browsers() {
  node -e 'process.exitCode = Number(process.versions.node.localeCompare("20.19", "en", { numeric: true }) < 0)' ||
    give_up "the tests need Node.js 20.19 or later: install it from https://nodejs.org$(brew_hint node)"
  has_browser chromium || apt_install chromium ||
    give_up "install Chrome or Chromium$(brew_hint --cask google-chrome), or set CHROMIUM to its path"
  has_browser firefox || apt_install firefox-esr ||
    give_up "install Firefox$(brew_hint --cask firefox), or set FIREFOX to its path"
  # WebKitGTK is a Linux program, so elsewhere its test is skipped.
  [ "$(uname -s)" != Linux ] || { has_browser webkit && has Xvfb; } || apt_install webkit2gtk-driver xvfb ||
    give_up "install WebKitGTK's WebKitWebDriver and Xvfb (Debian: webkit2gtk-driver xvfb)"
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
