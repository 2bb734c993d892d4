// The frame round every page. All links are relative, so the site works from any folder or server.

import type { ComponentChildren, JSX } from "preact";
import { renderToString } from "preact-render-to-string";

/** Writes one file, by its path from the output folder. */
export type Write = (path: string, content: string) => void;

export interface Link {
  /** From the root of the site. */
  href: string;
  text: string;
}

export interface Section {
  title: string;
  links: Link[];
}

interface PageProps {
  /** From the output folder: `site/labs/01-lexer.html`. */
  path: string;
  title: string;
  navigation?: Section[];
  script?: string;
  children: ComponentChildren;
}

/** Text from a student or a program can never run or load anything, even if escaping failed. */
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:";

/** The way from a page to the root of the site. */
export function siteRoot(path: string): string {
  const depth = path.split("/").length - 1;
  return path.startsWith("site/") ? "../".repeat(depth - 1) : `${"../".repeat(depth)}site/`;
}

export function writePage(write: Write, props: PageProps): void {
  write(props.path, `<!doctype html>\n${renderToString(<Page {...props} />)}\n`);
}

function Page({ path, title, navigation, script, children }: PageProps): JSX.Element {
  const root = siteRoot(path);
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content={POLICY} />
        <title>{`${title} · Dragonet`}</title>
        <link rel="icon" href={`${root}assets/icon.svg`} />
        <link rel="stylesheet" href={`${root}assets/site.css`} />
        {script && <script defer src={`${root}assets/${script}`} />}
      </head>
      <body>
        <header class="masthead">
          <a href={`${root}index.html`}>
            <img src={`${root}assets/icon.svg`} alt="" width="24" height="24" />
            Dragonet
          </a>
          {path.startsWith("staff/") && <span class="badge bad">Staff only: do not publish</span>}
          {navigation && (
            <a class="to-contents" href="#contents">
              Contents
            </a>
          )}
        </header>
        <div class={navigation ? "book" : "sheet"}>
          <main>{children}</main>
          {navigation && <Navigation sections={navigation} path={path} />}
        </div>
      </body>
    </html>
  );
}

function Navigation({ sections, path }: { sections: Section[]; path: string }): JSX.Element {
  return (
    <nav id="contents" aria-label="Contents">
      {sections.map(({ title, links }) => (
        <section key={title}>
          <h2>{title}</h2>
          <ul>
            {links.map(({ href, text }) => (
              <li key={href}>
                <a
                  href={href.startsWith("#") ? href : siteRoot(path) + href}
                  aria-current={path === `site/${href}` ? "page" : undefined}
                >
                  {text}
                </a>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </nav>
  );
}

/** A table that scrolls sideways on a narrow screen, and leaves the page as it is. */
export function Table(props: { header: string[]; children: ComponentChildren }): JSX.Element {
  return (
    <div class="scroll">
      <table>
        <thead>
          <tr>
            {props.header.map((text) => (text ? <th key={text}>{text}</th> : <td key={text} />))}
          </tr>
        </thead>
        <tbody>{props.children}</tbody>
      </table>
    </div>
  );
}

/** For markup that the site's own renderers made from the course's files, never a student's. */
export function Markup({ html }: { html: string }): JSX.Element {
  return <div dangerouslySetInnerHTML={{ __html: html }} />;
}
