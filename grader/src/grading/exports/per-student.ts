// The formats that are a file for each student, to be handed to that student.

import { InputError } from "@dragonet/harness/files";
import type { CaseSources, SubmissionRecord } from "@dragonet/harness/results";
import { feedbackPage } from "@dragonet/site/reports";
import type { Course } from "../../course/course.ts";
import { Directory } from "../../course/roster.ts";
import { fingerprint } from "../../fingerprint.ts";
import { pageFrame } from "../../publishing/page-frame.ts";
import { toCsv } from "../csv.ts";
import { asReleased } from "../records.ts";
import type { Summary } from "../settle.ts";
import { type Files, type Format, readResults } from "./format.ts";
import { junitXml } from "./junit.ts";
import { prairieLearnResults } from "./services.ts";
import { visible } from "./student-text.ts";

type Render = (record: SubmissionRecord, sources: CaseSources) => string;

export const feedbackPages: Format = perStudent(".html", async (course) => {
  const frame = await pageFrame(course);
  return (record, sources) => visible(feedbackPage(frame, record, sources));
});
export const junitFiles: Format = perStudent(".xml", async () => junitXml);
export const prairieLearnFiles: Format = perStudent(".json", async () => prairieLearnResults);

function perStudent(ending: string, renderer: (course: Course) => Promise<Render>): Format {
  return async (options) => {
    const { output, course, labs, students } = await readResults(options);
    const render = await renderer(course);
    const sources = output.readRun()?.sources ?? {};
    const contentOf = ({ id }: Summary): string => {
      const record = asReleased(output.readSubmission(id), course);
      const chosen = record.labs.filter((lab) => labs.includes(lab.id));
      // The percentage is of every lab, and would not follow from a page that shows only some.
      const percent = chosen.length === record.labs.length ? record.percent : undefined;
      return render({ ...record, percent, labs: chosen }, sources);
    };
    if (options.student !== undefined) return contentOf(find(students, options.student));
    const [only, ...others] = students;
    const oneFile = options.to?.toLowerCase().endsWith(ending) ?? true;
    if (only && others.length === 0 && oneFile) return contentOf(only);
    if (!oneFile) return filesOf(students, ending, contentOf);
    const advice = "give --to a folder, or choose one with --student";
    throw new InputError(`there is a file for each of ${students.length} students: ${advice}`);
  };
}

function find(students: Summary[], word: string): Summary {
  const known = students.map((student) => ({
    ...student,
    aliases: [student.email ?? [], student.aliases ?? []].flat(),
  }));
  const student = students.find(({ id }) => id === word) ?? new Directory(known).find([word]);
  if (!student) throw new InputError(`"${word}" is not exactly one of the students graded`);
  return student;
}

/** One at a time, so that a class need not fit in memory. */
function* filesOf(
  students: Summary[],
  ending: string,
  contentOf: (student: Summary) => string,
): Files {
  const index = [["id", "name", "email", "file"]];
  for (const student of students) {
    const name = fileName(student.id) + ending;
    index.push([student.id, student.name ?? "", student.email ?? "", name]);
    yield [name, contentOf(student)];
  }
  yield ["index.csv", toCsv(index)];
}

/**
 * An id can be any text. Only a plain one serves as it is: any other gains a fingerprint, so that
 * no two students share a file, even where letter case is ignored.
 */
function fileName(id: string): string {
  const reserved = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/;
  if (/^[a-z\d][a-z\d_.@-]{0,79}$/.test(id) && !reserved.test(id)) return id;
  return `${id.replace(/\W+/g, "_").slice(0, 60)}+${fingerprint(id).slice(0, 12)}`;
}
