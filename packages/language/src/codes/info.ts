/** What the language reference says about one diagnostic code. */
export interface CodeInfo {
  /** When it is reported. Markdown, one or two sentences. */
  meaning: string;
  /** The token that it points at. */
  at: string;
  /** A warning does not stop compilation. */
  warning?: true;
  /** The program may be valid C17, but it is outside this language. */
  validC?: true;
}
