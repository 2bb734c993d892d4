// The document round every page, the site's and the playground's.

import type { ComponentChildren } from "preact";
import { renderToString } from "preact-render-to-string";

export interface Link {
  href: string;
  text: string;
}

interface DocumentProps {
  title: string;
  home: Link;
  style: string;
  script: string;
  /** Whether the page may start workers, and WebAssembly in them. */
  workers?: boolean;
  /** For the right of the masthead. */
  tools?: ComponentChildren;
  children: ComponentChildren;
}

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="#a3341f"/><path fill="#fff" d="M5 24C7 14 14 7 27 6c-3 3-4 6-3 9-3 0-5 2-5 5-3-1-6 1-7 4-2-1-5-1-7 0z"/></svg>',
)}`;

/** Text from a student or a program can never run or load anything, even if escaping failed. */
const POLICY =
  "default-src 'none'; base-uri 'none'; form-action 'none'; " +
  "style-src 'self' 'unsafe-inline'; img-src 'self' data:; script-src 'self'";
const WORKER_POLICY = `${POLICY} 'wasm-unsafe-eval'; worker-src blob:`;

export function renderDocument(props: DocumentProps): string {
  const { title, home, style, script, workers, tools, children } = props;
  const page = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content={workers ? WORKER_POLICY : POLICY} />
        <title>{title === home.text ? title : `${title} · ${home.text}`}</title>
        <link rel="icon" href={ICON} />
        <link rel="stylesheet" href={style} />
        <script src={script} />
      </head>
      <body>
        <header class="masthead">
          <a class="home" href={home.href}>
            <img src={ICON} alt="" width="26" height="26" />
            <span>{home.text}</span>
          </a>
          {tools}
          <button type="button" class="theme" aria-label="Switch between light and dark" hidden />
        </header>
        {children}
      </body>
    </html>
  );
  return `<!doctype html>\n${renderToString(page)}\n`;
}
