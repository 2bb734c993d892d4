// The book: home, a handout for each lab, the reference, search and the playground. Also the
// staff's answers to the exercises, which are written as handouts are.

import { InputError } from "@dragonet/harness/files";
import { buildPlayground, bundleForBrowser, workbenchPage } from "@dragonet/playground";
import type { Link } from "@dragonet/playground/shell";
import { instance, type Viz } from "@viz-js/viz";
import { renderToString } from "preact-render-to-string";
import {
  type Chapter,
  embedImage,
  readChapters,
  resolveLink,
  type SiteCourse,
} from "./chapters.ts";
import { Markup, type Section, type Write, writePage } from "./layout.tsx";
import { type Document, renderMarkdown } from "./markdown.ts";
import { AnswersIndex, LabFacts, Turn } from "./pages/chapter.tsx";
import { HandoutFigure, PartsTable } from "./pages/figures.tsx";
import { Home } from "./pages/home.tsx";
import type { Passage } from "./passage.ts";
import { leaderboardsOf } from "./reports/leaderboard.tsx";

export async function renderCourse(course: SiteCourse, write: Write): Promise<void> {
  const { labs, reference, answers } = readChapters(course);
  const book = [...labs, ...reference];
  const navigation = navigationOf(course, labs, reference);
  const viz = await instance();

  const passages = book.flatMap((chapter, index): Passage[] => {
    const { path, title, handout } = chapter;
    const document = render(chapter, book, course, viz);
    const [previous, next] = [book[index - 1], book[index + 1]].map((each) => each && linkTo(each));
    const children = (
      <>
        <h1>{title}</h1>
        {handout && <LabFacts handout={handout} timeZone={course.timeZone} />}
        <Markup html={document.html} />
        <Turn previous={previous} next={next} />
      </>
    );
    const headings = document.sections.filter(({ level }) => level === 2);
    const outline = headings.map(({ anchor, heading }) => ({ href: `#${anchor}`, text: heading }));
    writePage(write, { course: course.title, path, title, navigation, outline, children });
    return document.sections.map(({ anchor, heading, text }) => {
      return { href: linkTo(chapter).href + (anchor && `#${anchor}`), page: title, heading, text };
    });
  });
  const home = { path: "site/index.html", title: course.title, children: <Home course={course} /> };
  writePage(write, { course: course.title, navigation, ...home });

  writeAnswers(course, answers, book, viz, write);
  await Promise.all([writeAssets(course, passages, write), writePlayground(course, write)]);
}

function writeAnswers(
  course: SiteCourse,
  answers: Chapter[],
  book: Chapter[],
  viz: Viz,
  write: Write,
): void {
  for (const chapter of answers) {
    const { path, title } = chapter;
    const { html } = render(chapter, [...book, ...answers], course, viz);
    const children = (
      <article>
        <h1>{title}</h1>
        <Markup html={html} />
      </article>
    );
    writePage(write, { course: course.title, path, title, children });
  }
  const index = {
    path: "staff/answers/index.html",
    title: "Answers",
    children: <AnswersIndex answers={answers} />,
  };
  writePage(write, { course: course.title, ...index });
}

function linkTo({ path, title }: Chapter): Link {
  return { href: path.slice("site/".length), text: title };
}

function navigationOf({ handouts }: SiteCourse, labs: Chapter[], reference: Chapter[]): Section[] {
  const workbenches = handouts.flatMap(({ id, workbench }) =>
    workbench ? { href: `playground/${workbenchPage(id)}`, text: workbench.title } : [],
  );
  const front = [
    { href: "index.html", text: "Schedule" },
    { href: "playground/index.html", text: "Playground" },
  ];
  return [
    { title: "Course", links: [...front, ...workbenches, ...handouts.flatMap(leaderboardsOf)] },
    { title: "Labs", links: labs.map(linkTo) },
    { title: "Reference", links: reference.map(linkTo) },
  ];
}

function render(chapter: Chapter, pages: Chapter[], course: SiteCourse, viz: Viz): Document {
  return renderMarkdown(chapter.markdown, {
    link: (href) => resolveLink(href, chapter, pages, course),
    image: (href) => embedImage(href, chapter, course),
    directive: (text) => expandDirective(text, chapter, viz),
  });
}

/** Any other comment is only a comment. */
function expandDirective(text: string, { source, handout }: Chapter, viz: Viz): string {
  if (text === "parts" && handout) return renderToString(<PartsTable handout={handout} />);
  const name = /^figure:\s*(.*)$/.exec(text)?.[1];
  if (name === undefined) return "";
  const figure = new Map(Object.entries(handout?.figures ?? {})).get(name)?.();
  if (!figure) throw new InputError(`${source} asks for figure "${name}", which staff.ts lacks`);
  return renderToString(<HandoutFigure figure={figure} viz={viz} />);
}

async function writeAssets({ root }: SiteCourse, passages: Passage[], write: Write): Promise<void> {
  const style = bundleForBrowser(root, '@import "./site/assets/site.css";', { loader: "css" });
  const script = bundleForBrowser(root, 'import "./site/src/browser/main.ts";', { minify: true });
  const [css, js] = await Promise.all([style, script]);
  write("site/assets/site.css", css);
  write("site/assets/site.js", js);
  // A script, since a page that is opened from a file cannot fetch.
  const text = JSON.stringify(JSON.stringify(passages));
  write("site/assets/passages.js", `document.currentScript.dataset.text = ${text};\n`);
}

async function writePlayground({ root, title, handouts }: SiteCourse, write: Write): Promise<void> {
  const files = await buildPlayground({
    root,
    home: { text: title, href: "../index.html" },
    stages: handouts.flatMap(({ id, reference }) =>
      reference ? { lab: id, source: reference } : [],
    ),
    workbenches: handouts.flatMap(({ id, workbench }) =>
      workbench ? { lab: id, ...workbench } : [],
    ),
  });
  for (const [name, text] of files) write(`site/playground/${name}`, text);
}
