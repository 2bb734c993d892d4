const WIDTH = 100;

/** A line of the source with a caret under a place in it. A long line is cut to fit. */
export function excerpt(source: string, line: number, column: number, length = 1): string {
  const text = source.split(/\r\n|\r|\n/, line)[line - 1] ?? "";
  const from = column > WIDTH - 20 && text.length > WIDTH ? column - 1 - WIDTH / 2 : 0;
  const before = (from > 0 ? "..." : "") + text.slice(from, column - 1);
  const rest = text.slice(column - 1, from + WIDTH);
  const after = text.length > from + WIDTH ? "..." : "";
  // Keeping the tabs keeps the caret in line, however wide a tab is shown.
  const indent = before.replace(/[^\t]/gu, " ");
  const underline = "^".padEnd(Math.min(length, rest.length), "~");
  return `${before}${rest}${after}\n${indent}${underline}`;
}
