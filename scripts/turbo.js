// Runs turbo tasks, and first installs the dependencies if this is a fresh clone.
// Plain JavaScript, because it runs before anything that could compile TypeScript is installed.

import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";

function run(command) {
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1" };
  // Progress goes to stderr, which leaves stdout to the command that needed the build.
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2], env });
  if (status !== 0) process.exit(status ?? 1);
}

function modified(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

// A second of slack: `npm install` writes the two files in either order.
const installed = modified("node_modules/.package-lock.json");
if (installed + 1000 < modified("package-lock.json")) {
  console.error("Installing dependencies");
  // No dependency needs its install script.
  const flags = "--include=dev --ignore-scripts --no-audit --no-fund --loglevel=error";
  run(`npm ${installed ? "install --no-save" : "ci"} ${flags}`);
}
run(`npx --no turbo run ${process.argv.slice(2).join(" ")} --output-logs=errors-only`);
