import { STDOUT, UsageError, writeAll } from "@dragonet/cli";
import writeFileAtomic from "write-file-atomic";
import { canvasSheet } from "../grading/exports/canvas.ts";
import type { ExportOptions, Format } from "../grading/exports/format.ts";
import { gradebook } from "../grading/exports/gradebook.ts";
import { moodleSheet } from "../grading/exports/moodle.ts";

const FORMATS = new Map<string, Format>([
  ["csv", gradebook],
  ["canvas", canvasSheet],
  ["moodle", moodleSheet],
]);

export async function exportCommand(name: string, options: ExportOptions): Promise<number> {
  const format = FORMATS.get(name.toLowerCase());
  if (!format) {
    throw new UsageError(
      `there is no format "${name}": the formats are ${[...FORMATS.keys()].join(", ")}`,
    );
  }
  const content = await format(options);
  if (options.to) await writeFileAtomic(options.to, Buffer.from(content));
  else writeAll(STDOUT, content);
  return 0;
}
