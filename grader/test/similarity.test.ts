import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { scratch } from "../../test/support.ts";
import { gradeCommand } from "../src/commands/grade.ts";
import { similarityCommand } from "../src/commands/similarity.ts";
import { compareLab } from "../src/similarity/compare-lab.ts";
import { tokenise } from "../src/similarity/tokens.ts";
import { BY_SETS, GIVEN, RECURSIVE, WORKLIST } from "./similar-code.ts";
import { writeTinyLabs, zip } from "./tiny-course.ts";

vi.mock("../src/publishing/write-site.ts", () => ({ writeSite: async () => {} }));
vi.mock("@dragonet/cli", async (original) => ({
  ...(await original()),
  print: () => {},
  printError: () => {},
  printWarning: () => {},
}));

const file = (functions) => [GIVEN, ...functions].join("\n");
const sourcesOf = (work) =>
  new Map(Object.entries(typeof work === "string" ? { "index.ts": work } : work));
const ORIGINAL = file(WORKLIST);

function compare(works, threshold = 30) {
  const list = Object.entries(works).map(([name, work]) => ({ name, read: () => sourcesOf(work) }));
  const given = { skeleton: sourcesOf(GIVEN), reference: sourcesOf(file(BY_SETS)) };
  return compareLab(list, given, threshold);
}

const renamed = (text) =>
  text.replace(/\b(grammar|rule|result|queue|symbol|waiting|next|seen)\b/g, "my_$1");

describe("a copy is found", () => {
  test.each([
    ["with new names", renamed(ORIGINAL), 100],
    ["with comments and another layout", ORIGINAL.replaceAll(";\n", " // mine\r\n\r\n"), 100],
    ["with other keywords and quotes", ORIGINAL.replace(/const/g, "let").replace(/"/g, "'"), 100],
    ["reordered and renamed", renamed(file(WORKLIST.toReversed())), 80],
    ["spread over files", { "index.ts": GIVEN, ...WORKLIST.map(renamed) }, 80],
    ["buried in other work", file([...RECURSIVE, ...WORKLIST]), 80],
    ["with its types removed", transformSync(ORIGINAL, { loader: "ts" }).code, 50],
    ["below a line that is not code", `const s = "open\n@ § \\\n/* \n${ORIGINAL}`, 80],
    ["beside a file that is not code", { "a.ts": "\0\xff`${'", "index.ts": ORIGINAL }, 80],
  ])("%s", (_name, copy, least) => {
    const { matches } = compare({ ann: ORIGINAL, bo: copy });
    expect(matches.map(({ names }) => names)).toEqual([["ann", "bo"]]);
    expect(matches[0].shares[0]).toBeGreaterThanOrEqual(least);
  });
});

test("independent solutions match nothing, though half of each is the skeleton", () => {
  const works = { ann: ORIGINAL, bo: file(RECURSIVE), cy: GIVEN, di: renamed(GIVEN), ed: "" };
  expect(compare(works, 5).matches).toEqual([]);
  const list = [ORIGINAL, file(RECURSIVE)].map((text) => ({ read: () => sourcesOf(text) }));
  const unsubtracted = compareLab(list, { skeleton: new Map(), reference: new Map() }, 30);
  expect(unsubtracted.matches).toHaveLength(1);
});

test("a file that is not code is named", () => {
  const { notes } = compare({ ann: { "a.ts": "'", "index.ts": ORIGINAL } });
  expect(notes).toEqual([expect.stringMatching(/^ann: some lines of src\/a.ts/)]);
});

test("any text can be tokenised", () => {
  const unit = fc.constantFrom(..."a1 \n\r`$'\"/*\\{}()@#<!-", "${", "import", "/*");
  const property = fc.property(fc.string({ unit, maxLength: 60 }), (text) => {
    const lines = tokenise(sourcesOf(text)).map(({ line }) => line);
    expect(lines).toEqual(lines.toSorted((a, b) => a - b));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("the evidence is the copied lines, on both sides", () => {
  const [{ evidence }] = compare({ ann: ORIGINAL, bo: `\n\n${renamed(WORKLIST[1])}` }).matches;
  const [{ sides }, ...others] = evidence();
  const [one, other] = sides.map(({ lines, first, last }) => lines.slice(first - 1, last));
  expect(others).toEqual([]);
  expect(WORKLIST[1]).toContain(one.join("\n"));
  expect(one.length).toBeGreaterThan(10);
  expect(other).toEqual(one.map(renamed));
});

test("code that the whole class has pairs nobody, unless it is the reference's", () => {
  const everyone = (text) => Object.fromEntries(Array.from({ length: 30 }, (_, n) => [n, text]));
  const { matches } = compare({ ...everyone(ORIGINAL), x: file(RECURSIVE), y: file(RECURSIVE) });
  expect(matches.map(({ names }) => names)).toEqual([["x", "y"]]);
  const leaked = compare(everyone(renamed(file(BY_SETS)))).matches;
  expect(leaked.map(({ names }) => names[1])).toEqual(Array(30).fill("the reference"));
});

describe("the command", () => {
  const { folder, write } = scratch();
  const course = join(folder, "course");
  const upload = (text) => zip({ "mine/labs/91-first/src/index.ts": text });
  const download = write(
    "download.zip",
    zip({
      "ann_11_101_lab.zip": upload(ORIGINAL),
      "bo_12_102_lab.zip": upload(renamed(ORIGINAL).replace("while", "/* <b>mine</b> */ while")),
      "cy_13_103_lab.zip": upload(file(RECURSIVE)),
      "di_14_104_lab.zip": upload(file(RECURSIVE)),
      "ed_15_105_lab.zip": upload(renamed(file(BY_SETS))),
      "flo_16_106_lab.zip": "PK, and no more",
    }),
  );
  const run = async (path, name, options) => {
    await similarityCommand(path, {
      out: join(folder, name),
      course,
      min: 30,
      top: 50,
      ...options,
    });
    return (page) => readFileSync(join(folder, name, "staff/similarity", page), "utf8");
  };

  beforeAll(() => {
    writeTinyLabs(write, "course");
    write("course/course.yaml", "title: T\nlabs: [91]\ngroups: [{ name: g, members: [13, 14] }]");
    write("course/labs/91-first/src/index.ts", GIVEN);
    write("course/solutions/91-first/src/index.ts", file(BY_SETS));
  });

  test("reads a download, spares partners, and writes for staff only", async () => {
    const read = await run(download, "fresh");
    expect(parse(read("pairs.csv")).slice(1)).toEqual([
      ["91-first", "15", "100", "the reference", "100"],
      ["91-first", "11", "100", "12", "100"],
    ]);
    expect(read("index.html")).toMatch(/4 compared.*91-first-2\.html.*<li>16: /s);
    expect(read("91-first-2.html")).toContain("/* &lt;b>mine&lt;/b> */");
    expect(readdirSync(join(folder, "fresh")).sort()).toEqual([".dragonet", "staff"]);
  });

  test("finds the same in a graded folder, and clears its older pages", async () => {
    await gradeCommand(download, { out: join(folder, "graded"), course, jobs: 1 });
    const stale = write("graded/staff/similarity/91-first-9.html", "");
    const [graded, fresh] = [await run(undefined, "graded"), await run(download, "fresh")];
    expect(graded("pairs.csv")).toBe(fresh("pairs.csv"));
    expect(existsSync(stale)).toBe(false);
  });

  test("with nothing to read, says so", async () => {
    await expect(run(undefined, "nowhere")).rejects.toThrow(/holds no results: give a path/);
  });
});
