#!/usr/bin/env bash
# Runs a command with a compiler that can target WebAssembly, and the tools of setup.sh, on PATH.
set -euo pipefail
# shellcheck source=scripts/tools.sh
. "$(dirname "$0")/tools.sh"

if ! has_wasm_target && has_debian_sysroot; then
  # Only the compiler moves ahead on PATH: /usr/bin may also hold an older node or wasm-opt.
  shims=$(debian_sysroot)/bin
  mkdir -p "$shims"
  for tool in cargo rustc cargo-clippy clippy-driver; do
    [ -e "$shims/$tool" ] || ln -s "/usr/bin/$tool" "$shims/$tool"
  done
  PATH=$shims:$PATH
  export CARGO_TARGET_DIR=$ROOT/target/debian
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22
  CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $(debian_sysroot)"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS
fi
exec "$@"
