// Rewrites the committed files that are generated from the references: every skeleton, the
// compiled C library and the page of diagnostic codes, and draws the manual's diagram. Given labs,
// it rewrites only their skeletons.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { instance } from "@viz-js/viz";
import { foldersOf, listLabs } from "../grader/src/course/labs.ts";
import { ROOT } from "../grader/src/course/root.ts";
import { writeSkeleton } from "../grader/src/course/write-skeleton.ts";
import { writeSources } from "../grader/src/course/write-sources.ts";
import { diagnosticsPage } from "./diagnostics-page.ts";
import { generateRuntime } from "./generate-runtime.ts";

const named = process.argv.slice(2);

for (const id of named.length > 0 ? named : listLabs({ folder: null })) {
  writeSkeleton(foldersOf({ folder: null }, id));
}

if (named.length === 0) {
  const diagram = readFileSync(join(ROOT, "docs/images/architecture.dot"), "utf8");
  const files = generateRuntime()
    .set("docs/diagnostics.md", diagnosticsPage())
    .set(
      "docs/images/architecture.svg",
      (await instance()).renderString(diagram, { format: "svg" }),
    );
  writeSources(ROOT, files);
}
