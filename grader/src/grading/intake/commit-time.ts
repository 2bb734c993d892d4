import { spawnSync } from "node:child_process";
import { codeOf, InputError } from "@dragonet/harness/files";
import type { Submitted } from "@dragonet/harness/results";
import { NO_TIME } from "./upload.ts";

/**
 * When the last commit that touched a folder was made. A clone's own settings can name programs to
 * run, so this asks only git's plumbing, which starts none once fetching is forbidden.
 */
export function commitTime(folder: string | undefined, downloadParent: string): Submitted {
  if (folder === undefined) return NO_TIME;
  const env = {
    PATH: process.env.PATH,
    GIT_ALLOW_PROTOCOL: "",
    // A repository that merely encloses the download says nothing of the student.
    GIT_CEILING_DIRECTORIES: downloadParent,
  };
  const args = ["-c", "core.fsmonitor=false", "rev-list", "-1", "--timestamp", "HEAD", "--", "."];
  const { stdout, error } = spawnSync("git", args, {
    cwd: folder,
    env,
    encoding: "utf8",
    timeout: 30_000,
  });
  if (codeOf(error) === "ENOENT") {
    throw new InputError("--submitted-at commit needs git, which is not installed");
  }
  const [, seconds, commit] = /^(\d{1,11}) (\w{10})/.exec(stdout ?? "") ?? [];
  if (!seconds) return NO_TIME;
  return { at: new Date(Number(seconds) * 1000).toISOString(), source: `commit ${commit}` };
}
