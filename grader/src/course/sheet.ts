// CSV as spreadsheets save it: any common encoding and separator, a title above the header, blank rows.

import { InputError, messageOf, readText } from "@dragonet/harness/files";
import { parse } from "csv-parse/sync";

export interface Sheet {
  path: string;
  delimiter: string;
  header: string[];
  /** Every row below the header that is not blank. */
  rows: Row[];
}

export interface Row {
  line: number;
  cells: string[];
}

const MAX_BYTES = 16 * 2 ** 20;
const DELIMITERS = [",", ";", "\t", "|"];
const MAX_TITLE_ROWS = 10;

/** Letter case, spacing and punctuation do not tell two headings apart. */
export function heading(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** A cell without the padding, invisible marks and `="007"` wrapping that spreadsheets add. */
export function cellText(cell = ""): string {
  return cell
    .normalize("NFC")
    .replace(/[\u200b\u200e\u200f\ufeff]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .replace(/^="(.*)"$|^'(?=\d)/, "$1");
}

/** `isHeader` is given a row's headings and the row below it. `wanted` says in words what it seeks. */
export function readSheet(
  path: string,
  isHeader: (headings: string[], below: string[]) => boolean,
  wanted: string,
): Sheet {
  const text = readText(path, MAX_BYTES);
  if (/^(PK\p{Cc}|ÐÏ)/u.test(text)) throw new InputError(`${path} is a workbook: save it as CSV`);
  const readings = DELIMITERS.flatMap((delimiter) => {
    const rows = parseRows(path, text, delimiter, MAX_TITLE_ROWS * 3);
    const at = rows.findIndex(({ cells }, index) =>
      isHeader(cells.map(heading), rows[index + 1]?.cells ?? []),
    );
    const header = rows[at]?.cells;
    return header ? [{ delimiter, header, at }] : [];
  });
  const [best] = readings.sort((a, b) => b.header.length - a.header.length);
  if (!best) throw new InputError(`${path} has no header row with ${wanted}`);
  const { delimiter, header, at } = best;
  const rows = parseRows(path, text, delimiter).slice(at + 1);
  const long = rows.find(({ cells }) => cells.slice(header.length).some((cell) => cell.trim()));
  if (long) {
    const advice = `put quotes round a cell that holds "${delimiter}"`;
    throw new InputError(`${path}:${long.line}: the row is longer than the header: ${advice}`);
  }
  return { path, delimiter, header, rows };
}

/** With `limit`, this is a trial of the delimiter, and what does not parse is passed over. */
function parseRows(path: string, text: string, delimiter: string, limit?: number): Row[] {
  const rows: Row[] = [];
  try {
    parse(text, {
      delimiter,
      to: limit,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      relax_quotes: true,
      on_record: (cells, { lines }) => {
        if (cells.some((cell) => cell.trim())) rows.push({ line: lines, cells });
        return cells;
      },
    });
  } catch (error) {
    if (limit === undefined) throw new InputError(`${path}: ${messageOf(error)}`);
  }
  return rows;
}

/** The index of the first of `names` that heads a column, or -1. */
export function findColumn({ header }: Sheet, names: string[]): number {
  const headings = header.map(heading);
  return names.map((name) => headings.indexOf(name)).find((index) => index >= 0) ?? -1;
}
