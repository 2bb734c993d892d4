// A term's grading, through the commands themselves. The site is left to test/course.test.ts.

import fs, { readFileSync, rmSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, test, vi } from "vitest";
import { scratch } from "../../test/support.ts";
import { exportCommand } from "../src/commands/export.ts";
import { gradeCommand } from "../src/commands/grade.ts";
import { loadCourse } from "../src/course/load-course.ts";
import { Output } from "../src/grading/output.ts";
import { settle } from "../src/grading/settle.ts";
import { solution, work, writeTinyLabs, zip } from "./tiny-course.ts";

const printed = vi.hoisted(() => []);
vi.mock("../src/publishing/write-site.ts", () => ({ writeSite: async () => {} }));
vi.mock("@dragonet/cli", async (original) => {
  const keep = (line) => printed.push(line);
  return { ...(await original()), print: keep, printError: keep, printWarning: keep };
});

const { folder, write } = scratch();
const COURSE = `title: Tiny
timeZone: America/New_York
labs:
  - { id: 91, due: 2027-02-01, weight: 1 }
  - { id: 92, due: 2027-03-01, weight: 3 }
late: { percentPerDay: 10, slipDays: 2 }
`;
const ROSTER =
  "id,name,email,canvas id\ns1,Ann Red,a@example.edu,11\ns2,Bo Blue,b@example.edu,12\ns3,=Cy Green,c@example.edu,13\n";

function term(name, roster = ROSTER) {
  writeTinyLabs(write, name);
  if (roster) write(`${name}/roster.csv`, roster);
  const course = write(`${name}/course.yaml`, COURSE);
  const out = join(folder, `${name}-out`);
  const said = async (action) => {
    printed.length = 0;
    await action();
    return printed.join("\n");
  };
  return {
    course,
    out,
    edit: (more) => write(`${name}/course.yaml`, COURSE + more),
    /** The download is gone afterwards. */
    async grade(files, options) {
      const path = files && write("download.zip", zip(files));
      const text = await said(() => gradeCommand(path, { out, course, jobs: 1, ...options }));
      if (path) rmSync(path);
      return text;
    },
    marks() {
      const { submissions } = JSON.parse(readFileSync(join(out, "results.json"), "utf8"));
      return Object.fromEntries(
        submissions.map(({ id, labs }) => [id, labs.map(({ score }) => score)]),
      );
    },
    record: (id) => new Output(out).readSubmission(id),
    async export(format, sheet, options) {
      const to = join(folder, "export.csv");
      const text = await said(() =>
        exportCommand(format, { out, to, sheet: sheet && write("sheet.csv", sheet), ...options }),
      );
      return { text, csv: readFileSync(to, "utf8") };
    },
  };
}

/** Each entry is the submitters' addresses, the time in UTC and the score. */
function gradescope(lab, ...entries) {
  const metadata = entries.map(([who, at], n) => {
    const submitters = [...who].map((letter) => `  - :email: ${letter}@example.edu\n`).join("");
    return `submission_${n}:\n  :submitters:\n${submitters}  :created_at: ${at} Z\n`;
  });
  const folders = entries.map(([, , score], n) => [`submission_${n}/a.zip`, work(lab, score)]);
  return { "submission_metadata.yml": metadata.join(""), ...Object.fromEntries(folders) };
}

