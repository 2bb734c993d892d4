import { readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import type { Course } from "./course.ts";
import { ROOT } from "./root.ts";

/** The core labs and the core language, with no dates and nothing released. */
export function builtInCourse(): Course {
  const core = z
    .array(z.string())
    .parse(JSON.parse(readFileSync(join(ROOT, "labs/core.json"), "utf8")));
  const setting = { weight: 1, due: null, hiddenReleased: false, referenceReleased: false };
  return {
    title: "Build a C compiler",
    folder: null,
    secret: null,
    timeZone: "UTC",
    labs: core.map((id) => ({ id, ...setting })),
    extensions: {},
    extraCredit: 10,
  };
}
