// The mutants that are still correct solutions, each with the reason why.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { readText } from "@dragonet/harness/files";
import { z } from "zod";
import type { LabFolders } from "../../course/labs.ts";
import { YamlFile } from "../../course/yaml-file.ts";

const MAX_BYTES = 2 ** 20;

export const EQUIVALENTS_FILE = "equivalent-mutants.yaml";

/** What a listing of survivors puts after a key. */
const REMARK = / +# line \d+(, not reached)?$/;

const groupsSchema = z.array(z.strictObject({ reason: z.string().min(1), mutants: z.string() }));

export function readEquivalents({ staffFolder }: LabFolders): Set<string> {
  const path = join(staffFolder, EQUIVALENTS_FILE);
  if (!existsSync(path)) return new Set();
  const lines = new YamlFile(path, readText(path, MAX_BYTES))
    .parse(groupsSchema)
    .flatMap(({ mutants }) => mutants.split("\n"));
  return new Set(lines.map((line) => line.trim().replace(REMARK, "")).filter((key) => key !== ""));
}
