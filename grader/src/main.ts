// The `dragonet` command: the student's commands, and the instructor's after them.

import { createProgram, runProgram, wholeNumber } from "@dragonet/cli";
import { addGrammarCommands } from "./grammar-commands.ts";
import { referenceKit } from "./reference-kit.ts";

const COURSE_HELP = "the folder that holds course.yaml (default: the built-in course)";

let testedCourse: string | undefined;
const program = createProgram(referenceKit(() => testedCourse)).commandsGroup("For instructors:");

// A student's kit is made for one course, so only this build of `test` needs telling.
program.commands
  .find((command) => command.name() === "test")
  ?.option("--course <dir>", COURSE_HELP)
  .on("option:course", (folder) => {
    testedCourse = folder;
  });

program
  .command("init")
  .description("start a course: write course.yaml and a secret")
  .argument("<dir>", "the course's folder")
  .option("--title <text>", "the course's title")
  .option("--time-zone <name>", "the zone of its dates, such as Europe/Paris (default: this one)")
  .option("--lab <labs>", "the labs that it sets, separated by commas (default: the core)")
  .option("--due <lab=time>", "a due date; repeat for each lab", (due, all: string[] = []) => [
    ...all,
    due,
  ])
  .option("--require <extensions>", "required extensions of C: a list, all or none")
  .option("--extra <extensions>", "extensions for extra credit, likewise")
  .option("--late-penalty <percent>", "lost for each late day (default: 10)")
  .option("--slip-days <n>", "free late days for each student (default: 0)")
  .option("--roster <csv>", "a class list to copy in")
  .option("-y, --yes", "ask nothing, and take the defaults")
  .action(async (folder, options) => {
    process.exitCode = await (await import("./commands/init.ts")).initCommand(folder, options);
  });

program
  .command("handout")
  .description("write the students' kit, or bring one up to date")
  .requiredOption("--out <dir>", "an empty folder, or an earlier kit")
  .option("--course <dir>", COURSE_HELP)
  .action(async (options) => {
    process.exitCode = await (await import("./commands/handout.ts")).handoutCommand(options);
  });

program
  .command("grade")
  .description("grade submissions against the hidden cases, and write the site")
  .argument("[path]", "a submission, a folder of them or an LMS download (default: regrade DIR)")
  .requiredOption("--out <dir>", "where to write results, the site and the staff pages")
  .option("--course <dir>", COURSE_HELP)
  .option("--lab <labs>", "only these labs, separated by commas")
  .option("--jobs <n>", "submissions at a time (default: one a core)", wholeNumber(1, 256))
  .option("--queue <url>", "hand the work to workers, through this Redis server")
  .option("--student <id>", "the path is one submission, from this student or group")
  .option("--times <csv>", "submission times: columns id and submitted, or Moodle's worksheet")
  .option("--submitted-at <time>", 'when the work was handed in, or "commit" to ask git')
  .option("--replace", "forget what was handed in before for these labs")
  .option("--no-counterexamples", "do not search for small failing cases to show in reports")
  .action(async (path, options) => {
    process.exitCode = await (await import("./commands/grade.ts")).gradeCommand(path, options);
  });

program
  .command("export")
  .description("write marks for an LMS, feedback for students, or an autograder")
  .argument(
    "<format>",
    "csv, canvas, moodle, feedback, junit, prairielearn, gradescope or prairielearn-grader",
  )
  .option("--out <dir>", "the folder that was graded into (an autograder needs none)")
  .option("--to <path>", "a file, or a folder for each student's file (default: standard output)")
  .option("--student <id>", "feedback, junit, prairielearn: only this student's file")
  .option("--lab <labs>", "only these labs, separated by commas")
  .option("--course <dir>", "the course's folder, if it has moved")
  .option("--sheet <csv>", "canvas, moodle: the LMS's own export, to fill in")
  .option("--column <heading>", "canvas, moodle: the column for the mark")
  .option("--points <n>", "gradescope: scale the mark to this", wholeNumber(1, 100_000))
  .option("--zero-missing", "canvas, moodle: give 0 to those who handed in nothing")
  .action(async (format, options) => {
    process.exitCode = await (await import("./commands/export.ts")).exportCommand(format, options);
  });

program
  .command("similarity")
  .description("find code that students share with one another or with the references")
  .argument("[path]", "whatever grade takes (default: what was graded into DIR)")
  .requiredOption("--out <dir>", "the pages go in DIR/staff/similarity")
  .option("--course <dir>", COURSE_HELP)
  .option("--lab <labs>", "only these labs, separated by commas")
  .option("--student <id>", "the path is one submission, from this student or group")
  .option("--min <percent>", "list a pair that shares this much", wholeNumber(1, 100), 30)
  .option("--top <n>", "pairs of each lab to show side by side", wholeNumber(1, 1000), 50)
  .action(async (path, options) => {
    const { similarityCommand } = await import("./commands/similarity.ts");
    process.exitCode = await similarityCommand(path, options);
  });

program
  .command("site")
  .description("write the site to DIR/site, with reports if DIR holds results")
  .requiredOption("--out <dir>", "the folder to write in")
  .option("--course <dir>", COURSE_HELP)
  .action(async (options) => {
    process.exitCode = await (await import("./commands/site.ts")).siteCommand(options);
  });

program
  .command("verify")
  .description("check that each lab's cases catch mistakes, and accept any correct solution")
  .option("--course <dir>", COURSE_HELP)
  .option("--lab <labs>", "only these labs, separated by commas")
  .option("--only <checks>", "any of basics, generators, mistakes, gaps, shortcuts and variants")
  .option("--samples <n>", "seeds to try each generator on", wholeNumber(1, 10_000), 4)
  .option("--update-skeletons", "first replace labs/LAB/src with the reference's skeleton")
  .option(
    "--mutants [n]",
    "instead, grade every automatic mutant of the reference, or n of them, and list those that lose no marks",
    wholeNumber(1, 1_000_000),
  )
  .option("--file <names>", "only mutants in files whose path holds one of these")
  .option("--survivors", "try only the last run's surviving mutants, and those in changed code")
  .option("--plain", "check each mutant's result against ordinary grading, which is slow")
  .option(
    "--diagnosis [n]",
    "instead, measure how often a report names a mistake rightly, on the catalogue and on n mutants",
    wholeNumber(1, 1_000_000),
  )
  .action(async (options) => {
    process.exitCode = await (await import("./commands/verify.ts")).verifyCommand(options);
  });

program
  .command("worker")
  .description("grade the jobs that another machine's grade --queue hands out")
  .requiredOption("--queue <url>", "the Redis server, as redis://host:port")
  .option("--course <dir>", "this machine's copy of the course")
  .option("--jobs <n>", "jobs at a time (default: one a core)", wholeNumber(1, 256))
  .action(async (options) => {
    process.exitCode = await (await import("./commands/worker.ts")).workerCommand(options);
  });

addGrammarCommands(program);

void runProgram(program);
