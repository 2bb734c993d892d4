import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder that holds `labs/`, `solutions/` and `packages/`, from source or from the build. */
export const ROOT: string = findRoot(dirname(fileURLToPath(import.meta.url)));

function findRoot(folder: string): string {
  if (existsSync(join(folder, "solutions")) && existsSync(join(folder, "labs"))) return folder;
  if (dirname(folder) === folder) throw new Error("Dragonet's labs are not installed beside it");
  return findRoot(dirname(folder));
}
