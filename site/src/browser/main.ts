// The one script of the book's pages. Only a sealed report needs it to be read.

import { startTheme } from "@dragonet/playground/theme";
import { offerCopying } from "./copy.ts";
import { openReport } from "./report.ts";
import { offerSearch } from "./search.tsx";

startTheme();
addEventListener("DOMContentLoaded", () => {
  const button = document.querySelector<HTMLElement>(".open-search");
  if (button) offerSearch(button);
  const sealed = document.querySelector<HTMLElement>("[data-sealed]");
  if (sealed) void openReport(sealed).then(() => offerCopying(sealed));
  else offerCopying(document);
  const contents = document.querySelector(".contents");
  const current = contents?.querySelector<HTMLElement>("[aria-current]");
  if (contents && current) contents.scrollTop = current.offsetTop - contents.clientHeight / 2;
});
