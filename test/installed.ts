// Dragonet as a user has it: installed by npm in an empty folder, far from this checkout.

import { expect } from "vitest";
import { execute } from "./support.ts";

/** Without what `npm run` tells its scripts about this checkout. `npx` may fetch nothing. */
const ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/.test(name))),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.endsWith("node_modules/.bin"))
    .join(":"),
  npm_config_yes: "false",
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  NO_COLOR: "1",
};

/** Runs a line as a shell would, and gives all that it printed. */
export async function shell(cwd, line, expectedStatus = 0) {
  const { status, stdout, stderr } = await execute("sh", ["-c", line], { cwd, env: ENV });
  expect(status, `${line}\n${stdout}${stderr}`).toBe(expectedStatus);
  return stdout + stderr;
}
