// What `dragonet site` writes, and above all what it does not.

import { existsSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { listLabs } from "../grader/src/course/labs.ts";
import { writeCourse, writeLab, writeResults } from "./site-course.ts";
import { dragonet, filesUnder, scratch } from "./support.ts";

const { folder, write } = scratch();
const out = join(folder, "out");
const read = (path) => readFileSync(join(out, path), "utf8");
const published = () =>
  filesUnder(join(out, "site"))
    .map((path) => readFileSync(path, "utf8"))
    .join("");
const site = (course) => dragonet(["site", "--out", out, "--course", course]);

const LABS = ["01-lexer", "02-parser", "03-symbols", "90-words", "91-borrower"];
/** Found in a lab's code, and in no handout. */
const TRACES = {
  "01-lexer": "function tokenize(",
  "02-parser": "the stops must include the end of the input",
  "03-symbols": "function resolve(",
  "90-words": "no chain today",
  "91-borrower": "Borrowed workbench",
};
const shipped = () => {
  const text = published();
  return LABS.filter((id) => text.includes(TRACES[id]));
};

beforeAll(() => {
  writeLab(write, "90-words");
  writeLab(
    write,
    "91-borrower",
    `import { parse } from "@dragonet/solutions/02-parser/src/index";
    export default { title: "Borrowed workbench", inputs: {}, examples: [], views: [{ title: "", show: parse }] };`,
  );
  write("course/labs/03-symbols/dot.svg", '<svg xmlns="http://www.w3.org/2000/svg"/>');
  write(
    "course/labs/03-symbols/README.md",
    "# Our own lab 3\n\nA Set<string>, [a judge](lab.ts) and ![a dot](dot.svg).\n\n<!-- parts -->\n",
  );
  write("course/labs/03-symbols/hints.md", "");
  writeResults(write);
});

describe("with everything released", () => {
  beforeAll(async () => {
    const { status, stderr } = await site(
      writeCourse(write, listLabs({ folder: join(folder, "course") })),
    );
    expect(status, stderr).toBe(0);
  });

  test("the search for references finds each one", () => {
    expect(shipped()).toEqual(LABS);
  });

  test("every link leads to a file and a section, and none leaves the site", () => {
    const pages = filesUnder(out).filter((path) => path.endsWith(".html"));
    const broken = pages.flatMap((page) => {
      const links = readFileSync(page, "utf8").matchAll(
        /<\w+ [^<>]*?(?:href|src)="(?!data:)([^"#]*)#?([^"]*)"/g,
      );
      return [...links].flatMap(([link, file, fragment]) => {
        if (link.startsWith("<a ") && file.startsWith("https:")) return [];
        const target = file ? join(dirname(page), file) : page;
        const home = page.startsWith(join(out, "site")) ? join(out, "site") : out;
        if (!target.startsWith(home) || !existsSync(target)) return `${page}: ${link}`;
        const isKey = file.includes("reports/");
        const anchored =
          !fragment ||
          isKey ||
          readFileSync(target, "utf8").includes(`id="${decodeURI(fragment)}"`);
        return anchored ? [] : `${page}: ${link}`;
      });
    });
    expect(pages.length).toBeGreaterThan(15);
    expect(broken).toEqual([]);
  });

  test("due dates are on the course's clocks", () => {
    expect(read("site/index.html")).toMatch(
      /<time datetime="2027-07-02T03:59:00.000Z">Thu 1 Jul 2027, 23:59</i,
    );
    expect(read("site/index.html")).toContain("Late work loses 10% a day.");
  });

  test("a course's own handout replaces Dragonet's", () => {
    const page = read("site/labs/03-symbols.html");
    expect(page).toContain("<h1>Our own lab 3</h1>");
    // The judge has no page, so its link is only words.
    expect(page).toContain('A Set&lt;string&gt;, a judge and <img src="data:image/svg+xml;base64,');
  });

  test("answers, with their figures, are for staff only", () => {
    expect(read("staff/answers/90-words.html")).toMatch(/staff-only yoke.*<svg/s);
    expect(published()).toContain("What is a zeugma?");
    expect(published()).not.toContain("staff-only yoke");
  });
});

describe("written again over that site", () => {
  test("it drops each lab that is withheld or unset, and whatever imports one", async () => {
    const labs = LABS.filter((id) => id !== "90-words");
    const { status } = await site(writeCourse(write, labs, ["01-lexer", "91-borrower"]));
    expect([status, shipped()]).toEqual([0, ["01-lexer"]]);
    expect(filesUnder(out).filter((path) => /90-words|playground.91/.test(path))).toEqual([]);
  });

  test("the built-in course releases nothing", async () => {
    expect((await dragonet(["site", "--out", out])).status).toBe(0);
    expect(shipped()).toEqual([]);
    expect(published()).not.toMatch(/solutions\/\d\d-[\w-]+\/(src|hidden)\/\w|sourceMappingURL/);
  });
});

test.each([
  ["No title.", 'needs a first heading, "# Title"'],
  ["# Lab\n\n[a page](absent.md)", "links to absent.md, which does not exist"],
  ["# Lab\n\n<!-- figure: constructor -->", 'asks for figure "constructor"'],
  ["# Lab\n\n![a picture](https://example.com/a.png)", "must be a file in the course"],
])("a faulty handout is refused: %j", async (text, message) => {
  const handout = write("course/labs/90-words/README.md", text);
  const { status, stderr } = await site(writeCourse(write, ["90-words"]));
  rmSync(handout);
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});
