export type { Handout, SiteCourse } from "./chapters.ts";
export { renderCourse } from "./course.tsx";
export { renderReports } from "./reports/render.tsx";
