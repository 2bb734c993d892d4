// Markdown to HTML. A page reads the same in the repository and on the site: links name `.md`
// files, and whatever is computed at build time is asked for in a comment, `<!-- like: this -->`.

import { InputError } from "@dragonet/harness/files";
import { anchorOf } from "@dragonet/harness/hints";
import markdownIt from "markdown-it";
import anchor from "markdown-it-anchor";
import { codeBlock } from "./highlight.ts";

type Markdown = ReturnType<typeof markdownIt>;
type Token = ReturnType<Markdown["parse"]>[number];

export interface Document {
  /** All but the title. */
  html: string;
  /** The first is what comes before any heading, and has no anchor. */
  sections: { level: number; anchor: string; heading: string; text: string }[];
}

interface Resolvers {
  /** Where a relative link points on the site. Null leaves its words as plain text. */
  link(href: string): string | null;
  image(href: string): string;
  /** The HTML that a directive stands for. */
  directive(text: string): string;
}

const TITLE = /^\uFEFF?# (.+)$/m;

export function titleOf(path: string, text: string): string {
  const title = TITLE.exec(text)?.[1];
  if (!title) throw new InputError(`${path} needs a first heading, "# Title"`);
  return title.trim().replaceAll("`", "");
}

export function linksOf(text: string): string[] {
  return markdownIt()
    .parse(text, {})
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => (token.type === "link_open" ? String(token.attrGet("href")) : []));
}

export function renderMarkdown(text: string, resolvers: Resolvers): Document {
  const markdown = markdownIt({ html: true }).use(anchor, {
    slugify: anchorOf,
    tabIndex: false,
    permalink: anchor.permalink.headerLink(),
  });
  setRules(markdown, resolvers);
  const tokens = markdown.parse(text.replace(TITLE, ""), {});
  for (const { children } of tokens) resolveLinks(children ?? [], resolvers);
  return {
    html: markdown.renderer.render(tokens, markdown.options, {}),
    sections: sectionsOf(tokens),
  };
}

function setRules({ renderer: { rules }, utils }: Markdown, resolvers: Resolvers): void {
  // A directive is the only HTML that counts. Anything else, such as `Set<string>`, is text.
  rules.html_block = (tokens, index) => {
    const content = tokens[index]?.content ?? "";
    const directive = /^<!--\s*(.*?)\s*-->\s*$/s.exec(content)?.[1];
    return directive === undefined ? utils.escapeHtml(content) : resolvers.directive(directive);
  };
  rules.html_inline = rules.html_block;
  rules.fence = (tokens, index) =>
    codeBlock(tokens[index]?.content ?? "", tokens[index]?.info.trim() ?? "");
  rules.code_block = rules.fence;
  rules.table_open = () => '<div class="scroll" tabindex="0"><table>';
  rules.table_close = () => "</table></div>";
}

function resolveLinks(tokens: Token[], resolvers: Resolvers): void {
  let unlinked = false;
  for (const token of tokens) {
    if (token.type === "image") token.attrSet("src", resolvers.image(String(token.attrGet("src"))));
    if (token.type === "link_open") {
      const written = String(token.attrGet("href"));
      const href = /^([a-z]+:|#)/i.test(written) ? written : resolvers.link(written);
      unlinked = href === null;
      if (href !== null) token.attrSet("href", href);
    }
    if (token.tag === "a") token.hidden = unlinked;
  }
}

function sectionsOf(tokens: Token[]): Document["sections"] {
  let section = { level: 1, anchor: "", heading: "", text: "" };
  const sections = [section];
  tokens.forEach((token, index) => {
    if (token.type === "heading_open") {
      const level = Number(token.tag.slice(1));
      section = { level, anchor: String(token.attrGet("id")), heading: "", text: "" };
      sections.push(section);
    } else if (tokens[index - 1]?.type === "heading_open") section.heading = plainText(token);
    else if (["inline", "fence"].includes(token.type)) section.text += `${plainText(token)} `;
  });
  return sections;
}

function plainText({ type, content, children }: Token): string {
  if (type === "softbreak") return " ";
  return children ? children.map(plainText).join("") : content.replace(/\s+/g, " ");
}
