import { rmSync } from "node:fs";
import { join } from "node:path";
import { readSources } from "@dragonet/harness/run";
import type { LabFolders } from "./labs.ts";
import { makeSkeleton } from "./skeleton.ts";
import { writeSources } from "./write-sources.ts";

/** Replaces the lab's `src/` with the skeleton of its reference. */
export function writeSkeleton({ publicFolder, staffFolder }: LabFolders): void {
  const skeleton = makeSkeleton(readSources(join(staffFolder, "src")));
  rmSync(join(publicFolder, "src"), { recursive: true, force: true });
  writeSources(join(publicFolder, "src"), skeleton);
}
