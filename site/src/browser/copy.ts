// The buttons that copy a counterexample's file.

export function offerCopying(within: ParentNode): void {
  for (const section of within.querySelectorAll(".counterexample")) {
    const button = section.querySelector<HTMLElement>(".copy");
    const text = section.querySelector(".saved");
    if (!button || !text) continue;
    button.hidden = false;
    button.addEventListener("click", async () => {
      button.textContent = (await copy(text)) ? "Copied" : "Selected below: copy it from there";
    });
  }
}

/** A browser may refuse a page its clipboard, and the text is then shown and selected instead. */
async function copy(text: Element): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text.textContent);
    return true;
  } catch {
    text.closest("details")?.setAttribute("open", "");
    getSelection()?.selectAllChildren(text);
    return false;
  }
}
