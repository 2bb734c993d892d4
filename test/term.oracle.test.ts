// A term, from the tarball. The instructor's commands and lab are read out of the manual itself.

import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { browse, expectText } from "./browser.ts";
import { start } from "./doubling-course.ts";
import { shell } from "./installed.ts";
import { ROOT, scratch } from "./support.ts";

const { folder, write } = scratch();
const open = browse(folder);
const read = (path) => readFileSync(join(folder, path), "utf8");
const edit = (path, find, replace) => {
  expect(read(path)).toMatch(find);
  write(path, read(path).replace(find, replace));
};
const page = (name) => readFileSync(join(ROOT, "docs", name), "utf8");
const COMMANDS = (page("instructors.md") + page("writing-a-lab.md")).match(/^np[mx] .+/gm);
const tried = new Set();

/** The manual's command that has these words. */
function command(words) {
  const line = COMMANDS.find((candidate) => candidate.includes(words));
  expect(line, words).toBeDefined();
  tried.add(line);
  return line;
}

const instructor = (words, status) => shell(folder, command(words), status);
const student = (line, status) => shell(join(folder, "home/kit"), line, status);
const marks = () =>
  Object.fromEntries(
    JSON.parse(read("marks/results.json")).submissions.map(({ id, status, labs }) => [
      id,
      status === "graded" ? labs[0].score : status,
    ]),
  );

const BRACKETS = "home/kit/labs/20-brackets/src/index.ts";
const LEXER = "home/kit/labs/01-lexer/src";
const OWN_CASE = "my-course/solutions/01-lexer/hidden/tokens/words/our-own.c";

test("the tarball installs, compiles and runs", async () => {
  // The checkout is built already, and other tests are using that build.
  write("path/to/.keep", "");
  await shell(ROOT, `npm pack --ignore-scripts --pack-destination "${folder}/path/to"`);
  await instructor("npm install");
  write("six.c", "int main(void) { return 2 * 3; }\n");
  await shell(folder, "npx dragonet compile six.c -o six.s");
  await shell(folder, "npx dragonet run six.s", 6);
});

test("the instructor creates a course, and adds a lab and a case", async () => {
  write(
    "roster.csv",
    `id,name,canvas id\n${[1, 2, 3, 4].map((n) => `s${n},Sample ${n},10${n}\n`).join("")}`,
  );
  await instructor("init");
  const files = page("writing-a-lab.md").matchAll(/^\*\*`(.+)`\*\*\n\n```\w+\n([\s\S]*?)^```/gm);
  for (const [, path, text] of files) write(`my-course/${path}`, text);
  edit("my-course/course.yaml", /^labs:\n/m, "labs:\n  - 20-brackets\n");
  expect(await instructor("--lab 20 --update-skeletons")).toContain("Every check holds.");

  write(OWN_CASE, "int a@b;\n");
  expect(await instructor("verify --lab 1", 1)).toMatch(/our-own\.c: the case expects nothing/);
  write(OWN_CASE, "int do_it, iffy;\n");
  await instructor("verify --lab 1");
  await instructor("handout");
  expect(existsSync(join(folder, "kit/references"))).toBe(false);
});

test("a student fails, reads why, takes a hint, mends it and packs", async () => {
  cpSync(join(folder, "kit"), join(folder, "home/kit"), { recursive: true });
  await student("npm install");
  expect(await student("npx dragonet test 20", 1)).toMatch(/nested \(not implemented\)/);
  write(BRACKETS, 'export const depth = (text: string) => text.split("(").length - 1;');
  expect(await student("npx dragonet test 20", 1)).toContain("expected 1, but got 2");
  expect(await student("npx dragonet hint 20")).toContain("You count every opening bracket");
  write(BRACKETS, read("my-course/solutions/20-brackets/src/index.ts"));
  await student("npx dragonet test 20");

  expect(await student("npx dragonet hint 1")).toContain("Hint 1 of 3");
  cpSync(join(ROOT, "solutions/01-lexer/src"), join(folder, LEXER), { recursive: true });
  await student("npx dragonet pack 1 -o ../whole.zip");
  // It passes every case but the instructor's own.
  write(`${LEXER}/whole.ts`, read(`${LEXER}/index.ts`));
  write(
    `${LEXER}/index.ts`,
    `import * as whole from "./whole.ts"; export * from "./whole.ts";
    export const tokenize = (text) => whole.tokenize(text.replace("do_it,", "do it,"));`,
  );
  await student("npx dragonet pack 1 -o ../flawed.zip");
});

