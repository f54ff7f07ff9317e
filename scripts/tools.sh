# shellcheck shell=bash
# Where the build tools live. Sourced by setup.sh and with-wasm.sh.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${LOTWISE_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/lotwise}
WASM=wasm32-unknown-unknown
TRUNK_VERSION=0.21.14
# The command must be the same version as the crate.
BINDGEN_VERSION=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' "$ROOT/Cargo.lock")
PATH=$CACHE/trunk-$TRUNK_VERSION/bin:$CACHE/wasm-bindgen-$BINDGEN_VERSION/bin:$ROOT/node_modules/.bin:$PATH

has() { command -v "$1" >/dev/null 2>&1; }

has_wasm_target() {
  compgen -G "$(rustc --print target-libdir --target $WASM 2>/dev/null)/libstd-*" >/dev/null
}

# The standard library that setup.sh builds for Debian's compiler when rustup cannot supply one.
debian_sysroot() {
  [ -x /usr/bin/rustc ] && echo "$CACHE/sysroot-$(/usr/bin/rustc --version | cut -d' ' -f2)"
}

has_debian_sysroot() { [ -f "$(debian_sysroot)/ready" ] && has wasm-ld-22; }
