/** A place in a program, as the verifier and the interpreter report it. */
export interface Location {
  /** Null outside any function. */
  function: string | null;
  /** An index into the function's body. Null for its parameters, its slots or the whole of it. */
  instruction: number | null;
  /** The line of C that the instruction came from, if it says. */
  line: number | null;
}
