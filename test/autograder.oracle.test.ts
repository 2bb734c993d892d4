// The autograder zips, run as the services run them: as root, at /autograder or /grade, here in a
// private mount that has no network, no Node and no Dragonet. Changing user takes the real root, so
// anyone else needs `sudo` without a password.

import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { solution, writeTinyLabs } from "../grader/test/tiny-course.ts";
import { dragonet, execute, filesUnder, scratch } from "./support.ts";

const { folder, write } = scratch();
const SECRET = "5ec2e7".repeat(10);
const DIVIDER = "--- results ---";
const NO_BUBBLEWRAP = ["/usr/bin/bwrap"];

/** Its judge tells the log whose process the submission is in, and fails on demand. */
const LAB = `import { readFileSync } from "node:fs";
import { PASSED, wrong } from "@dragonet/harness/lab";
import { z } from "zod";
const judge = (got, wanted) => {
  if (got === -2) throw new Error("a judge's own mistake");
  while (got === -3);
  if (got === -4) {
    for (const id of readFileSync(\`/proc/self/task/\${process.pid}/children\`, "utf8").match(/\\d+/g)) {
      const status = readFileSync(\`/proc/\${id}/status\`, "utf8");
      console.log(status.match(/^(Name|Uid|CapEff|NoNewPrivs):.*/gm).join(" ").replace(/\\s+/g, " "));
    }
  }
  return got === wanted ? PASSED : wrong(\`got \${got}\`);
};
const part = { id: "double", title: "Doubling", points: 100, export: "double", output: z.number(), judge };
export default { title: "Doubling", summary: "Twice a number.", parts: [part] };`;

const METADATA = {
  id: 7,
  created_at: "2027-02-03T09:00:00.365935-08:00",
  users: [{ id: 1, name: "Student One", email: "one@example.edu" }],
  assignment: { due_date: "2027-02-01T23:00:00.000000-08:00", total_points: "50.0" },
  previous_submissions: [],
};

beforeAll(async () => {
  writeTinyLabs(write, "course");
  write("course/labs/91-first/lab.ts", LAB);
  write(
    "course/labs/91-first/driver.ts",
    `import { required } from "@dragonet/language";
    export const drivers = { double: (double, n) => required(double(n), "result") };`,
  );
  write("course/solutions/91-first/src/index.ts", "export const double = (n) => n + n; // model");
  write("course/secret", SECRET);
  write("course/roster.csv", "id,email\ns1,one@example.edu\n");
  const course = write(
    "course/course.yaml",
    `title: Tiny\nlabs: [91]\nlate: { percentPerDay: 10 }
adjustments: [{ student: s1, lab: 91, points: 5, reason: Found a fault }]`,
  );
  for (const format of ["gradescope", "prairielearn-grader"]) {
    const zip = join(folder, `${format}.zip`);
    const scale = format === "gradescope" ? ["--points", "20"] : [];
    const made = await dragonet(["export", format, "--course", course, "--to", zip, ...scale]);
    expect(made).toMatchObject({ status: 0 });
    expect((await execute("unzip", ["-q", zip, "-d", join(folder, format)])).status).toBe(0);
  }
});

/** Runs a script as root, where the test's files are at /given and `without` are no programs. */
async function inContainer(script, without) {
  const system = ["/usr", "/bin", "/lib", "/lib64", "/etc/ld.so.cache"];
  const masked = [process.execPath, ...without]
    .filter((path) => existsSync(path))
    .map((path) => realpathSync(path))
    .filter((path) => path.startsWith("/usr/"));
  const command = [
    ...(process.getuid() === 0 ? [] : ["sudo", "-n"]),
    ...["bwrap", "--unshare-net", "--unshare-pid", "--die-with-parent", "--clearenv"],
    ...["--dir", "/etc", ...system.flatMap((path) => ["--ro-bind-try", path, path])],
    ...masked.flatMap((path) => ["--ro-bind", "/dev/null", path]),
    ...["--proc", "/proc", "--dev", "/dev", "--perms", "1777", "--dir", "/tmp"],
    ...["--ro-bind", folder, "/given", "--setenv", "PATH", "/usr/bin:/bin"],
    ...["--chdir", "/", "/bin/sh", "-ec", script],
  ];
  const { status, stdout, stderr } = await execute(command[0], command.slice(1));
  expect(status, stdout + stderr).toBe(0);
  const [log, results] = stdout.split(DIVIDER);
  return { log: log + stderr, results: JSON.parse(results) };
}

function onGradescope(code, options = {}) {
  const { metadata = METADATA, without = NO_BUBBLEWRAP, before = "", after = "" } = options;
  write("metadata.json", JSON.stringify(metadata));
  write("submission/my work/labs/91-first/src/index.ts", code);
  const script = `mkdir -p /autograder/results; cd /autograder
    cp -r /given/gradescope source; cp source/run_autograder .; source/setup.sh
    cp -r /given/submission .; cp /given/metadata.json submission_metadata.json
    ${before}
    ./run_autograder
    ${after}
    echo '${DIVIDER}'; cat results/results.json`;
  return inContainer(script, without);
}

