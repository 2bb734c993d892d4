export { type Handout, renderCourse } from "./course.tsx";
export { renderReports } from "./reports/render.tsx";
