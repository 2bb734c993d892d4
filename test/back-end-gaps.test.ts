// The whole programs of labs 6 and 7 use everything, so `verify` would refuse most of these labs' gaps.
// This makes the same check on the other parts.

import { createHost } from "@dragonet/harness/run";
import { expect, test } from "vitest";
import { loadLab } from "../grader/src/course/labs.ts";
import { loadCourse } from "../grader/src/course/load-course.ts";
import { prepareSuite } from "../grader/src/course/suites.ts";
import { gapChecks } from "../grader/src/quality/losses.ts";
import { Trial } from "../grader/src/quality/trial.ts";
import { gapsBesidePrograms as lowering } from "../solutions/06-ir/staff/gaps.ts";
import { gapsBesidePrograms as generation } from "../solutions/07-mips/staff/gaps.ts";
import { ROOT } from "./support.ts";

test.each([
  ["06-ir", lowering],
  ["07-mips", generation],
])(
  "outside its whole programs, a topic of %s left undone loses about its points",
  async (id, gaps) => {
    const [course, host] = [await loadCourse(undefined), await createHost(ROOT)];
    const lab = await loadLab(course, id);
    const suite = await prepareSuite(course, lab, host, "all");
    const cases = suite.cases.filter(({ part }) => part !== "programs");
    const staff = { ...lab.staff, gaps };
    const checks = gapChecks(new Trial(course, { ...lab, staff }, { ...suite, cases }, host));
    const findings = [];
    for (const { claim, run } of checks) findings.push({ claim, ...(await run()) });
    expect(findings).toHaveLength(gaps.length);
    expect(findings.filter(({ problems }) => problems.length > 0)).toEqual([]);
  },
  600_000,
);