const returning = (value) => `export const double = () => ${value};`;

describe("Gradescope", () => {
  test("the zip has neither the reference nor the course's secret", () => {
    const files = filesUnder(join(folder, "gradescope")).filter((path) => !path.endsWith(".gz"));
    const text = files.map((path) => readFileSync(path, "latin1")).join("");
    expect(text.includes("secret-104")).toBe(true);
    expect([SECRET, "n + n; // model"].filter((word) => text.includes(word))).toEqual([]);
  });

  test.each([
    ["the user nobody", NO_BUBBLEWRAP],
    ["bubblewrap", []],
  ])("with %s, the mark follows the metadata and the course", async (isolation, without) => {
    const code = `import "@dragonet/tac";\n${solution(75)}`;
    const { log, results } = await onGradescope(code, { without });
    expect(log).toContain(`Isolation: ${isolation}`);
    // 75, less 20% for two days, plus 5, on a scale of 20.
    expect(results).toMatchObject({
      score: 13,
      output_format: "text",
      stdout_visibility: "hidden",
      tests: [{ score: 75, max_score: 100, status: "failed", output_format: "text" }],
    });
    expect(results.output).toMatch(/Passed 3 of 4 hidden.*Late: 2 days.*\+5: Found a fault/s);
    expect(JSON.stringify(results)).not.toMatch(/secret-|got -1/);
  });

  test("a submission runs as nobody, who can reach no hidden case and no result", async () => {
    const paths = [
      "source/solutions/suites.bin",
      "results/results.json",
      "submission_metadata.json",
    ];
    const probe = `for path in ${paths.join(" ")} submission; do
      if test -r $path || test -w $path; then echo "reached $path"; fi; done`;
    const after = `ls ${paths.join(" ")}; setpriv --reuid=65534 --regid=65534 --clear-groups sh -c '${probe}'`;
    const { log } = await onGradescope(returning(-4), { after });
    expect(log).toMatch(/Name: node Uid: (65534 ){4}CapEff: 0+ NoNewPrivs: 1/);
    expect(log).not.toMatch(/Name: node Uid: 0/);
    expect(log.match(/reached .*/g)).toEqual(["reached submission"]);
  });

  test("hogs of memory and time lose their own cases", async () => {
    const { results } = await onGradescope(`export const double = (n) => {
      const kept = [];
      while (n === 101) kept.push(new Uint8Array(2 ** 24).fill(1));
      while (n === 102);
      while (n === 104) kept.push(new Array(1e6).fill(1.5));
      return 2 * n;
    };`);
    expect(results.tests[0].output).toContain("hidden: 1 passed, 1 out of time, 2 out of memory");
  });

  test.each([
    ["a judge throws", returning(-2), {}, /a judge's own mistake/],
    ["time runs out", returning(-3), { before: "export DRAGONET_SECONDS=2" }, /status 137/],
    ["Node is gone", solution(), { before: "rm bin/node" }, /status 127/],
    ["the metadata is damaged", solution(), { metadata: {} }, /created_at/],
    [
      "root cannot be given up",
      solution(),
      { without: [...NO_BUBBLEWRAP, "/usr/bin/setpriv"] },
      /cannot be kept from the hidden cases/,
    ],
  ])("if %s, there are results and no score", async (_name, code, options, cause) => {
    const { log, results } = await onGradescope(code, options);
    expect(log).toMatch(cause);
    expect(results.output).toContain("The grader failed");
    expect(Object.keys(results)).toEqual(["output", "output_format", "stdout_visibility"]);
  });

  test("an upload with no lab in it is told so", async () => {
    const { results } = await onGradescope("", { before: "rm -r submission/*" });
    expect(results.output).toContain("No case was run: it has no labs/NN-name/src folder");
  });
});

test("PrairieLearn's entry point grades loose files, and knows no student", async () => {
  write("student/index.ts", solution(75));
  const script = `mkdir -p /grade/serverFilesCourse; cp -r /given/student /grade
    cp -r /given/prairielearn-grader /grade/serverFilesCourse/lab
    /grade/serverFilesCourse/lab/run_prairielearn
    echo '${DIVIDER}'; cat /grade/results/results.json`;
  const { log, results } = await inContainer(script, NO_BUBBLEWRAP);
  expect(log).toContain("Isolation: the user nobody");
  expect(results).toMatchObject({ gradable: true, score: 0.75, tests: [{ points: 75 }] });
  const shipped = readFileSync(join(folder, "prairielearn-grader/solutions/suites.bin"), "latin1");
  expect(shipped).not.toMatch(/example\.edu|Found a fault/);
});
