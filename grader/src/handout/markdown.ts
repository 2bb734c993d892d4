// A handout's Markdown as a kit has it. The site fills in `<!-- parts -->` and each figure, and
// this does the same for a student who reads the file in an editor.

import { KIT_PATHS } from "@dragonet/cli/kit";
import { anchorOf } from "@dragonet/harness/hints";
import type { Figure } from "@dragonet/harness/lab";
import type { SiteCourse } from "@dragonet/site";

type Handout = Pick<SiteCourse["handouts"][number], "id" | "lab" | "figures">;

/** A fenced block is matched whole, so that nothing inside it is taken for a heading or a directive. */
const PIECE = /^(`{3,})[\s\S]*?^\1|^#+ (.+)$|^<!--\s*(.*?)\s*-->$/gm;

export function fillIn(markdown: string, { id, lab, figures }: Handout): string {
  const byName = new Map(Object.entries(figures));
  let section = "";
  return markdown.replace(PIECE, (piece, _fence, heading?: string, directive?: string) => {
    if (heading) section = anchorOf(heading);
    if (directive === "parts") {
      const rows = lab.parts.map((part) => [part.id, part.title, part.export, String(part.points)]);
      return table(["Part", "What you write", "Export", "Points"], rows);
    }
    const figure = byName.get(/^figure:\s*(.*)$/.exec(directive ?? "")?.[1] ?? "")?.();
    if (!figure) return piece;
    const page = `../../${KIT_PATHS.handouts}/labs/${id}.html#${section}`;
    return `${bodyOf(figure, page)}\n\nFigure: ${figure.caption}`;
  });
}

function bodyOf(figure: Figure, page: string): string {
  switch (figure.kind) {
    case "graph":
      return `[This figure is a drawing: see it in your browser.](${page})`;
    case "table":
      return table(figure.header, figure.rows);
    case "code":
      return `\`\`\`${figure.language}\n${figure.text.trimEnd()}\n\`\`\``;
  }
}

function table(header: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replace(/[\\|*_<`$]/g, "\\$&")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}
