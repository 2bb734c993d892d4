import { render } from "preact";
import { startTheme } from "../theme.ts";
import { Playground } from "./playground.tsx";
import { Runner } from "./runner.ts";
import { Workbench } from "./workbench.tsx";

startTheme();
// The page itself only ever replaces its address, so this is a link that someone pasted.
addEventListener("hashchange", () => location.reload());
addEventListener("DOMContentLoaded", () => {
  const main = document.querySelector("main");
  if (!main) return;
  const lab = main.dataset.workbench;
  main.replaceChildren();
  render(lab ? <Workbench runner={new Runner(`${lab}.js`)} /> : <Playground />, main);
});
