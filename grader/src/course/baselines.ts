// The staff's rows of a leaderboard, on the same cases as the students'.

import { InputError, messageOf } from "@dragonet/harness/files";
import type { Baseline, CaseFile, Part } from "@dragonet/harness/lab";
import type { Entry } from "@dragonet/site";
import { findCases } from "./cases.ts";
import type { Course } from "./course.ts";
import { type CourseLab, rootsOf } from "./labs.ts";

export function baselinesOf(course: Course, { id, staff }: CourseLab, part: Part): Entry[] {
  const cases = findCases(rootsOf(course), id, part, true).filter(({ extensions }) =>
    extensions.every((name) => course.extensions[name] === "required"),
  );
  return (staff.baselines ?? [])
    .filter((baseline) => baseline.part === part.id)
    .map((baseline) => ({
      name: baseline.name,
      costs: cases.map(({ topic, file }) => ({ topic, cost: costOf(baseline, file) })),
    }));
}

function costOf(baseline: Baseline, file: CaseFile): number {
  try {
    return baseline.cost(file);
  } catch (error) {
    throw new InputError(
      `${file.path}: the baseline "${baseline.name}" fails: ${messageOf(error)}`,
    );
  }
}
