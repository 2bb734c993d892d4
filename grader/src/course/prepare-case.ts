// From a case's text to what the submission and the judge are given.

import { InputError } from "@dragonet/harness/files";
import type { Preparer } from "@dragonet/harness/lab";
import type { Case } from "@dragonet/harness/run";
import { decode, encode } from "@dragonet/harness/wire";
import type { FoundCase } from "./cases.ts";
import { type Course, isExtra } from "./course.ts";
import type { CourseLab } from "./labs.ts";

/** Enough for the reference, whose run then sets the real budget. */
const REFERENCE_BUDGET = 1_000_000_000;

export function preparerOf({ id, staff }: CourseLab, part: string): Preparer {
  const preparer = staff.preparers.find((candidate) => candidate.part === part);
  if (!preparer) throw new InputError(`solutions/${id}/staff.ts has no preparer for ${part}`);
  return preparer;
}

/** Throws if the case is at fault. */
export function prepareCase(
  course: Pick<Course, "extensions">,
  lab: CourseLab,
  { id, topic, extensions, file }: FoundCase,
  hidden: boolean,
): Case {
  const [part = ""] = id.split("/");
  const { args, expected } = preparerOf(lab, part).prepare(file);
  return {
    id,
    part,
    topic,
    hidden,
    extensions,
    extra: isExtra(course, extensions),
    path: file.path,
    source: file.text,
    args: encode(args),
    // The judge sees what it would see in a kit, where expectations are stored.
    expected: decode(encode(expected)),
    budget: REFERENCE_BUDGET,
  };
}
