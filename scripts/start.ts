// `npm start`: grades the sample class into out/, and serves the site if a person is watching.

import { spawnSync } from "node:child_process";
import { writeSampleClass } from "./sample-class.ts";
import { writeSampleCourse } from "./sample-course.ts";

function dragonet(...args: string[]): void {
  const command = ["bin/dragonet.cjs", ...args];
  const { status, signal } = spawnSync(process.execPath, command, { stdio: "inherit" });
  if (status !== 0 && signal !== "SIGINT") process.exit(status ?? 1);
}

await writeSampleClass("out/sample-class");
const labs = (await writeSampleCourse("out/sample-course")).join(",");
dragonet(
  "grade",
  "out/sample-class",
  "--out",
  "out",
  "--course",
  "out/sample-course",
  "--lab",
  labs,
);
if (process.stdout.isTTY) dragonet("serve", "out");
