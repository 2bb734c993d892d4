import { bundleForBrowser } from "@dragonet/playground";
import type { Frame } from "@dragonet/site/reports";
import type { Course } from "../course/course.ts";
import { ROOT } from "../course/root.ts";

/** What a page needs if it is to stand without the site. */
export async function pageFrame({ title }: Course): Promise<Frame> {
  const sheet = '@import "./site/assets/site.css";';
  const style = await bundleForBrowser(ROOT, sheet, { loader: "css", minify: true });
  return { course: title, style };
}
