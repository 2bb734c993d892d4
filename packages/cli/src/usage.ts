import { InvalidArgumentError } from "commander";

/** The command line is at fault. The exit status is 2. */
export class UsageError extends Error {}

/** The labs that a comma-separated list names, each as `02-parser`, `parser`, `02` or `2`. */
export function selectLabs(known: string[], list: string | undefined): string[] {
  if (list === undefined) return known;
  const chosen = list.split(",").map((word) => {
    const name = word
      .trim()
      .toLowerCase()
      .replace(/^labs[\\/]|[\\/]$/g, "");
    const exact = known.find((id) => id.toLowerCase() === name);
    const [lab, another] = exact ? [exact] : known.filter((id) => shortNames(id).includes(name));
    if (!lab) throw new UsageError(`there is no lab "${word}": the labs are ${known.join(", ")}`);
    if (another)
      throw new UsageError(`"${word}" could be ${lab} or ${another}: give its whole name`);
    return lab;
  });
  return known.filter((id) => chosen.includes(id));
}

function shortNames(id: string): string[] {
  const [, number, rest] = /^(\d+)-(.*)$/.exec(id.toLowerCase()) ?? [];
  return number && rest ? [rest, number, String(Number(number))] : [];
}

/** Reads a flag's value as a whole number in a range. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}
