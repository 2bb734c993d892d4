import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readSources, type Sources } from "@dragonet/harness/run";
import type { LabFolders } from "./labs.ts";
import { makeSkeleton } from "./skeleton.ts";
import { writeSources } from "./write-sources.ts";

/** Replaces the lab's `src/` with the skeleton of its reference. */
export function writeSkeleton({ publicFolder, staffFolder }: LabFolders): void {
  const skeleton = makeSkeleton(readSources(join(staffFolder, "src")));
  rmSync(join(publicFolder, "src"), { recursive: true, force: true });
  writeSources(join(publicFolder, "src"), skeleton);
}

export function findDrift(folder: string, generated: Sources): string[] {
  const committed: Sources = existsSync(folder) ? readSources(folder) : new Map();
  return [...new Set([...generated.keys(), ...committed.keys()])]
    .filter((path) => generated.get(path) !== committed.get(path))
    .map((path) => `src/${path} differs: "verify --update-skeletons" rewrites it`);
}
