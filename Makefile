# Every target installs what it lacks first: see scripts/setup.sh.

SHELL := bash
WITH_WASM := scripts/with-wasm.sh
SOURCES := Cargo.toml Cargo.lock Trunk.toml index.html package-lock.json scripts/assemble.js \
	$(shell find src style web examples)

.PHONY: run test dist archive lint native-test browser-test package-test bench

run: dist
	node scripts/serve.js

test: lint native-test browser-test package-test

dist: dist/index.html

# `trunk serve` leaves a development build there, which has no version.
ifeq ($(shell grep -s lotwise-version dist/index.html),)
.PHONY: dist/index.html
endif

dist/index.html: $(SOURCES)
	scripts/setup.sh wasm
	cargo fetch --locked
	$(WITH_WASM) trunk build --release --offline --locked

archive: dist
	mkdir -p target
	tar -czf target/lotwise-site.tar.gz -C dist .

# The page's profile lends clippy its compiled macros. Tests unwind, so aborting would check everything twice.
lint:
	scripts/setup.sh wasm lint
	cargo fmt --check
	cargo clippy --locked --all-targets -- -D warnings
	$(WITH_WASM) cargo clippy --locked --target wasm32-unknown-unknown --all-targets --no-default-features \
		--features page,engine,sheets --profile small --config 'profile.small.panic="unwind"' -- -D warnings
	npm run --silent lint

native-test:
	cargo test --locked

browser-test: dist
	scripts/setup.sh wasm browsers
	npx playwright test

package-test: archive
	scripts/setup.sh wasm browsers
	node --test tests/setup.test.js
	scripts/check-packages.sh

bench: dist
	scripts/setup.sh wasm browsers bench
	cargo build --locked --release
	. scripts/tools.sh && node benches/run.js "$$CACHE/stockpyl/bin/python"