describe("a term", () => {
  const t = term("term");
  const CANVAS = {
    "redann_LATE_11_1_a.zip": work("91-first", 100),
    "bluebo_12_2_a.zip": work("91-first", 50),
    "stranger_99_3_a.zip": "PK",
  };

  test("the second lab is graded first, and takes the slip days for now", async () => {
    const download = gradescope(
      "92-second",
      ["a", "2027-03-04 04:00", 100],
      ["a", "2027-02-20 12:00", 25],
      ["b", "2027-03-02 04:59", 75],
    );
    await expect(t.grade(download)).rejects.toThrow(/say with --lab/);
    expect(await t.grade(download, { lab: "92" })).toContain("Missing 92-second: s3");
    expect(t.marks()).toEqual({ s1: [100], s2: [75], s3: [0] });
    expect(t.record("s1").labs[0].working).toMatchObject({
      submitted: { at: "2027-03-03T23:00:00-05:00", source: "Gradescope" },
      daysLate: 2,
      slipDays: 2,
    });
    expect(t.record("s3").status).toBe("missing");
  });

  test("another LMS's download adds to the same students, and LATE is not guessed at", async () => {
    const text = await t.grade(CANVAS, { lab: "91" });
    expect(t.marks()).toEqual({ 99: [0, 0], s1: [null, 100], s2: [50, 75], s3: [0, 0] });
    expect(text).toMatch(/no mark yet: s1\./);
    expect(text).toContain("Not on the roster: 99 (stranger)");
    expect(text).toMatch(/99: unreadable: a.zip is damaged/);
    expect(text).toContain("No earlier mark changed.");
  });

  test("a time for the first lab moves a slip day to it, at the second's cost", async () => {
    const times = write(
      "times.csv",
      "email;submitted\na@example.edu;2027-02-02 09:00\nz@example.edu;2027-02-02\n",
    );
    const text = await t.grade(undefined, { lab: "91", times, course: undefined });
    expect(t.marks().s1).toEqual([100, 90]);
    expect(t.record("s1").percent).toBe(92.5);
    expect(text).toContain("s1 92-second: 100 → 90: slip days 2 → 1; penalty 0% → 10%");
    expect(text).toContain("times.csv:3: no upload is from z@example.edu");
  });

  test("the same download again changes nothing, and keeps that time", async () => {
    const before = readFileSync(join(t.out, "results.json"), "utf8");
    expect(await t.grade(CANVAS, { lab: "91" })).toContain("No earlier mark changed.");
    expect(readFileSync(join(t.out, "results.json"), "utf8")).toBe(before);
  });

  test("neither an older download nor a broken upload displaces graded work", async () => {
    const download = gradescope(
      "92-second",
      ["a", "2027-02-20 12:00", 25],
      ["b", "2027-03-09 12:00", 0],
    );
    const text = await t.grade({ ...download, "submission_1/a.zip": "PK" }, { lab: "92" });
    expect(t.marks()).toMatchObject({ s1: [100, 90], s2: [50, 75] });
    expect(text).toContain("passed over (see --replace): submission_0");
    expect(text).toMatch(/s2: unreadable: the newest upload of 92-second was not read/);
  });

  test("a changed course.yaml and a new case reach the marks without any download", async () => {
    t.edit(`deadlines: [{ student: Ann Red, lab: 92, days: 1, reason: Illness }]
adjustments:
  - { student: s2, lab: 91, points: -0.1, reason: Style }
  - { student: s3, lab: 91, excused: true, reason: Joined late }`);
    await expect(t.export("csv")).rejects.toThrow(/the course has changed/);
    write("term/solutions/92-second/hidden/double/numbers/added.txt", "7");
    const text = await t.grade();
    expect(t.marks()).toMatchObject({ s1: [100, 100], s2: [49.9, 80] });
    expect(text).toContain(
      "s2 92-second: 75 → 80: the cases changed; hidden cases passed 3/4 → 4/5",
    );
    expect(text).toContain("s2 91-first: 50 → 49.9: adjustments none → -0.1 points (Style)");
    expect(text).toMatch(/s1 92-second: 90 → 100: due 2027-03-01T23:59:00-05:00 → 2027-03-02/);
    const file = /listed in (.*)/.exec(text)[1];
    expect(parse(readFileSync(file), { bom: true })).toHaveLength(5);
  });

  test("the gradebook has exact totals, the working, and no formula", async () => {
    const rows = parse((await t.export("csv")).csv, { columns: true });
    expect(rows[2]).toMatchObject({
      id: "s2",
      total: "129.9",
      "course percent": "72.48",
      "91-first raw": "50",
    });
    expect(rows[3]).toMatchObject({ name: "'=Cy Green", "91-first": "EX", "out of": "100" });
  });

  test("Canvas's sheet is filled in, scaled, and otherwise unchanged", async () => {
    const sheet = (
      a,
      b,
      c,
    ) => `Student,ID,SIS User ID,SIS Login ID,Section,Lab 91 (7),Quiz 91 (8),Lab 92: second (9),Current Score
    Points Possible,,,,,20.00,5.00,100.00,(read only)
"Red, Ann",11,,,A,${a}
"Blue, Bo",12,,,A,${b}
${c}
"Student, Test",50,,,A,,,,
`;
    const { csv, text } = await t.export("canvas", sheet(",4,,80", "1,-1,,", "@Cy,13,s3,,A,,,,"));
    expect(csv).toBe(sheet("20,4,100,80", "9.98,-1,80,", "'@Cy,13,s3,,A,EX,,,"));
    expect(text).toContain("92-second: nothing handed in, so unchanged");
    expect(text).toContain("graded, but in no row of the sheet: 99");
    const unnamed = "Student,ID,Section,Homework (1),Project (2)\nx,13,A,,\n";
    await expect(t.export("canvas", unnamed)).rejects.toThrow(/--column, from "Homework \(1\)"/);
    const chosen = await t.export("canvas", unnamed, {
      lab: "92",
      column: "project",
      zeroMissing: true,
    });
    expect(chosen.csv).toContain("x,13,A,,0\n");
    expect(chosen.text).toContain("no maximum in the sheet, so out of 100");
    const garbled = sheet(",,,", ",,,", "").replace("20.00", "2E+01");
    await expect(t.export("canvas", garbled)).rejects.toThrow(/out of "2E\+01"/);
  });

  test("whichever write fails, the earlier results stay whole, and the next run recovers", async () => {
    const before = [t.marks(), t.record("s2")];
    t.edit("");
    const course = await loadCourse(t.course);
    const finish = () => {
      const output = new Output(t.out);
      settle(course, { ...output.readLedger(), runs: 99 }, output, output.readRun());
    };
    const { writeFileSync } = fs;
    let failures = 0;
    for (let finished = false; !finished; ) {
      let room = failures;
      const spy = vi.spyOn(fs, "writeFileSync").mockImplementation((path, text) => {
        writeFileSync(path, room > 0 ? text : text.slice(0, 9));
        if (room-- <= 0) throw new Error("ENOSPC");
      });
      syncBuiltinESMExports();
      try {
        finish();
        finished = true;
      } catch (error) {
        expect([error.message, t.marks(), t.record("s2")]).toEqual(["ENOSPC", ...before]);
        failures++;
      } finally {
        spy.mockRestore();
        syncBuiltinESMExports();
      }
    }
    expect(failures).toBeGreaterThan(2);
    expect(t.marks().s2).toEqual([50, 80]);
  });

  test("two runs cannot share the folder", async () => {
    write("term-out/.lock", String(process.ppid));
    await expect(t.grade()).rejects.toThrow(/is grading into this folder/);
  });
});

