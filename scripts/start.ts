// `npm start`: grades the sample class into out/, and serves the site if a person is watching.

import { spawnSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { writeSampleClass } from "./sample-class.ts";
import { writeSampleCourse } from "./sample-course.ts";

function dragonet(...args: string[]): void {
  const command = ["bin/dragonet.cjs", ...args];
  const { status, signal } = spawnSync(process.execPath, command, { stdio: "inherit" });
  if (status !== 0 && signal !== "SIGINT") process.exit(status ?? 1);
}

const [CLASS, COURSE, TIMES] = ["out/sample-class", "out/sample-course", "out/sample-times.csv"];

await writeSampleClass(CLASS);
const labs = (await writeSampleCourse(COURSE)).join(",");
const onTime = readdirSync(CLASS).map((id) => `${id},2027-01-28 12:00\n`);
writeFileSync(TIMES, `id,submitted\n${onTime.join("")}`);
dragonet("grade", CLASS, "--out", "out", "--course", COURSE, "--lab", labs, "--times", TIMES);
if (process.stdout.isTTY) dragonet("serve", "out");
