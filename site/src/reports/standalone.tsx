// A page that is one file: its style is inside it, and it runs and loads nothing.

import type { CaseSources, SubmissionRecord } from "@dragonet/harness/results";
import type { ComponentChildren } from "preact";
import { renderToString } from "preact-render-to-string";
import { Report } from "./report.tsx";

export interface Frame {
  /** The course's title. */
  course: string;
  /** The site's style sheet, bundled. */
  style: string;
}

const POLICY = "default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'";

export function standalonePage(
  { course, style }: Frame,
  { title, staffOnly }: { title: string; staffOnly: boolean },
  children: ComponentChildren,
): string {
  const page = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content={POLICY} />
        <title>{`${title} · ${course}`}</title>
        <style dangerouslySetInnerHTML={{ __html: style }} />
      </head>
      <body>
        <header class="masthead">
          <span class="home">
            <span>{course}</span>
          </span>
          {staffOnly && <span class="badge bad">Staff only</span>}
        </header>
        <div class="sheet">
          <main>{children}</main>
        </div>
      </body>
    </html>
  );
  return `<!doctype html>\n${renderToString(page)}\n`;
}

/** The student's report, with no links, since nothing says where the site is published. */
export function feedbackPage(frame: Frame, record: SubmissionRecord, sources: CaseSources): string {
  const report = (
    <Report record={record} view={{ audience: "student", sources, handouts: [], root: "" }} />
  );
  return standalonePage(frame, { title: "Feedback", staffOnly: false }, report);
}
