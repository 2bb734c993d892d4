import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../../test/support.ts";
import { initCommand } from "../src/commands/init.ts";
import { findCases } from "../src/course/cases.ts";
import { daysLate, parseTime } from "../src/course/dates.ts";
import { foldersOf, listLabs, rootsOf } from "../src/course/labs.ts";
import { builtInCourse, loadCourse } from "../src/course/load-course.ts";
import { Directory, readRoster } from "../src/course/roster.ts";
import { writeTinyLabs } from "./tiny-course.ts";

const { folder, write } = scratch();
const HEAD = "title: T\ntimeZone: America/New_York\nlabs:\n  - id: lexer\n    due: 2027-02-14\n";
const load = (text, now) => loadCourse(write("c/course.yaml", text), now);

describe("course.yaml", () => {
  test.each([
    ["    wieght: 2", /:6: wieght: there is no such setting.*weight/],
    ["    weight: 1,5", /:6: weight: "1,5" is not a number/],
    ["  - 99", /:6: id: there is no lab "99"/],
    ["  - 1", /:6: labs: 01-lexer is listed twice/],
    ["  - id: 2\n    due: 03/04/2027", /:7: due: .*year first/],
    ["  - id: 2\n    due: 2027-02-30", /:7: due: .* is not a time/],
    ["  - id: 2\n    due: 2027-03-14 02:30", /:7: due: .*clocks go forward/],
    ["  - id: 2\n    due: 2027-11-07 01:30", /:7: due: .*happens twice/],
    ["extensions:\n  swich: required", /:7: swich: .*switch/],
    ["extensions:\n  goto: yes", /:7: goto: write required, extra or off/],
    ["late: 10", /:6: late: expected settings/],
    ["title: again", /:6: .*unique/],
    ["late:\n\tslipDays: 1", /:7: Tabs/],
    ["roster: nowhere.csv", /:6: roster: there is no file/],
    ["adjustments:\n  - { student: a, lab: 1, points: 1 }", /:7: reason: this is missing/],
    ["adjustments:\n  - { student: a, lab: 1, reason: r }", /:7: .*exactly one of points/],
    ["deadlines:\n  - { student: a, lab: 2, days: 1 }", /:7: lab: .*does not set 02-parser/],
    ["groups:\n  - { name: x, members: [a] }\n  - { name: y, members: [A] }", /:8: .*two groups/],
  ])("reports %j with its line", async (text, message) => {
    await expect(load(HEAD + text)).rejects.toThrow(message);
  });

  test("a date needs a zone, and the zone must exist", async () => {
    await expect(load(HEAD.replace(/timeZone.*\n/, ""))).rejects.toThrow(/:4: due: .*timeZone/);
    await expect(load(HEAD.replace("New_York", "Boston"))).rejects.toThrow(/:2: timeZone/);
  });

  test("a student who is not on the roster is a mistake, and ids stay as typed", async () => {
    write("r/roster.csv", "id\n007\n");
    const entry = (id) => `${HEAD}deadlines:\n  - { student: ${id}, days: 1 }`;
    const course = await loadCourse(write("r/course.yaml", entry("007")));
    expect(course.deadlines).toMatchObject([{ student: "007", place: "course.yaml:7" }]);
    await expect(loadCourse(write("r/course.yaml", entry("008")))).rejects.toThrow(/:7: student/);
  });

  test("a release date is compared with now, and a lab's late policy overrides the course's", async () => {
    const text = `${HEAD}    releaseHidden: 2027-03-01 09:00\n    late: { maxDays: 1 }\nlate: { maxDays: 5, percentPerDay: 12.5% }`;
    const at = async (time) => (await load(text, new Date(time))).labs[0];
    expect(await at("2027-03-01T13:59Z")).toMatchObject({ hiddenReleased: false });
    expect(await at("2027-03-01T14:01Z")).toMatchObject({
      due: new Date("2027-02-15T04:59Z"),
      hiddenReleased: true,
      referenceReleased: false,
      late: { maxDays: 1, percentPerDay: 12.5 },
    });
  });

  test("a course's folder adds labs, and cases to Dragonet's labs", async () => {
    writeTinyLabs(write, "own");
    write("own/solutions/06-ir/hidden/extra/ours/added.c", "int main(void) { return 0; }");
    const course = await loadCourse(write("own/course.yaml", "title: T\nlabs: [6, first]"));
    expect(listLabs(course)).toEqual(expect.arrayContaining(["01-lexer", "91-first"]));
    expect(foldersOf(course, "91-first").publicFolder).toContain(folder);
    expect(foldersOf(course, "06-ir")).toEqual(foldersOf(builtInCourse(), "06-ir"));
    const cases = findCases(rootsOf(course), "06-ir", { id: "extra" }, true);
    expect(cases.map(({ id }) => id)).toEqual(["extra/ours/added"]);
  });
});

