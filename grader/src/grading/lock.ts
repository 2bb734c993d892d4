import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { codeOf, InputError } from "@dragonet/harness/files";

/** Two runs in one folder would each drop what the other added. Returns the way to unlock. */
export function lock(path: string): () => void {
  try {
    writeFileSync(path, String(process.pid), { flag: "wx" });
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
    const holder = Number(readFileSync(path, "utf8"));
    if (isRunning(holder)) {
      throw new InputError(
        `process ${holder} is grading into this folder: if it is not, delete ${path}`,
      );
    }
    rmSync(path, { force: true });
    return lock(path);
  }
  return () => rmSync(path, { force: true });
}

/** In a container every run can have the same number, so a lock that bears ours is stale. */
function isRunning(pid: number): boolean {
  if (!(pid > 0) || pid === process.pid) return false;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}
