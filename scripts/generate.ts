// Rewrites the committed files that are generated from the references: every skeleton, the
// compiled C library and the page of diagnostic codes. Given labs, it rewrites only their skeletons.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { readSources } from "@dragonet/harness/run";
import { listLabs } from "../grader/src/course/labs.ts";
import { ROOT } from "../grader/src/course/root.ts";
import { makeSkeleton } from "../grader/src/course/skeleton.ts";
import { writeSources } from "../grader/src/course/write-sources.ts";
import { diagnosticsPage } from "./diagnostics-page.ts";
import { generateRuntime } from "./generate-runtime.ts";

const named = process.argv.slice(2);

for (const id of named.length > 0 ? named : listLabs({ folder: null })) {
  const skeleton = makeSkeleton(readSources(join(ROOT, "solutions", id, "src")));
  const folder = join(ROOT, "labs", id, "src");
  rmSync(folder, { recursive: true, force: true });
  writeSources(folder, skeleton);
}

if (named.length === 0) {
  writeSources(ROOT, new Map([...generateRuntime(), ["docs/diagnostics.md", diagnosticsPage()]]));
}
