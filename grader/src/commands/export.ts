import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { printError, STDOUT, UsageError, writeAll } from "@dragonet/cli";
import writeFileAtomic from "write-file-atomic";
import { gradescopeZip, prairieLearnZip } from "../autograder/pack.ts";
import { canvasSheet } from "../grading/exports/canvas.ts";
import type { ExportOptions, Files, Format } from "../grading/exports/format.ts";
import { gradebook } from "../grading/exports/gradebook.ts";
import { moodleSheet } from "../grading/exports/moodle.ts";
import { feedbackPages, junitFiles, prairieLearnFiles } from "../grading/exports/per-student.ts";

const FORMATS = new Map<string, Format>([
  ["csv", gradebook],
  ["canvas", canvasSheet],
  ["moodle", moodleSheet],
  ["feedback", feedbackPages],
  ["junit", junitFiles],
  ["prairielearn", prairieLearnFiles],
  ["gradescope", gradescopeZip],
  ["prairielearn-grader", prairieLearnZip],
]);

export async function exportCommand(name: string, options: ExportOptions): Promise<number> {
  const format = FORMATS.get(name.toLowerCase());
  if (!format) {
    throw new UsageError(
      `there is no format "${name}": the formats are ${[...FORMATS.keys()].join(", ")}`,
    );
  }
  const content = await format(options);
  if (typeof content !== "string" && "next" in content) writeFolder(options.to ?? ".", content);
  else if (options.to) await writeFileAtomic(options.to, Buffer.from(content));
  else writeAll(STDOUT, content);
  return 0;
}

function writeFolder(folder: string, files: Files): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of files) {
    writeFileAtomic.sync(join(folder, name), content, { fsync: false });
  }
  printError(`Whose file is whose: ${join(folder, "index.csv")}`);
}
