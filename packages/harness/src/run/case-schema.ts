// A prepared case as it is read back from a file: the grader's cache, or a student's kit.

import { EXTENSIONS } from "@dragonet/language";
import { z } from "zod";
import type { Case } from "./suite.ts";

export const caseSchema = z.object({
  id: z.string(),
  part: z.string(),
  topic: z.string(),
  hidden: z.boolean(),
  drawn: z.literal(true).optional(),
  extensions: z.array(z.enum(EXTENSIONS)),
  extra: z.boolean(),
  path: z.string(),
  source: z.string(),
  args: z.string(),
  expected: z.unknown(),
  budget: z.number(),
}) satisfies z.ZodType<Case>;
