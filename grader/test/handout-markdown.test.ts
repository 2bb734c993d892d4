import { expect, test } from "vitest";
import { fillIn } from "../src/handout/markdown.ts";

const handout = {
  id: "20-toy",
  lab: { parts: [{ id: "one", title: "The first", export: "first", points: 100 }] },
  figures: {
    cells: () => ({ kind: "table", caption: "Cells.", header: ["A"], rows: [["a || *b"]] }),
    text: () => ({ kind: "code", caption: "Text.", language: "c", text: "int $&;\n" }),
    picture: () => ({ kind: "graph", caption: "A picture.", dot: "digraph {}" }),
  },
};

test.each([
  ["<!-- parts -->", "| one | The first | first | 100 |"],
  ["<!-- figure: cells -->", "| A |\n| --- |\n| a \\|\\| \\*b |\n\nFigure: Cells."],
  ["<!-- figure: text -->", "```c\nint $&;\n```\n\nFigure: Text."],
  [
    "## The idea\n\n```sh\n# no heading\n```\n\n<!-- figure: picture -->",
    "(../../handouts/labs/20-toy.html#the-idea)",
  ],
])("a kit's Markdown has %j filled in", (markdown, filled) => {
  expect(fillIn(markdown, handout)).toContain(filled);
});

test("a plain comment, and a directive in a listing, stay as they are", () => {
  const markdown = "<!-- a note -->\n\n```md\n<!-- parts -->\n```\n";
  expect(fillIn(markdown, handout)).toBe(markdown);
});
