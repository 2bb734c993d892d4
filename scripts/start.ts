// `npm start`: grades the sample class into out/, and serves the site if a person is watching.

import { spawnSync } from "node:child_process";
import { writeSampleClass } from "./sample-class.ts";

function dragonet(...args: string[]): void {
  const command = ["bin/dragonet.cjs", ...args];
  const { status, signal } = spawnSync(process.execPath, command, { stdio: "inherit" });
  if (status !== 0 && signal !== "SIGINT") process.exit(status ?? 1);
}

await writeSampleClass("out/sample-class");
dragonet("grade", "out/sample-class", "--out", "out");
if (process.stdout.isTTY) dragonet("serve", "out");
