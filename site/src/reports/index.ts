// What the grader's exports use of the reports, without the rest of the site's generator.

export { median } from "./class-figures.ts";
export { commandFor, counterexampleIn } from "./counterexample.tsx";
export { diagnosesIn } from "./diagnosis.tsx";
export { formatMark } from "./marks.tsx";
export { forStudent, hiddenSummary } from "./redact.ts";
export { type Comparison, type Evidence, pairPage, similarityPage } from "./similarity.tsx";
export { type Frame, feedbackPage } from "./standalone.tsx";
export { workingLines } from "./working.tsx";
