// The course.yaml that `init` writes. What was not asked for is there as a commented example.

import { EXTENSIONS } from "@dragonet/language";
import { stringify } from "yaml";

export interface Answers {
  title: string;
  timeZone: string;
  /** `due` is as it was typed, or empty. */
  labs: { id: string; due: string }[];
  required: string[];
  extra: string[];
  latePenalty: number;
  slipDays: number;
}

export function courseTemplate(answers: Answers): string {
  const { required, extra, labs } = answers;
  const scalar = (text: string): string =>
    stringify(text.replace(/\s+/g, " "), { lineWidth: 0 }).trim();
  const lab = labs[0]?.id;
  const settings = labs.map(({ id, due }) =>
    [
      `  - id: ${id}`,
      "    weight: 1",
      due ? `    due: ${scalar(due)}` : "    # due: 2027-02-14 23:59",
      "    releaseHidden: false",
      "    releaseReference: false",
    ].join("\n"),
  );
  const use = (name: string): string =>
    required.includes(name) ? "required" : extra.includes(name) ? "extra" : "off";
  return `# A Dragonet course. docs/course.md describes every setting.
# After a change, "dragonet grade --out DIR" brings the marks up to date.
format: 1
title: ${scalar(answers.title)}

# Every date is read in this zone. A date with no time means 23:59.
timeZone: ${answers.timeZone}

# weight: the lab's share of the course, relative to the others.
# releaseHidden: whether reports show hidden cases in full (true, false or a date).
# releaseReference: whether the kit and the site may carry the reference (likewise).
labs:
${settings.join("\n")}

# Parts of C beyond the core: required, extra (for extra credit) or off.
extensions:
${EXTENSIONS.map((name) => `  ${name}: ${use(name)}`).join("\n")}

# What a lab's extra-credit cases are worth together, as a percentage of its points.
extraCredit: 10

# The percentage of each part's points that goes to cases drawn from this course's secret.
drawnShare: 25

# Whether a report shows a small practice case that fails, where hidden ones did (on or off).
counterexamples: on

# A lab may have a "late" of its own, with any of these but slipDays.
late:
  percentPerDay: ${answers.latePenalty} # of the score earned, for each day or part of one
  slipDays: ${answers.slipDays} # free late days for each student, for the whole term
  graceMinutes: 0
  # maxSlipDays: 2 # on any one lab
  # maxDays: 3 # with more penalised days than this, work earns nothing
  # flaggedDays: 1 # how late work is when Canvas says only LATE; otherwise its mark waits

# The class list is roster.csv in this folder, if there is one, unless another is named.
# roster: lists/spring.csv

# Below, a student is anything that the roster knows them by, or the name of a group.

# groups:
#   - name: team-1
#     members: [s101, s102]
#     labs: [${lab}] # leave out for every lab

# More time, as "days" or as a new "due". Leave out the lab to add days to every lab.
# deadlines:
#   - { student: s101, lab: ${lab}, days: 2, reason: Illness }

# When work was handed in, if the download does not say or is wrong.
# submitted:
#   - { student: s102, lab: ${lab}, at: 2027-02-15 09:30, reason: Sent by email }

# Add "points", set a "score", or mark a lab "excused: true". The student sees the reason.
# adjustments:
#   - { student: s101, lab: ${lab}, points: 5, reason: Found a fault in a case }
`;
}
