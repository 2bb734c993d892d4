// JUnit XML: a suite for each lab, and a test for each case.

import { VERDICTS } from "@dragonet/harness/lab/internal";
import type { CaseSources, SubmissionRecord } from "@dragonet/harness/results";
import xml, { type XMLElement } from "xmlbuilder";
import { type LabText, studentText, visible } from "./student-text.ts";

interface Test {
  classname: string;
  name: string;
  /** An `error` is the grader's. A lost extra-credit case is `skipped`, so that it fails no build. */
  outcome: "passed" | "failure" | "error" | "skipped";
  message: string;
  text: string;
}

export function junitXml(record: SubmissionRecord, sources: CaseSources): string {
  const labs = studentText(record, sources).map((text) => ({ ...text, tests: testsOf(text) }));
  const root = xml.create("testsuites", { encoding: "UTF-8" });
  root.att({ name: visible(record.id), ...countsOf(labs.flatMap(({ tests }) => tests)) });
  for (const { lab, summary, parts, tests } of labs) {
    const suite = root.ele("testsuite", { name: visible(lab.id), ...countsOf(tests) });
    const properties = suite.ele("properties");
    if (lab.score !== null) properties.ele("property", { name: "score", value: lab.score });
    properties.ele("property", { name: "max", value: lab.max });
    for (const test of tests) addTest(suite, test);
    const texts = [summary, ...parts.map(({ counterexample }) => counterexample)];
    suite.ele("system-out").txt(visible(texts.filter(Boolean).join("\n\n")));
  }
  return `${root.end({ pretty: true })}\n`;
}

function testsOf({ lab, parts }: LabText): Test[] {
  if (lab.problem !== undefined) {
    const outcome = lab.status === "grader-fault" ? "error" : lab.excused ? "skipped" : "failure";
    const message = "no case was run";
    return [{ classname: lab.id, name: "submission", outcome, message, text: lab.problem }];
  }
  return parts.flatMap(({ part, cases }) => {
    let unnamed = 0;
    return cases.map(({ item, topic, text }): Test => {
      const { id, hidden, verdict, extra } = item;
      const lost = verdict === "grader-fault" ? "error" : extra ? "skipped" : "failure";
      return {
        classname: `${lab.id}.${part.id}.${topic}`,
        name: hidden ? `hidden ${id || ++unnamed}` : id,
        outcome: verdict === "passed" ? verdict : lost,
        message: VERDICTS[verdict],
        text,
      };
    });
  });
}

function addTest(suite: XMLElement, { classname, name, outcome, message, text }: Test): void {
  const test = suite.ele("testcase", { classname: visible(classname), name: visible(name) });
  if (outcome !== "passed") test.ele(outcome, { message }).txt(visible(text));
}

function countsOf(tests: Test[]): Record<string, number> {
  const count = (wanted: Test["outcome"]): number =>
    tests.filter(({ outcome }) => outcome === wanted).length;
  return {
    tests: tests.length,
    failures: count("failure"),
    errors: count("error"),
    skipped: count("skipped"),
  };
}
