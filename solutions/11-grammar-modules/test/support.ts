import { readFileSync } from "node:fs";

export function caseText(name) {
  const url = new URL(`../../../labs/11-grammar-modules/cases/${name}.grammar`, import.meta.url);
  return readFileSync(url, "utf8");
}

/** Every list of these items, up to a length. */
export function allInputs(items, length) {
  const inputs = [[]];
  for (const input of inputs) {
    if (input.length < length) for (const item of items) inputs.push([...input, item]);
  }
  return inputs;
}
