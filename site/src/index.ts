export type { Handout, SiteCourse } from "./chapters.ts";
export { renderCourse } from "./course.tsx";
export { type Entry, renderLeaderboards } from "./reports/leaderboard.tsx";
export { renderReports } from "./reports/render.tsx";
