// Starts a course. On a terminal it asks for what the flags left out. Elsewhere it takes defaults.

import { appendFileSync, copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isatty } from "node:tty";
import { print, selectLabs, UsageError } from "@dragonet/cli";
import { InputError } from "@dragonet/harness/files";
import { EXTENSIONS } from "@dragonet/language";
import { isTimeZone, notATimeZone, parseTime } from "../course/dates.ts";
import { listLabs } from "../course/labs.ts";
import { builtInCourse, COURSE_FILE, ROSTER_FILE } from "../course/load-course.ts";
import { readRoster } from "../course/roster.ts";
import { ensureSecret, SECRET_FILE } from "../course/secret.ts";
import { type Answers, courseTemplate } from "../course/template.ts";
import { Interview } from "../terminal/interview.ts";

interface InitOptions {
  title?: string;
  timeZone?: string;
  lab?: string;
  due?: string[];
  require?: string;
  extra?: string;
  latePenalty?: string;
  slipDays?: string;
  roster?: string;
  yes?: boolean;
}

export async function initCommand(folder: string, options: InitOptions): Promise<number> {
  const file = join(folder, COURSE_FILE);
  if (existsSync(file))
    throw new InputError(`${file} exists already: edit it, or choose another folder`);
  const interview = new Interview(isatty(0) && isatty(1) && !options.yes);
  const answers = await gather(interview, folder, options);
  const roster = await interview.text(
    "--roster",
    options.roster,
    "Roster CSV (blank for none)",
    "",
    (path) => {
      if (path) readRoster(path);
      return path;
    },
  );

  mkdirSync(folder, { recursive: true });
  const secret = join(folder, SECRET_FILE);
  ensureSecret(secret);
  appendFileSync(join(folder, ".gitignore"), `\n/${SECRET_FILE}\n`);
  if (roster) copyFileSync(roster, join(folder, ROSTER_FILE));
  writeFileSync(file, courseTemplate(answers));
  print(`Wrote ${file}.`);
  print(`Students' private links come from ${secret}, which git ignores: keep a copy.`);
  print(
    `Next: dragonet grade DOWNLOAD --lab ${answers.labs[0]?.id} --course ${folder} --out marks`,
  );
  return 0;
}

async function gather(ask: Interview, folder: string, options: InitOptions): Promise<Answers> {
  const title = await ask.text(
    "--title",
    options.title,
    "Title",
    builtInCourse().title,
    (text) => text || refuse("give a title"),
  );
  const timeZone = await askTimeZone(ask, options);
  const labs = await askLabs(ask, listLabs({ folder }), timeZone, options);
  const extensions = await askExtensions(ask, options);
  return { title, timeZone, labs, ...extensions, ...(await askLateness(ask, options)) };
}

function askTimeZone(ask: Interview, options: InitOptions): Promise<string> {
  const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const usual = isTimeZone(here) ? here : "UTC";
  return ask.text("--time-zone", options.timeZone, "Time zone", usual, (name) =>
    isTimeZone(name) ? name : refuse(notATimeZone(name)),
  );
}

async function askLabs(
  ask: Interview,
  known: string[],
  timeZone: string,
  options: InitOptions,
): Promise<Answers["labs"]> {
  const core = builtInCourse().labs.map(({ id }) => id);
  const ids = options.lab ? selectLabs(known, options.lab) : await ask.several("Labs", known, core);
  const dueFlags = new Map((options.due ?? []).map((flag) => splitDue(flag, ids)));
  const labs: Answers["labs"] = [];
  for (const id of ids) {
    const question = `${id} is due (YYYY-MM-DD HH:MM, or blank)`;
    const due = await ask.text(
      "--due",
      dueFlags.get(id),
      question,
      "",
      (text) => text && parseTime(text, timeZone) && text,
    );
    labs.push({ id, due });
  }
  return labs;
}

async function askExtensions(
  ask: Interview,
  options: InitOptions,
): Promise<Pick<Answers, "required" | "extra">> {
  const extensions = async (
    flag: string | undefined,
    question: string,
    choices: string[],
  ): Promise<string[]> =>
    flag === undefined ? ask.several(question, choices, []) : selectExtensions(flag, choices);
  const required = await extensions(options.require, "Required extensions of C", [...EXTENSIONS]);
  const rest = EXTENSIONS.filter((name) => !required.includes(name));
  const extra = await extensions(options.extra, "Extensions for extra credit", rest);
  return { required, extra };
}

async function askLateness(
  ask: Interview,
  options: InitOptions,
): Promise<Pick<Answers, "latePenalty" | "slipDays">> {
  const latePenalty = await ask.text(
    "--late-penalty",
    options.latePenalty,
    "Percent lost for each late day",
    "10",
    (text) => upTo(100, /^\d+(\.\d\d?)?$/, text.replace(/ ?%$/, "")),
  );
  const slipDays = await ask.text(
    "--slip-days",
    options.slipDays,
    "Slip days for each student",
    "0",
    (text) => upTo(365, /^\d+$/, text),
  );
  return { latePenalty, slipDays };
}

function refuse(message: string): never {
  throw new UsageError(message);
}

function upTo(max: number, form: RegExp, text: string): number {
  return form.test(text) && Number(text) <= max
    ? Number(text)
    : refuse(`give a number from 0 to ${max}`);
}

function splitDue(flag: string, ids: string[]): [string | undefined, string] {
  const [, lab, time] = /^([^=,]+)=(.+)$/.exec(flag) ?? [];
  if (!lab || !time) return refuse(`--due: write LAB=TIME, as in "01=2027-02-14 23:59"`);
  return [selectLabs(ids, lab)[0], time];
}

function selectExtensions(list: string, choices: string[]): string[] {
  if (list === "all") return choices;
  const names =
    list === "none"
      ? []
      : list
          .toLowerCase()
          .split(/[,\s]+/)
          .filter(Boolean);
  const stray = names.find((name) => !choices.includes(name));
  return stray
    ? refuse(`"${stray}" is not an extension left to choose: ${choices.join(", ")}`)
    : names;
}