describe("Moodle and groups", () => {
  const t = term("moodle", `${ROSTER}s4,Bo Blue,d@example.edu,\n`);
  const download = {
    "Ann Red_1_assignsubmission_file/a.zip": work("91-first", 100),
    "Bo Blue_2_assignsubmission_file/a.zip": work("91-first", 50),
    "Bo Blue_3_assignsubmission_file/a.zip": work("91-first", 25),
  };
  const worksheet = (
    a,
    b,
    c,
  ) => `Identifier,Full name,Email address,Grade,Maximum Grade,Last modified (submission),Last modified (grade)
Participant 1,Ann Red,a@example.edu,${a},10.00,"Thursday, 4 February 2027, 1:00 PM",-
Participant 2,Bo Blue,d@example.edu,${b},10.00,"Monday, 1 February 2027, 11:59 PM",-
Participant 3,Bo Blue,b@example.edu,${c},10.00,"Monday, 1 February 2027, 9:00 AM",-
Participant 4,Cy Green,c@example.edu,,10.00,-,-
`;

  test("two students of one name stay unknown until the worksheet tells them apart", async () => {
    expect(await t.grade(download, { lab: "91" })).toMatch(/no time is known.*s1/);
    expect(t.marks()).toMatchObject({ "Bo Blue 2": [50], "Bo Blue 3": [25], s2: [0], s4: [0] });
    await t.grade(undefined, { times: write("worksheet.csv", worksheet("", "", "")) });
    expect(t.marks()).toEqual({ s1: [90], s2: [25], s3: [0], s4: [50] });
    await t.grade(download, { lab: "91" });
    expect(t.marks()).toEqual({ s1: [90], s2: [25], s3: [0], s4: [50] });
  });

  test("the worksheet is filled in, in any language", async () => {
    expect((await t.export("moodle", worksheet("", "", ""))).csv).toBe(worksheet(9, 5, 2.5));
    const german = (mark) =>
      `ID;Name;Status;Bewertung;Bestwertung\nTeilnehmer/in3;Bo Blue;;${mark};"10,00"\n`;
    await expect(t.export("moodle", german(""))).rejects.toThrow(/name it with --column/);
    expect((await t.export("moodle", german(""), { column: "Bewertung" })).csv).toBe(
      german('"2,5"'),
    );
  });

  test("a group shares its work, each member bears their own lateness, and rivals are not guessed between", async () => {
    t.edit(`groups:
  - { name: red, members: [s1, s3], labs: [92] }
  - { name: blue, members: [s2, s4], labs: [92] }`);
    const files = {
      "red.zip": work("92-second", 100),
      "s2.zip": work("92-second", 50),
      "s4.zip": work("92-second", 75),
    };
    const text = await t.grade(files, { lab: "92", submittedAt: "2027-03-02 12:00" });
    expect(t.marks()).toEqual({ s1: [90, 90], s2: [25, 0], s3: [0, 100], s4: [50, 0] });
    expect(text).toContain("s4: unreadable: s2.zip and s4.zip differ");
    await t.grade(
      { "index.ts": solution(75) },
      { lab: "92", student: "s4", submittedAt: "2027-03-02 12:00" },
    );
    expect(t.marks()).toMatchObject({ s2: [25, 75], s4: [50, 75] });
  });
});