describe("times", () => {
  test.each([
    "2027-02-14 23:59",
    "2027-02-14",
    "2027/2/14 11:59 PM",
    "2027-02-15T04:59:00.000Z",
    "2027-02-15 04:59:00.746365000 Z",
    "2027-02-15 10:29 +0530",
    "2027-02-14T20:59-08:00",
    "Sunday, 14 February 2027, 11:59\u202fPM",
    "Feb 14, 2027 at 23:59",
  ])("%s", (text) => {
    expect(parseTime(text, "America/New_York")).toEqual(new Date("2027-02-15T04:59Z"));
  });

  test.each([
    ["2027-03-13 23:59:59", 0, 0],
    ["2027-03-14 00:00", 0, 1],
    ["2027-03-14 00:14", 15, 0],
    ["2027-03-14 00:15", 15, 1],
    // The clocks go forward in between, so this day has 23 hours.
    ["2027-03-14 23:59", 0, 1],
    ["2027-03-15 00:00", 0, 2],
  ])("%s, with %i minutes' grace, is %i days after 13 March", (text, grace, days) => {
    const zone = "America/New_York";
    expect(daysLate(parseTime("2027-03-13", zone), parseTime(text, zone), grace, zone)).toBe(days);
  });
});

describe("the roster", () => {
  const PLAIN = "id,name,email\n007,Zoë Ünal,z@example.edu\n";
  test.each([
    ["a byte-order mark and CRLF", `\ufeff${PLAIN.replaceAll("\n", "\r\n")}`],
    ["UTF-16 with tabs", Buffer.from(`\ufeff${PLAIN.replaceAll(",", "\t")}`, "utf16le")],
    ["Windows-1252 with semicolons", Buffer.from(PLAIN.replaceAll(",", ";"), "latin1")],
    ["a title and blank rows", `Spring, all sections\n\n${PLAIN},,\n`],
    ["rules and control characters", `---\n${PLAIN.replace("Ünal", "Ünal\0")}---\n`],
    ["decomposed accents", PLAIN.normalize("NFD")],
    ["other headings", 'E-mail,First name,Surname, Student ID \nz@example.edu,Zoë,Ünal,="007"\n'],
  ])("may have %s", (_, content) => {
    expect(readRoster(write("roster.csv", content))).toMatchObject([
      { id: "007", name: "Zoë Ünal", email: "z@example.edu" },
    ]);
  });

  test.each([
    ["id,name\n", /lists no students/],
    ["name\nA", /no header row/],
    ["id\na\nb\nA", /:4: A is on line 2 too/],
    ["id,name\n,Nobody", /:2: Nobody has no id/],
    ["id,name\n1.23E+11,A", /:2: a spreadsheet made an id/],
    ["id,name\na,One, Student", /:2: the row is longer/],
    ['id,name\na,"One\nb,Two', /Quote Not Closed/],
    ["PK\x03\x04", /save it as CSV/],
  ])("refuses %j", (content, message) => {
    expect(() => readRoster(write("roster.csv", content))).toThrow(message);
  });

  test("a shared name finds nobody, and a number does not override a name", () => {
    const student = (id, name) => ({ id, name, aliases: [] });
    const roster = new Directory([
      student("1", "Red, Ann"),
      student("2", "Bo Blue"),
      student("3", "Bo Blue"),
    ]);
    expect(roster.find(["Ann Red"]).id).toBe("1");
    expect(roster.identify(student("900", "redann")).id).toBe("1");
    expect(roster.find(["Bo Blue"])).toBeUndefined();
    expect(roster.identify(student("2", "redann"))).toBeUndefined();
  });
});

test("a namesake with another address is not on the roster", () => {
  const known = { id: "s1", name: "Ann Red", email: "a@example.edu", aliases: [] };
  const roster = new Directory([known]);
  expect(roster.identify({ ...known, id: "x", email: undefined })).toBe(known);
  expect(roster.identify({ ...known, id: "x", email: "x@example.edu" })).toBeUndefined();
});

describe("init", () => {
  test("writes a course that loads, with its examples switched on too", async () => {
    const made = join(folder, "made");
    const flags = {
      title: "CS 1: #compilers",
      timeZone: "Asia/Tokyo",
      lab: "1,2",
      require: "goto",
      extra: "enum",
      slipDays: "2",
      yes: true,
    };
    await initCommand(made, { ...flags, due: ["lexer=2027-02-14 09:00"] });
    expect(await loadCourse(made)).toMatchObject({
      title: flags.title,
      secret: expect.stringMatching(/^\w{64}$/),
      labs: [{ due: new Date("2027-02-14T00:00Z"), late: { percentPerDay: 10 } }, { due: null }],
      extensions: { goto: "required", enum: "extra" },
      slipDays: 2,
    });
    expect(statSync(join(made, "secret")).mode & 0o077).toBe(0);
    expect(readFileSync(join(made, ".gitignore"), "utf8")).toContain("/secret");
    const examples =
      /^( *)# (?= |(groups|deadlines|submitted|adjustments|due|max\w+|flaggedDays):)/gm;
    const course = await load(
      readFileSync(join(made, "course.yaml"), "utf8").replace(examples, "$1"),
    );
    expect(
      [course.groups, course.deadlines, course.submitted, course.adjustments].flat(),
    ).toHaveLength(4);
    await expect(initCommand(made, flags)).rejects.toThrow(/exists already/);
  });

  test.each([{ timeZone: "Mars" }, { due: ["1=soon"] }, { require: "swich" }, { slipDays: "-1" }])(
    "refuses %j and writes nothing",
    async (flags) => {
      await expect(initCommand(join(folder, "none"), { ...flags, yes: true })).rejects.toThrow();
      expect(() => statSync(join(folder, "none"))).toThrow(/ENOENT/);
    },
  );
});
