// Markdown to HTML. A page reads the same in the repository and on the site: links name `.md`
// files, and whatever is computed at build time is asked for in a comment, `<!-- like: this -->`.

import { InputError } from "@dragonet/harness/files";
import hljs from "highlight.js/lib/core";
import bash from "highlight.js/lib/languages/bash";
import c from "highlight.js/lib/languages/c";
import json from "highlight.js/lib/languages/json";
import mipsasm from "highlight.js/lib/languages/mipsasm";
import typescript from "highlight.js/lib/languages/typescript";
import markdownIt from "markdown-it";
import anchor from "markdown-it-anchor";
import type { Link } from "./layout.tsx";

for (const [name, language] of Object.entries({ bash, c, json, mipsasm, typescript })) {
  hljs.registerLanguage(name, language);
}
hljs.registerAliases("asm", { languageName: "mipsasm" });

export interface Document {
  html: string;
  sections: Link[];
}

export interface Resolvers {
  /** Where a relative link points on the site. */
  link(href: string): string;
  /** The HTML that a directive stands for. */
  directive(text: string): string;
}

/** Empty if the language is unknown. */
export function highlight(text: string, language: string): string {
  return hljs.getLanguage(language) ? hljs.highlight(text, { language }).value : "";
}

export function titleOf(path: string, text: string): string {
  const title = /^# (.+)$/m.exec(text)?.[1];
  if (!title) throw new InputError(`${path} needs a first heading, "# Title"`);
  return title.trim();
}

/** As GitHub makes them, so that a link to a section works in both places. */
function slugify(heading: string): string {
  return heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}

export function renderMarkdown(text: string, resolvers: Resolvers): Document {
  const sections: Link[] = [];
  const markdown = markdownIt({ html: true, highlight }).use(anchor, {
    slugify,
    tabIndex: false,
    callback: (token: { tag: string }, { slug, title }: { slug: string; title: string }) => {
      if (token.tag === "h2") sections.push({ href: `#${slug}`, text: title });
    },
  });
  const { rules } = markdown.renderer;
  // A directive is the only HTML that counts. Anything else, such as `Set<string>`, is text.
  const html = (content = ""): string => {
    const directive = /^<!--\s*(.*?)\s*-->\s*$/.exec(content)?.[1];
    return directive ? resolvers.directive(directive) : markdown.utils.escapeHtml(content);
  };
  rules.html_block = (tokens, index) => html(tokens[index]?.content);
  rules.html_inline = rules.html_block;
  rules.table_open = () => '<div class="scroll"><table>';
  rules.table_close = () => "</table></div>";
  rules.link_open = (tokens, index, options, _env, renderer) => {
    const href = String(tokens[index]?.attrGet("href"));
    if (!/^([a-z]+:|#)/i.test(href)) tokens[index]?.attrSet("href", resolvers.link(href));
    return renderer.renderToken(tokens, index, options);
  };
  return { html: markdown.render(text), sections };
}
