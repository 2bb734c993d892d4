// The frame round every page. All links are relative, so the site works from any folder or server.

import { type Link, renderDocument } from "@dragonet/playground/shell";
import type { ComponentChildren, JSX } from "preact";

/** Writes one file, by its path from the output folder. */
export type Write = (path: string, content: string) => void;

export interface Section {
  title: string;
  /** From the root of the site. */
  links: Link[];
}

interface PageProps {
  /** The course's title. */
  course?: string;
  /** From the output folder: `site/labs/01-lexer.html`. */
  path: string;
  title: string;
  navigation?: Section[];
  /** The page's own sections. */
  outline?: Link[];
  children: ComponentChildren;
}

/** The way from a page to the root of the site. */
export function siteRoot(path: string): string {
  const depth = path.split("/").length - 1;
  return path.startsWith("site/") ? "../".repeat(depth - 1) : `${"../".repeat(depth)}site/`;
}

export function writePage(write: Write, props: PageProps): void {
  const { course = "Dragonet", path, title, navigation, children } = props;
  const root = siteRoot(path);
  const page = renderDocument({
    title,
    home: { href: `${root}index.html`, text: course },
    style: `${root}assets/site.css`,
    script: `${root}assets/site.js`,
    tools: <Tools {...props} />,
    children: (
      <div class={navigation ? "book" : "sheet"}>
        <main>{children}</main>
        {navigation && <Navigation {...props} />}
      </div>
    ),
  });
  write(path, page);
}

function Tools({ path, navigation }: PageProps): JSX.Element {
  if (path.startsWith("staff/")) {
    return (
      <>
        <a href={`${siteRoot(path)}../staff/answers/index.html`}>Answers</a>
        <span class="badge bad">Staff only</span>
      </>
    );
  }
  return (
    <>
      <button type="button" class="open-search" data-root={siteRoot(path)} hidden>
        Search
      </button>
      {navigation && (
        <a class="to-contents" href="#book-contents">
          Contents
        </a>
      )}
    </>
  );
}

function Navigation({ navigation = [], outline = [], path }: PageProps): JSX.Element {
  const entry = ({ href, text }: Link): JSX.Element => {
    const current = path === `site/${href}`;
    return (
      <li key={href}>
        <a
          href={href.startsWith("#") ? href : siteRoot(path) + href}
          aria-current={current ? "page" : undefined}
        >
          {text}
        </a>
        {current && outline.length > 0 && <ul>{outline.map(entry)}</ul>}
      </li>
    );
  };
  return (
    <nav class="contents" id="book-contents" aria-label="Contents">
      {navigation.map(({ title, links }) => (
        <section key={title}>
          <h2>{title}</h2>
          <ul>{links.map(entry)}</ul>
        </section>
      ))}
    </nav>
  );
}

/** For markup that the site's own renderers made from the course's files, never a student's. */
export function Markup({ html }: { html: string }): JSX.Element {
  return <div dangerouslySetInnerHTML={{ __html: html }} />;
}
