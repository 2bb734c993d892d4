// What is handed to students: the feedback page, JUnit XML, and the two services' results.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { forStudent } from "@dragonet/site/reports";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { SaxesParser } from "saxes";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { scratch } from "../../test/support.ts";
import { caveats, courseOnGradescope, readMetadata } from "../src/autograder/gradescope.ts";
import { exportCommand } from "../src/commands/export.ts";
import { gradeCommand } from "../src/commands/grade.ts";
import { builtInCourse } from "../src/course/load-course.ts";
import { junitXml } from "../src/grading/exports/junit.ts";
import { gradescopeResults, prairieLearnResults } from "../src/grading/exports/services.ts";
import { Output } from "../src/grading/output.ts";
import { solution, writeTinyLabs } from "./tiny-course.ts";

vi.mock("../src/publishing/write-site.ts", () => ({ writeSite: async () => {} }));
vi.mock("@dragonet/cli", async (original) => ({
  ...(await original()),
  print: () => {},
  printError: () => {},
  printWarning: () => {},
}));

const { folder, write } = scratch();
const out = join(folder, "out");
const COURSE = `title: Tiny
timeZone: UTC
labs: [{ id: 91, due: 2027-02-01, releaseHidden: false }]
late: { percentPerDay: 10 }
adjustments: [{ student: talker, lab: 91, points: 2, reason: Found <a> fault }]
`;
const MARKUP = "<script>&amp;]]></script>";
/** Passes two hidden cases, and shows its input wherever it can. */
const TALKER = `export const double = (n) => {
  if (n === 101 || n === 103) return 2 * n;
  console.log("logged input-" + n);
  throw new Error("thrown input-" + n + ${JSON.stringify(`${MARKUP}\0\x1b[2J\ud800\uffff`)});
};`;
const ODD_IDS = ["Ann", "a b", "a_b", "con", "<i>..", "=1+1"];
const FORMATS = ["feedback", "junit", "prairielearn"];

beforeAll(async () => {
  writeTinyLabs(write, "course");
  const course = write("course/course.yaml", COURSE);
  write("class/talker/labs/91-first/src/index.ts", TALKER);
  write("class/broken/labs/91-first/src/index.ts", "export const = ;");
  write("class/empty/notes.txt", "");
  for (const id of ["ann", ...ODD_IDS]) write(`class/${id}/labs/91-first/src/index.ts`, solution());
  await gradeCommand(join(folder, "class"), { out, course, jobs: 1, submittedAt: "2027-02-02" });
});

async function exported(format, student) {
  const to = join(folder, "export");
  await exportCommand(format, { out, to, student });
  return readFileSync(to, "utf8");
}

const record = (id) => new Output(out).readSubmission(id);
const casesOf = (student) => student.labs[0].parts[0].topics[0].cases;

/** By a strict parser that the writer has no part in. */
function elementsOf(xml) {
  const elements = [];
  const open = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    elements.push({ tag: name, ...attributes, text: "" });
    open.push(elements.at(-1));
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", (text) => {
    if (open.length > 0) open.at(-1).text += text;
  });
  parser.write(xml).close();
  return elements;
}

const render = (format) =>
  format === "gradescope"
    ? gradescopeResults(record("talker"), new Output(out).readRun().sources, undefined)
    : exported(format, "talker");

