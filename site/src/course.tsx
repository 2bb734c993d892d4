// The public pages: home, a handout for each lab, and the reference.

import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { InputError, readText } from "@dragonet/harness/files";
import type { Lab, Staff } from "@dragonet/harness/lab";
import { instance, type Viz } from "@viz-js/viz";
import { renderToString } from "preact-render-to-string";
import { type Link, Markup, type Section, siteRoot, type Write, writePage } from "./layout.tsx";
import { renderMarkdown, titleOf } from "./markdown.ts";
import { FigureView, PartsTable } from "./pages/figures.tsx";
import { Home } from "./pages/home.tsx";

export interface Handout {
  id: string;
  lab: Lab;
  figures: Staff["figures"];
}

interface Chapter {
  /** The Markdown file, from the root of the course. */
  source: string;
  markdown: string;
  link: Link;
  handout?: Handout;
}

/** The pages of `docs/` that are for students. */
const REFERENCE = ["marking", "language", "diagnostics", "library", "tac", "mips"];
const ASSETS = ["site.css", "icon.svg"];
const MAX_PAGE_BYTES = 2 ** 20;

export async function renderCourse(root: string, handouts: Handout[], write: Write): Promise<void> {
  const labs = handouts.map((handout) => ({
    ...readChapter(root, `labs/${handout.id}/README.md`, `labs/${handout.id}.html`),
    handout,
  }));
  const reference = REFERENCE.map((name) => readChapter(root, `docs/${name}.md`, `${name}.html`));
  const navigation = [
    { title: "Labs", links: labs.map(({ link }) => link) },
    { title: "Reference", links: reference.map(({ link }) => link) },
  ];
  const viz = await instance();
  const chapters = [...labs, ...reference];
  for (const chapter of chapters) writeChapter(chapter, chapters, navigation, viz, write);
  const children = <Home handouts={handouts} />;
  writePage(write, { path: "site/index.html", title: "Build a C compiler", navigation, children });
  for (const name of ASSETS) {
    write(`site/assets/${name}`, readFileSync(join(root, "site/assets", name), "utf8"));
  }
}

function readChapter(root: string, source: string, href: string): Chapter {
  const markdown = readText(join(root, source), MAX_PAGE_BYTES);
  return { source, markdown, link: { href, text: titleOf(source, markdown) } };
}

function writeChapter(
  chapter: Chapter,
  chapters: Chapter[],
  navigation: Section[],
  viz: Viz,
  write: Write,
): void {
  const path = `site/${chapter.link.href}`;
  const { html, sections } = renderMarkdown(chapter.markdown, {
    link: (href) => siteRoot(path) + resolveLink(href, chapter, chapters),
    directive: (text) => expandDirective(text, chapter, viz),
  });
  writePage(write, {
    path,
    title: chapter.link.text,
    navigation: [...navigation, { title: "On this page", links: sections }],
    children: <Markup html={html} />,
  });
}

function resolveLink(href: string, from: Chapter, chapters: Chapter[]): string {
  const [file = "", fragment] = href.split("#");
  const source = posix.join(posix.dirname(from.source), file);
  const target = chapters.find((chapter) => chapter.source === source);
  if (!target) throw new InputError(`${from.source} links to ${href}, which is not on the site`);
  return target.link.href + (fragment ? `#${fragment}` : "");
}

/** Any other comment is only a comment. */
function expandDirective(text: string, { source, handout }: Chapter, viz: Viz): string {
  if (text === "parts" && handout) return renderToString(<PartsTable lab={handout.lab} />);
  const name = /^figure:\s*(.*)$/.exec(text)?.[1];
  if (name === undefined) return "";
  const figure = handout?.figures[name]?.();
  if (!figure) throw new InputError(`${source} asks for figure "${name}", which staff.ts lacks`);
  return renderToString(<FigureView figure={figure} viz={viz} />);
}
