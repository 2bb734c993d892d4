// Records of a class that never ran, with a few mistakes that many students share.

import { renderReports } from "../src/reports/render.tsx";

export function labOf(verdicts, id = "01-lab") {
  const cases = verdicts.map((verdict, n) => ({
    id: `part/topic/case-${n}`,
    hidden: true,
    verdict,
    detail: verdict === "passed" ? undefined : { path: "a.c", message: "<b>got 1", logs: "" },
  }));
  const passed = verdicts.filter((verdict) => verdict === "passed").length;
  const mark = { score: Math.floor((100 * passed) / (verdicts.length || 1)), max: 100 };
  const part = { id: "part", title: "The part", ...mark, topics: [{ id: "topic", cases }] };
  return { id, title: "A lab", ...mark, status: "graded", parts: [part] };
}

export function classOf(size, labs, cases) {
  return Array.from({ length: size }, (_, student) => ({
    format: 1,
    id: `s${student}`,
    name: `<b>Student ${student}`,
    status: "graded",
    labs: Array.from({ length: labs }, (_, lab) => {
      const lost = Math.floor(cases * (((student * (lab + 7)) % 23) / 23) ** 3);
      const verdictOf = (_, n) => (n < lost ? "wrong-result" : "passed");
      return labOf(Array.from({ length: cases }, verdictOf), `0${lab + 1}-lab`);
    }),
  }));
}

/** The pages, by path. */
export function renderClass(records) {
  const pages = new Map();
  const byId = new Map(records.map((record) => [record.id, record]));
  const run = { submissions: [...byId.keys()], sources: {}, isolation: "process" };
  const course = { title: "Course", handouts: [] };
  const keep = (path, text) => pages.set(path, text);
  renderReports(course, run, (id) => byId.get(id), "0".repeat(64), keep);
  return pages;
}
