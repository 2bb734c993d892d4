// Rewrites the committed files that are generated from the references: every skeleton and the
// compiled C library, or only the skeletons of the labs named.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { readSources } from "@dragonet/harness/run";
import { listLabs } from "../grader/src/course/labs.ts";
import { ROOT } from "../grader/src/course/root.ts";
import { makeSkeleton } from "../grader/src/course/skeleton.ts";
import { writeSources } from "../grader/src/course/write-sources.ts";

const named = process.argv.slice(2);

for (const id of named.length > 0 ? named : listLabs(ROOT)) {
  const skeleton = makeSkeleton(readSources(join(ROOT, "solutions", id, "src")));
  const folder = join(ROOT, "labs", id, "src");
  rmSync(folder, { recursive: true, force: true });
  writeSources(folder, skeleton);
}