test("without a roster: odd ids, line ends, letter case, and --replace", async () => {
  const t = term("plain", null);
  t.edit("adjustments: [{ student: nobody, lab: 91, points: 1, reason: r }]");
  const text = await t.grade({
    "__proto__/labs/91-first/src/index.ts": `// one\r\n${solution(100).replace("\n", "\r\n")}`,
    "constructor/labs/91-first/src/index.ts": 'export { double } from "./Twice.ts";',
    "constructor/labs/91-first/src/twice.ts": solution(100),
  });
  expect(Object.entries(t.marks())).toEqual([
    ["__proto__", [100, 0]],
    ["constructor", [100, 0]],
  ]);
  expect(t.record("constructor").labs[0].notes).toEqual([expect.stringContaining("twice.ts")]);
  expect(text).toContain('course.yaml:7: nobody who has been graded is "nobody"');
  await t.grade({ "index.ts": solution(50) }, { lab: "91", student: "constructor", replace: true });
  expect(Object.values(t.marks())).toEqual([
    [0, 0],
    [50, 0],
  ]);
});

test("a new roster and a new extension reach a lab that the run does not name", async () => {
  const t = term("later", null);
  write("later/solutions/91-first/hidden/double/numbers/more.txt", "7 // extensions: goto");
  await t.grade({ "index.ts": solution(50) }, { lab: "91", student: "a@example.edu" });
  expect(t.marks()).toEqual({ "a@example.edu": [50] });
  write("later/roster.csv", ROSTER);
  t.edit("extensions: { goto: extra }");
  await t.grade({ "index.ts": solution(100) }, { lab: "92", student: "s1" });
  expect(t.marks()).toEqual({ s1: [60, 100], s2: [0, 0], s3: [0, 0] });
});
