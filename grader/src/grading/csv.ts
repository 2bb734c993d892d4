import { stringify } from "csv-stringify/sync";

export type Cell = string | number | null | undefined;

/** What a spreadsheet would run, as against a signed number or Moodle's lone dash. */
const FORMULA = /^(?!-$|[+-]?[\d.,]+$)[\s]*[=+\-@＝＋－＠]|^[\t\r]/;

/** Excel takes CSV for a legacy code page unless a byte-order mark says otherwise. */
export function toCsv(rows: Cell[][], delimiter = ","): string {
  const defused = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);
  const text = stringify(rows, {
    delimiter,
    quoted_match: /[\r\n,;\t]/,
    cast: { string: defused },
  });
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}
