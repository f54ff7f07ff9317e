// scripts/setup.sh on pretended machines: every command that could change the system is a stand-in that logs its call.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

const HARMLESS = "bash cp dirname env find grep gzip mkdir mv node rm sed tar".split(" ");
const DEBIAN = { cargo: "", rustc: "", uname: "echo Linux", id: "echo 1000", sudo: '"$@"', "apt-get": "" };
const ROOT_SHELL = { ...DEBIAN, id: "echo 0" };

/** Runs one part with no terminal, where `commands` maps each command that exists to what it does. */
function setUp(part, commands, variables = {}) {
  const folder = mkdtempSync(join(tmpdir(), "lotwise-"));
  const log = join(folder, "log");
  writeFileSync(log, "");
  for (const name of HARMLESS)
    symlinkSync(execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" }).trim(), join(folder, name));
  for (const [name, action] of Object.entries(commands))
    writeFileSync(join(folder, name), `#!/bin/sh\necho "${name} $*" >>"${log}"\n${action}\n`, { mode: 0o755 });
  const env = { PATH: folder, LOTWISE_TOOLS: folder, ...variables };
  const { status, stderr } = spawnSync("scripts/setup.sh", [part], { env, encoding: "utf8" });
  const calls = readFileSync(log, "utf8").split("\n");
  rmSync(folder, { recursive: true });
  const starting = (start) => calls.filter((call) => call.startsWith(start));
  return { status, said: stderr, installs: starting("apt-get install"), asRoot: starting("sudo"), starting };
}

test("with no one to ask, a user's system is left alone and the cure is named", () => {
  const { status, said, asRoot, starting } = setUp("wasm", { ...DEBIAN, rustup: "exit 1" });
  assert.deepEqual([status, asRoot, starting("apt-get")], [1, [], []]);
  assert.match(said, /rustup target add wasm32-unknown-unknown/);
});

test("CI and a root shell install without asking, and forbid apt to remove anything", () => {
  const [inCi, asRoot] = [setUp("browsers", DEBIAN, { CI: "true" }), setUp("browsers", ROOT_SHELL)];
  for (const { status, installs } of [inCi, asRoot]) {
    assert.equal(status, 0);
    assert.match(installs.at(-1), /webkit2gtk-driver xvfb$/);
    for (const install of installs) assert.match(install, / --no-remove /);
  }
  assert.notDeepEqual(inCi.asRoot, []);
  assert.deepEqual(asRoot.asRoot, []);
});

test("it stops when apt could install Debian's compiler only by removing a package", () => {
  const refusing = { ...ROOT_SHELL, rustup: "exit 1", "apt-get": '[ "$1" = update ] || exit 100' };
  const { status, said, installs } = setUp("wasm", refusing);
  assert.deepEqual([status, installs.length], [1, 1]);
  assert.match(installs[0], /--no-remove .*rustc-web/);
  assert.match(said, /rustup target add/);
});

test("on a Mac it says what to install", () => {
  const mac = { cargo: "", rustc: "", rustup: "", uname: "echo Darwin", id: "echo 501", sudo: "" };
  const { status, said, asRoot } = setUp("wasm", mac);
  assert.deepEqual([status, asRoot], [1, []]);
  assert.match(said, /brew install node/);
  assert.equal(setUp("browsers", mac, { CHROMIUM: "chrome", FIREFOX: "firefox" }).status, 0);
});

test("a tool's release is used only if it matches its checksum, and otherwise the tool is compiled", (context) => {
  const folder = mkdtempSync(join(tmpdir(), "lotwise-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const listed = readFileSync("scripts/prebuilt.txt", "utf8").match(/^trunk (\S+) Linux x86_64 (\w+)/m);
  mkdirSync(join(folder, "release"));
  writeFileSync(join(folder, "release/trunk"), `#!/bin/sh\necho trunk ${listed[1]}\n`, { mode: 0o755 });
  execFileSync("tar", ["-czf", "release.tar.gz", "release"], { cwd: folder });
  const curl = `while [ "$1" != --output ]; do shift; done; cp "${folder}/release.tar.gz" "$2"`;
  const online = { ...DEBIAN, uname: "echo Linux x86_64", curl, sha256sum: `echo "${listed[2]}  -"` };
  const compiles = (commands, variables) => {
    const { status, starting } = setUp("tools", commands, variables);
    assert.equal(status, 0);
    return starting("cargo install").some((call) => call.includes(" trunk@"));
  };
  assert.equal(compiles(online), false);
  assert.equal(compiles({ ...online, sha256sum: 'echo "0123  -"' }), true);
  assert.equal(compiles({ ...online, curl: "exit 6" }), true);
  assert.equal(compiles({ ...online, uname: "echo FreeBSD amd64" }), true);
  assert.equal(compiles(online, { LOTWISE_PREBUILT: "0" }), true);
});
