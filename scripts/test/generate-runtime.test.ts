import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../grader/src/course/root.ts";
import { generateRuntime } from "../generate-runtime.ts";

test("the committed library is what the references make of its C", () => {
  const files = [...generateRuntime()];
  const drifted = files.filter(([path, text]) => readFileSync(join(ROOT, path), "utf8") !== text);
  expect(files).toHaveLength(2);
  expect(
    drifted.map(([path]) => path),
    "run `npm run generate`",
  ).toEqual([]);
});
