/** Deeper lines carry their depth as a number, so that the text stays linear in size. */
const MAX_INDENT = 40;

export function outlineLine(depth: number, text: string): string {
  const indent = "  ".repeat(Math.min(depth, MAX_INDENT));
  return `${indent}${depth > MAX_INDENT ? `(${depth}) ` : ""}${text}\n`;
}
