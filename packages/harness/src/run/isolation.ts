// The command line that starts a sandboxed Node, with the strongest isolation this machine has.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { LIMITS } from "./limits.ts";

export interface Isolation {
  /** Without bubblewrap, only Node itself stands between a submission and the machine. */
  kind: "bubblewrap" | "process";
  /** Add a script's text to run it. */
  command: [string, ...string[]];
}

const DATA_MEGABYTES = LIMITS.heapMegabytes + LIMITS.bufferMegabytes + 512;

/** `megabytes` is all the memory that the process may have. */
export function detectIsolation(megabytes = DATA_MEGABYTES): Isolation {
  const bwrap = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "bwrap"))
    .find((path) => existsSync(path));
  if (bwrap) {
    const command = withResourceLimits([bwrap, ...bubblewrapFlags(), ...nodeCommand()], megabytes);
    // Containers often have the program but not the right to make name spaces.
    const [program, ...args] = command;
    const works = spawnSync(program, [...args, "0"], { env: {}, stdio: "ignore" }).status === 0;
    if (works) return { kind: "bubblewrap", command };
  }
  return { kind: "process", command: withResourceLimits(nodeCommand(), megabytes) };
}

function nodeCommand(): [string, ...string[]] {
  const stable = process.allowedNodeEnvironmentFlags.has("--permission");
  return [
    process.execPath,
    stable ? "--permission" : "--experimental-permission",
    "--disallow-code-generation-from-strings",
    "--no-warnings",
    `--max-old-space-size=${LIMITS.heapMegabytes}`,
    // Stages make many short-lived objects, and the process ends before V8 would have grown this.
    "--min-semi-space-size=8",
    // Half of the usual 8 MB, so that an overflow is an exception and not a crash.
    "--stack-size=4000",
    "--eval",
  ];
}

/** No network, no other process, and no file but Node and its libraries. */
function bubblewrapFlags(): string[] {
  const files = [process.execPath, ...sharedLibraries(), "/etc/ld.so.cache", "/usr/share/nodejs"];
  return [
    ...["--unshare-all", "--die-with-parent", "--new-session", "--cap-drop", "ALL"],
    ...files.flatMap((file) => ["--ro-bind-try", file, file]),
    ...["--remount-ro", "/", "--chdir", "/"],
  ];
}

function sharedLibraries(): string[] {
  // Otherwise the report would look up the name of every open socket's host.
  Reflect.set(process.report, "excludeNetwork", true);
  const report = process.report.getReport();
  const libraries = "sharedObjects" in report ? report.sharedObjects : [];
  return Array.isArray(libraries) ? libraries.filter((path) => path.startsWith("/")) : [];
}

/** Buffers lie outside Node's heap limit. Only the kernel can stop them while a call is running. */
function withResourceLimits(
  command: [string, ...string[]],
  megabytes: number,
): [string, ...string[]] {
  if (process.platform !== "linux") return command;
  const kilobytes = megabytes * 1024;
  const script = `ulimit -c 0; ulimit -s 8192; ulimit -d ${kilobytes}; unset PWD; exec "$@"`;
  return ["/bin/sh", "-c", script, "sh", ...command];
}
