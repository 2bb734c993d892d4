// The pages of a grading run: a sealed report for each student, and the staff's plain ones.

import type { RunRecord, SubmissionRecord } from "@dragonet/harness/results";
import { renderToString } from "preact-render-to-string";
import type { SiteCourse } from "../chapters.ts";
import { siteRoot, type Write, writePage } from "../layout.tsx";
import { ClassFigures } from "./class-figures.ts";
import { Overview, type Row } from "./overview.tsx";
import { pseudonym } from "./pseudonym.ts";
import { Report } from "./report.tsx";
import { type ReportAddress, reportAddress, reportLink, seal } from "./seal.ts";
import type { View } from "./view.tsx";

/** `read` is asked for one submission at a time, so that a large class need not fit in memory. */
export function renderReports(
  course: SiteCourse,
  run: RunRecord,
  read: (id: string) => SubmissionRecord,
  secret: string,
  write: Write,
): void {
  const path = "staff/index.html";
  const figures = new ClassFigures();
  const rows = run.submissions.map((id): Row => {
    const record = read(id);
    const address = reportAddress(secret, id);
    const about = { sources: run.sources, pseudonym: (lab: string) => pseudonym(secret, lab, id) };
    writeStudentReport(record, address, about, course, write);
    writeStaffReport(record, address, about, course, write);
    figures.add(id, record.labs);
    return {
      id,
      name: record.name,
      unknown: record.unknown,
      status: record.status,
      problem: record.problem,
      labs: record.labs.map(({ id, score, max, excused }) => ({ id, score, max, excused })),
      staffReport: address.page,
      studentLink: siteRoot(path) + reportLink(address),
    };
  });
  const children = <Overview rows={rows} figures={figures} isolation={run.isolation} />;
  writePage(write, { course: course.title, path, title: "Class overview", children });
}

function writeStudentReport(
  record: SubmissionRecord,
  { page, key }: ReportAddress,
  about: Pick<View, "sources" | "pseudonym">,
  { title: course, handouts }: SiteCourse,
  write: Write,
): void {
  const path = `site/${page}`;
  const report = (
    <Report
      record={record}
      view={{ audience: "student", ...about, handouts, root: siteRoot(path) }}
    />
  );
  const children = (
    <div data-sealed={seal(renderToString(report), key)}>
      <h1>Private report</h1>
      <p class="notice">This report is encrypted. It needs JavaScript and your own link to open.</p>
    </div>
  );
  writePage(write, { course, path, title: "Report", children });
}

function writeStaffReport(
  record: SubmissionRecord,
  { page }: ReportAddress,
  about: Pick<View, "sources" | "pseudonym">,
  { title: course, handouts }: SiteCourse,
  write: Write,
): void {
  const path = `staff/${page}`;
  const children = (
    <>
      <a class="up" href="../index.html">
        Class overview
      </a>
      <Report
        record={record}
        view={{ audience: "staff", ...about, handouts, root: siteRoot(path) }}
      />
    </>
  );
  writePage(write, { course, path, title: record.id, children });
}
