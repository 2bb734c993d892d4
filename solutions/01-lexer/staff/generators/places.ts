/** The `// places:` line for these offsets, found by cutting the text at its line endings. */
export function placesLine(text: string, offsets: number[]): string {
  const places = offsets.map((offset) => {
    // Between a return and its line feed, the line has not ended yet.
    const before = text.replaceAll("\r\n", " \n").slice(0, offset);
    const lines = before.split(/[\r\n]/);
    return `${lines.length}:${(lines.at(-1) ?? "").length + 1}`;
  });
  return `// places: ${places.join(" ")}`;
}