describe.each([...FORMATS, "gradescope"])("%s", (format) => {
  test("has a public failure in full, and nothing of a hidden one", async () => {
    const text = await render(format);
    expect(JSON.stringify(record("talker"))).toContain("thrown input-102");
    expect(text).toContain("thrown input-1");
    expect(text).toContain("logged input-1");
    expect(text).not.toMatch(/input-10\d|secret-|solutions\//);
  });

  test("counts the hidden cases, and shows the working", async () => {
    const text = await render(format);
    expect(text).toContain("Passed 2 of 4 hidden cases");
    for (const step of ["50 / 100", "1 day", "−5 (10%)", "+2: Found", "47 / 100"]) {
      expect(text).toContain(step);
    }
  });

  test("spells out control characters", async () => {
    const text = await render(format);
    const plain = text.startsWith("{") ? JSON.parse(text).tests[0].output : text;
    expect(plain).toContain("\\u0000\\u001b[2J");
    expect(plain).not.toMatch(/[^\P{Cc}\n\t]|[\p{Cs}\uffff]/u);
  });
});

test("which hidden case failed cannot be told from its place", () => {
  const [one, other] = [record("talker"), record("talker")];
  casesOf(other).splice(1, 4, ...casesOf(other).slice(1).reverse());
  expect(other).not.toEqual(one);
  expect(forStudent(other)).toEqual(forStudent(one));
});

test("the feedback page is one file that runs nothing and loads nothing", async () => {
  const page = await exported("feedback", "talker");
  expect(page).toContain("&lt;script>&amp;amp;");
  expect(page).not.toMatch(/<script|<link|<img|href=|src=|url\(|@import/);
  expect(page).toContain("--paper");
});

describe("JUnit", () => {
  test("has a test for each case, and counts that agree", async () => {
    const elements = elementsOf(await exported("junit", "talker"));
    const all = (tag) => elements.filter((element) => element.tag === tag);
    expect(all("testsuite")).toMatchObject([{ name: "91-first", tests: "5", failures: "3" }]);
    expect(all("testcase").map(({ name }) => name)).toEqual([
      "double/numbers/one",
      ...[1, 2, 3, 4].map((n) => `hidden ${n}`),
    ]);
    expect(all("failure").map(({ text }) => text.includes(MARKUP))).toEqual([true, false, false]);
    expect(all("property")[0]).toMatchObject({ name: "score", value: "47" });
  });

  test.each(["broken", "empty"])("fails for %s, where no case ran", async (id) => {
    const [root] = elementsOf(await exported("junit", id));
    expect(root).toMatchObject({ tests: "1", failures: "1" });
  });

  test("is well formed whatever the text, and keeps what can be printed", () => {
    const student = record("talker");
    const unit = fc.oneof(
      fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)),
      fc.constantFrom(..."<>&\"'\0\r\ud800\ufffe", "]]>", "&lt;", "&#0;"),
    );
    const property = fc.property(fc.string({ unit }), (text) => {
      casesOf(student)[0].detail.message = text;
      const elements = elementsOf(junitXml({ ...student, id: text }, {}));
      if (/[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(text)) return;
      expect(elements[0].name).toBe(text);
      expect(elements.find(({ tag }) => tag === "failure").text).toContain(text);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

test("PrairieLearn gets a fraction, and no score for what could not be run", async () => {
  const results = async (id) => JSON.parse(await exported("prairielearn", id));
  expect(await results("talker")).toMatchObject({
    gradable: true,
    score: 0.47,
    tests: [{ points: 50, max_points: 100 }],
  });
  const broken = await results("broken");
  expect(broken).toMatchObject({
    gradable: false,
    format_errors: [expect.stringContaining("src/index.ts:1")],
  });
  expect(broken.message).toContain("Passed 0 of 4 hidden cases");
  expect(broken).not.toHaveProperty("score");
  const extra = record("ann");
  extra.labs[0].score = 110;
  expect(JSON.parse(prairieLearnResults(extra, {})).score).toBe(1);
});

test("a fault of the grader is a zero in no format, and its cause stays with the staff", () => {
  const student = { ...record("talker"), status: "grader-fault", problem: "cause-102" };
  const [lab] = student.labs;
  Object.assign(lab, { score: null, status: "grader-fault" });
  lab.working.raw = lab.parts[0].score = null;
  for (const item of casesOf(student)) {
    item.verdict = "grader-fault";
    item.detail = { path: "", message: "cause-102", logs: "" };
  }
  const texts = [gradescopeResults, prairieLearnResults, junitXml].map((to) => to(student, {}, 10));
  for (const text of texts) {
    expect(text).toContain("The grader failed");
    expect(text).not.toMatch(/"(score|tests|points)":|name="score"|cause-102/);
  }
  expect(JSON.parse(texts[1]).gradable).toBe(false);
  expect(elementsOf(texts[2])[0]).toMatchObject({ errors: "5", failures: "0" });
});

test("runaway messages are cut to fit the results file, and marked as cut", () => {
  const student = record("talker");
  const [item] = casesOf(student);
  item.detail.message = "\0".concat("語".repeat(1999));
  casesOf(student).splice(0, 1, ...Array(100).fill(item));
  student.labs[0].parts = Array(40).fill(student.labs[0].parts[0]);
  for (const text of [prairieLearnResults(student, {}), gradescopeResults(student, {}, 10)]) {
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(1_000_000);
    const { tests } = JSON.parse(text);
    expect(tests).toHaveLength(40);
    expect(tests[39].output).toMatch(/^numbers: hidden: 2 passed, 2 threw.*\(cut\)$/s);
  }
});

test("a class gets a file each, whatever their ids, and an index", async () => {
  const to = join(folder, "pages");
  await exportCommand("junit", { out, to });
  const rows = parse(readFileSync(join(to, "index.csv")), { columns: true, bom: true });
  const files = rows.map(({ file }) => file);
  expect(readdirSync(to).sort()).toEqual([...files, "index.csv"].sort());
  expect(new Set(files.map((name) => name.toLowerCase())).size).toBe(10);
  expect(files).toContain("ann.xml");
  for (const { id, file } of rows) {
    expect(file).toMatch(/^(?!con\.)[\w+]+\.xml$/);
    expect(elementsOf(readFileSync(join(to, file), "utf8"))[0].name).toBe(id.replace(/^'/, ""));
  }
});

test.each([
  [{ out }, /a file for each of 10 students/],
  [{ out, to: join(folder, "all.xml") }, /give --to a folder/],
  [{ out, student: "nobody" }, /"nobody" is not exactly one/],
  [{}, /give --out/],
])("a request that makes no sense is refused: %#", async (options, message) => {
  await expect(exportCommand("junit", options)).rejects.toThrow(message);
});

test("on Gradescope, partners see no decision about one of them, and a name claims nothing", () => {
  const metadataOf = (users) =>
    readMetadata(
      write(
        "metadata.json",
        JSON.stringify({ created_at: "2027-02-01T10:00:00.123456-07:00", users, assignment: {} }),
      ),
    );
  const users = [1, 2].map((id) => ({ id, name: "s9", email: `${id}@example.edu` }));
  const deadlines = [{ student: "1@example.edu", reason: "Illness" }, { student: "team" }];
  const course = { ...builtInCourse(), deadlines, groups: [{ name: "team" }] };
  const [alone, pair] = [metadataOf(users.slice(0, 1)), metadataOf(users)];
  expect(JSON.stringify(alone.senders)).not.toContain("s9");
  expect(alone.submitted.at).toBe("2027-02-01T17:00:00.123Z");
  expect(courseOnGradescope(course, alone).deadlines).toEqual(deadlines);
  expect(courseOnGradescope(course, pair).deadlines).toEqual([{ student: "team" }]);
  expect(caveats(course, pair)).toHaveLength(1);
});

test("hidden cases appear once the course releases them", async () => {
  const released = COURSE.replace("false", "true");
  write("course/course.yaml", released);
  for (const format of FORMATS) {
    expect(await exported(format, "talker")).toContain("thrown input-102");
  }
});
