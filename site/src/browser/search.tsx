// Search, in a dialog. The passages are loaded, and indexed, when it is first opened.

import MiniSearch, { type SearchResult } from "minisearch";
import { type JSX, render } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Passage } from "../passage.ts";

const MAX_RESULTS = 12;
const [BEFORE, AFTER] = [50, 130];

export function offerSearch(button: HTMLElement): void {
  const dialog = document.body.appendChild(document.createElement("dialog"));
  dialog.setAttribute("aria-label", "Search");
  dialog.onclick = ({ target }): void => {
    if (target === dialog || (target instanceof Element && target.closest("a"))) dialog.close();
  };
  button.hidden = false;
  button.onclick = (): void => {
    render(<Search root={button.dataset.root ?? ""} />, dialog);
    dialog.showModal();
  };
  addEventListener("keydown", (event) => {
    if (event.key !== "/" || dialog.open) return;
    event.preventDefault();
    button.click();
  });
}

function loadIndex(root: string, onLoad: (index: MiniSearch<Passage>) => void): void {
  const script = Object.assign(document.createElement("script"), {
    src: `${root}assets/passages.js`,
  });
  script.onload = (): void => {
    const index = new MiniSearch<Passage>({
      idField: "href",
      fields: ["page", "heading", "text"],
      storeFields: ["page", "heading", "text"],
      searchOptions: { boost: { heading: 3 }, prefix: true, fuzzy: 0.15, combineWith: "AND" },
    });
    index.addAll(JSON.parse(script.dataset.text ?? "[]"));
    onLoad(index);
  };
  document.head.append(script);
}

function Search({ root }: { root: string }): JSX.Element {
  const [index, setIndex] = useState<MiniSearch<Passage>>();
  const [query, setQuery] = useState("");
  useEffect(() => loadIndex(root, setIndex), [root]);
  const results = index?.search(query).slice(0, MAX_RESULTS) ?? [];
  const onKeyDown = ({ key, currentTarget }: JSX.TargetedKeyboardEvent<HTMLElement>): void => {
    if (key === "Enter") currentTarget.parentElement?.querySelector("a")?.click();
  };
  return (
    <div class="search">
      <input
        type="search"
        aria-label="Search the handouts and the reference"
        placeholder="Search the handouts and the reference"
        onInput={(event) => setQuery(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <p role="status">
        {query.trim() && results.length === 0 && (index ? "Nothing matches." : "Loading…")}
      </p>
      {results.map((result) => (
        <a key={result.id} href={root + result.id}>
          <strong>{result.heading || result.page}</strong>{" "}
          <small>{result.heading && result.page}</small>
          <Excerpt result={result} />
        </a>
      ))}
    </div>
  );
}

/** The text round the first word that matched. */
function Excerpt({ result: { text, terms } }: { result: SearchResult }): JSX.Element {
  const escaped = terms.map((term) => term.replace(/[$^*+?.()|[\]{}\\]/g, "\\$&"));
  const pattern = new RegExp(`\\b(${escaped.join("|")})\\b`, "i");
  const whole = String(text);
  const start = whole.lastIndexOf(" ", whole.search(pattern) - BEFORE) + 1;
  const pieces = whole.slice(start, whole.lastIndexOf(" ", start + BEFORE + AFTER)).split(pattern);
  return (
    <span>
      {start > 0 && "…"}
      {pieces.map((piece, index) => (index % 2 === 1 ? <mark key={index}>{piece}</mark> : piece))}…
    </span>
  );
}
