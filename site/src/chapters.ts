// What the site is made from, and how a link in one Markdown file finds another's page.

import { existsSync, readFileSync, statSync } from "node:fs";
import { extname, join, posix } from "node:path";
import { InputError, readText } from "@dragonet/harness/files";
import type { Hints } from "@dragonet/harness/hints";
import type { Figure, Lab, Part } from "@dragonet/harness/lab";
import type { Extension } from "@dragonet/language";
import { linksOf, titleOf } from "./markdown.ts";
import type { Entry } from "./reports/leaderboard.tsx";

export interface SiteCourse {
  title: string;
  timeZone: string;
  /** Dragonet's own folder. */
  root: string;
  /** Where files are looked for: the course's folder, if it has one, and then `root`. */
  roots: string[];
  handouts: Handout[];
  extensions: Partial<Record<Extension, "required" | "extra">>;
  slipDays: number;
}

export interface Handout {
  id: string;
  lab: Lab;
  figures: Record<string, () => Figure>;
  /** The staff's rows for the leaderboard of a ranked part. */
  baselines(part: Part): Entry[];
  hints: Hints;
  due: Date | null;
  weight: number;
  late: { percentPerDay: number; maxDays: number | null };
  /** The folder of its reference's source, if that may be published. */
  reference: string | null;
  /** Likewise. */
  workbench: { title: string; entry: string } | null;
}

export interface Chapter {
  /** The Markdown file, from any of the roots. */
  source: string;
  markdown: string;
  title: string;
  /** Its page, from the output folder. */
  path: string;
  handout?: Handout;
}

/** The pages of `docs/` that are for students. Any other that a handout links to joins them. */
const REFERENCE = [
  "students",
  "marking",
  "language",
  "diagnostics",
  "library",
  "tac",
  "mips",
  "debugger",
];
const MAX_BYTES = 2 ** 21;
const IMAGES = new Map([
  [".png", "image/png"],
  [".jpg", "image/jpeg"],
  [".jpeg", "image/jpeg"],
  [".gif", "image/gif"],
  [".webp", "image/webp"],
  [".svg", "image/svg+xml"],
]);

export function handoutPage(id: string): string {
  return `labs/${id}.html`;
}

export function readChapters(
  course: SiteCourse,
): Record<"labs" | "reference" | "answers", Chapter[]> {
  const read = (source: string, path: string, handout?: Handout): Chapter[] => {
    const file = find(course, source);
    if (!file) return [];
    const markdown = readText(file, MAX_BYTES);
    return [{ source, markdown, title: titleOf(file, markdown), path, handout }];
  };
  const labs = course.handouts.flatMap((handout) => {
    const source = `labs/${handout.id}/README.md`;
    if (!find(course, source)) throw new InputError(`lab ${handout.id} needs a handout, ${source}`);
    return read(source, `site/${handoutPage(handout.id)}`, handout);
  });
  const linked = labs
    .flatMap((chapter) => linksOf(chapter.markdown).map((href) => sourceOf(href, chapter)))
    .flatMap((source) => /^docs\/([\w-]+)\.md$/.exec(source)?.[1] ?? []);
  const reference = [...new Set([...REFERENCE, ...linked])].flatMap((name) =>
    read(`docs/${name}.md`, `site/reference/${name}.html`),
  );
  const answers = course.handouts.flatMap((handout) => {
    const source = `solutions/${handout.id}/answers.md`;
    // Dragonet's answers do not fit a handout that the course has replaced.
    if (rootOf(course, source) > rootOf(course, `labs/${handout.id}/README.md`)) return [];
    return read(source, `staff/answers/${handout.id}.html`, handout);
  });
  return { labs, reference, answers };
}

/** Null for a file that exists but has no page, such as the handout of a lab that is not set. */
export function resolveLink(
  href: string,
  from: Chapter,
  pages: Chapter[],
  course: SiteCourse,
): string | null {
  const source = sourceOf(href, from);
  const target = pages.find((chapter) => chapter.source === source);
  const fragment = /#.*/.exec(href)?.[0] ?? "";
  if (target) return posix.relative(posix.dirname(from.path), target.path) + fragment;
  if (find(course, source)) return null;
  throw new InputError(`${from.source} links to ${href}, which does not exist`);
}

/** An image goes into its page, which so needs no other file and no other host. */
export function embedImage(href: string, from: Chapter, course: SiteCourse): string {
  const file = find(course, sourceOf(href, from));
  const type = IMAGES.get(extname(href).toLowerCase());
  if (file && type && statSync(file).size <= MAX_BYTES) {
    return `data:${type};base64,${readFileSync(file, "base64")}`;
  }
  const rule = `a file in the course, of at most 2 MiB, ending in one of ${[...IMAGES.keys()].join(" ")}`;
  throw new InputError(`${from.source} shows the image ${href}, which must be ${rule}`);
}

function sourceOf(href: string, from: Chapter): string {
  return posix.join(posix.dirname(from.source), href.replace(/#.*/, "").replaceAll("%20", " "));
}

function rootOf({ roots }: SiteCourse, source: string): number {
  return roots.findIndex((root) => existsSync(join(root, source)));
}

function find({ roots }: SiteCourse, source: string): string | undefined {
  return roots.map((root) => join(root, source)).find((path) => existsSync(path));
}
