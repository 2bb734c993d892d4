// A known mistake in a real lab, from the search to a kit, for each kind of case that is not plain C.

import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadLab } from "../grader/src/course/labs.ts";
import { builtInCourse } from "../grader/src/course/load-course.ts";
import { withMistake } from "../grader/src/course/mistakes.ts";
import { referenceSources } from "../grader/src/course/suites.ts";
import { writeSources } from "../grader/src/course/write-sources.ts";
import { publicSuite } from "../grader/src/engine/public-suite.ts";
import { searchLab } from "../grader/src/search/search.ts";
import { countLines } from "../grader/src/search/shrink.ts";
import { runOwnCases } from "../packages/cli/src/testing/own-cases.ts";
import { openWorkspace } from "../packages/cli/src/workspace.ts";
import { createHost } from "../packages/harness/src/run/index.ts";
import { ROOT, scratch } from "./support.ts";

const { folder, write } = scratch();
const course = builtInCourse();
write("kit/manifest.json", '{"format":1,"files":{}}');
symlinkSync(join(ROOT, "packages"), join(folder, "packages"), "junction");
symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");

test.each([
  ["a token spec", "01-lexer", "scan/longest-match", /rule: \w+, text: /],
  ["a grammar", "02-parser", "follow/vanishing", /nonterminal: S, terminals: \[.*\$/],
  ["a typed tree", "04-types", "expressions/arithmetic", /function test : void/],
])("%s", async (_kind, id, target, expectation) => {
  const host = await createHost(ROOT);
  const lab = await loadLab(course, id);
  const { suite } = await publicSuite(course, id, host);
  const reference = referenceSources(lab);
  const mistake = lab.staff.mistakes.find(({ topic }) => topic === target);
  const faulty = withMistake(reference, mistake);
  const [part, topic] = target.split("/");
  const leads = [{ part, topics: [topic], extra: false }];
  const [found] = await searchLab({ course, lab, suite, host }, faulty, leads);
  expect(countLines(found.source)).toBeLessThanOrEqual(15);
  expect(found.expected).toMatch(expectation);

  write(`labs/${id}/cases/${found.file.name}`, found.file.text);
  const inKit = async (sources) => {
    writeSources(join(folder, "labs", id, "src"), sources);
    const outcomes = await runOwnCases(await openWorkspace({ root: async () => folder }), suite);
    return outcomes.map(({ verdict, message }) => [verdict, message]);
  };
  expect(await inKit(faulty)).toEqual([[found.verdict, found.message]]);
  expect(await inKit(reference)).toEqual([["passed", ""]]);
});