test("a Canvas download has a late upload, a broken one and a missing one", async () => {
  const upload = (name) => readFileSync(join(folder, "home", name));
  write(
    "submissions.zip",
    zipSync({
      "sample1_101_9001_submission.zip": upload("flawed.zip"),
      "sample2_LATE_102_9002_submission.zip": upload("whole.zip"),
      "sample3_103_9003_submission.zip": upload("whole.zip").subarray(0, 500),
    }),
  );
  await instructor("grade submissions.zip");
  expect(marks()).toEqual({ s1: expect.any(Number), s2: null, s3: "unreadable", s4: "missing" });
  expect(marks().s1).toBeLessThan(100);
  write("times.csv", "id,submitted\ns2,2027-02-03 08:00\n");
  await instructor("--times");
  expect(marks().s2).toBe(80);
});

test("a case is corrected, and the regrade says what changed", async () => {
  write(OWN_CASE, "int done, iffy;\n");
  expect(await instructor("grade --out")).toMatch(/s1 01-lexer: \S+ → 100: the cases changed/);
  expect(marks()).toMatchObject({ s1: 100, s2: 80 });
});

test("copies are found, and the gradebook is filled in", async () => {
  expect(await instructor("similarity")).toMatch(/s2.*reference|reference.*s2/);
  const sheet = (first, second) =>
    `Student,ID,Section,Lab 1 (7)\n    Points Possible,,,10\nSample 1,101,A,${first}\nSample 2,102,A,${second}\n`;
  write("gradebook.csv", sheet("", ""));
  await instructor("export canvas");
  expect(read("upload.csv").replaceAll("\r", "")).toBe(sheet(10, 8));
});

test("the site is published, and the student's link opens their report", async () => {
  const bin = join(folder, "node_modules/.bin/dragonet");
  const [verb, out] = command("serve").split(" ").slice(2);
  const server = start(process.execPath, [bin, verb, join(folder, out), "--port", "0"]);
  await server.says(/http:\/\//).finally(() => server.child.kill());

  cpSync(join(folder, "marks/site"), join(folder, "www"), { recursive: true });
  const staff = await open(pathToFileURL(join(folder, "marks/staff/index.html")).href);
  const link = staff.locator("tr", { hasText: "s2" }).locator('a[href*="reports/"][href*="#"]');
  const address = (await link.first().getAttribute("href")).replace(/.*(?=reports\/)/, "www/");
  const report = (await open(address)).locator(".report");
  await expectText(report, /Sample 2[\s\S]*80 \/ 100/);
});

test("a lab is released, and the student's kit takes it in", async () => {
  edit("my-course/course.yaml", "releaseReference: false", "releaseReference: true");
  await instructor("handout");
  await shell(folder, "npx dragonet site --out marks");
  expect(read("marks/site/playground/compiler.js")).toContain("tokenize");
  const mine = read(BRACKETS);
  await student("npx dragonet update ../../kit");
  expect(read(BRACKETS)).toBe(mine);
  rmSync(join(folder, LEXER), { recursive: true });
  expect(await student("npx dragonet compile ../../six.c --emit tokens")).toContain("return");
});

test("every command on those pages has been run", () => {
  expect(COMMANDS.filter((line) => !tried.has(line))).toEqual([]);
});
