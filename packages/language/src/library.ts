// The names that `#include` brings into scope.

import { HEADER_NAMES } from "./headers.ts";
import {
  CHAR,
  DOUBLE,
  type FunctionType,
  INT,
  integer,
  pointerTo,
  type Type,
  UNSIGNED,
  VOID,
} from "./types.ts";

export type LibraryEntry = { name: string; headers: string[] } & (
  | { kind: "function"; type: FunctionType }
  | { kind: "typedef"; type: Type }
  | { kind: "constant"; type: Type; value: number }
);

/** C17's headers. Any may be included, though most bring no names. */
// biome-ignore format: a table reads better than 29 lines
export const STANDARD_HEADERS: readonly string[] = [
  "assert.h", "complex.h", "ctype.h", "errno.h", "fenv.h", "float.h", "inttypes.h", "iso646.h",
  "limits.h", "locale.h", "math.h", "setjmp.h", "signal.h", "stdalign.h", "stdarg.h",
  "stdatomic.h", "stdbool.h", "stddef.h", "stdint.h", "stdio.h", "stdlib.h", "stdnoreturn.h",
  "string.h", "tgmath.h", "threads.h", "time.h", "uchar.h", "wchar.h", "wctype.h",
];

const STRING = pointerTo(CHAR);
const MEMORY = pointerTo(VOID);
const CONST_STRING = pointerTo({ ...CHAR, const: true });
const CONST_MEMORY = pointerTo({ ...VOID, const: true });
const SIZE = UNSIGNED;
const LONG = integer("long");
const END = pointerTo(STRING);
const COMPARE = pointerTo({
  kind: "function",
  returns: INT,
  parameters: [CONST_MEMORY, CONST_MEMORY],
  variadic: false,
});
const EVERY_HEADER = ["stddef.h", "stdio.h", "stdlib.h", "string.h"];

// biome-ignore format: a table reads better than 14 lines
const CHARACTER_FUNCTIONS = [
  "isalnum", "isalpha", "isblank", "iscntrl", "isdigit", "isgraph", "islower", "isprint",
  "ispunct", "isspace", "isupper", "isxdigit", "tolower", "toupper",
];

function declare(
  header: string,
  name: string,
  returns: Type,
  parameters: Type[],
  variadic = false,
): LibraryEntry {
  const type: FunctionType = { kind: "function", returns, parameters, variadic };
  return { kind: "function", name, headers: [header], type };
}

export const LIBRARY: readonly LibraryEntry[] = [
  { kind: "typedef", name: "size_t", headers: EVERY_HEADER, type: SIZE },
  { kind: "constant", name: "NULL", headers: EVERY_HEADER, type: MEMORY, value: 0 },
  { kind: "constant", name: "EOF", headers: ["stdio.h"], type: INT, value: -1 },
  ...HEADER_NAMES,
  declare("stdio.h", "printf", INT, [CONST_STRING], true),
  declare("stdio.h", "scanf", INT, [CONST_STRING], true),
  declare("stdio.h", "sprintf", INT, [STRING, CONST_STRING], true),
  declare("stdio.h", "snprintf", INT, [STRING, SIZE, CONST_STRING], true),
  declare("stdio.h", "sscanf", INT, [CONST_STRING, CONST_STRING], true),
  declare("stdio.h", "putchar", INT, [INT]),
  declare("stdio.h", "getchar", INT, []),
  declare("stdio.h", "puts", INT, [CONST_STRING]),
  declare("stdlib.h", "malloc", MEMORY, [SIZE]),
  declare("stdlib.h", "calloc", MEMORY, [SIZE, SIZE]),
  declare("stdlib.h", "realloc", MEMORY, [MEMORY, SIZE]),
  declare("stdlib.h", "aligned_alloc", MEMORY, [SIZE, SIZE]),
  declare("stdlib.h", "free", VOID, [MEMORY]),
  declare("stdlib.h", "exit", VOID, [INT]),
  declare("stdlib.h", "abs", INT, [INT]),
  declare("stdlib.h", "atoi", INT, [CONST_STRING]),
  declare("stdlib.h", "labs", LONG, [LONG]),
  declare("stdlib.h", "atol", LONG, [CONST_STRING]),
  declare("stdlib.h", "atof", DOUBLE, [CONST_STRING]),
  declare("stdlib.h", "strtol", LONG, [CONST_STRING, END, INT]),
  declare("stdlib.h", "strtoul", integer("unsigned long"), [CONST_STRING, END, INT]),
  declare("stdlib.h", "strtod", DOUBLE, [CONST_STRING, END]),
  declare("stdlib.h", "qsort", VOID, [MEMORY, SIZE, SIZE, COMPARE]),
  declare("stdlib.h", "bsearch", MEMORY, [CONST_MEMORY, CONST_MEMORY, SIZE, SIZE, COMPARE]),
  declare("stdlib.h", "rand", INT, []),
  declare("stdlib.h", "srand", VOID, [UNSIGNED]),
  declare("stdlib.h", "abort", VOID, []),
  declare("string.h", "strlen", SIZE, [CONST_STRING]),
  declare("string.h", "strcmp", INT, [CONST_STRING, CONST_STRING]),
  declare("string.h", "strncmp", INT, [CONST_STRING, CONST_STRING, SIZE]),
  declare("string.h", "strcpy", STRING, [STRING, CONST_STRING]),
  declare("string.h", "strncpy", STRING, [STRING, CONST_STRING, SIZE]),
  declare("string.h", "strcat", STRING, [STRING, CONST_STRING]),
  declare("string.h", "strncat", STRING, [STRING, CONST_STRING, SIZE]),
  declare("string.h", "strchr", STRING, [CONST_STRING, INT]),
  declare("string.h", "strrchr", STRING, [CONST_STRING, INT]),
  declare("string.h", "strstr", STRING, [CONST_STRING, CONST_STRING]),
  declare("string.h", "strspn", SIZE, [CONST_STRING, CONST_STRING]),
  declare("string.h", "strcspn", SIZE, [CONST_STRING, CONST_STRING]),
  declare("string.h", "strpbrk", STRING, [CONST_STRING, CONST_STRING]),
  declare("string.h", "strtok", STRING, [STRING, CONST_STRING]),
  declare("string.h", "memcpy", MEMORY, [MEMORY, CONST_MEMORY, SIZE]),
  declare("string.h", "memmove", MEMORY, [MEMORY, CONST_MEMORY, SIZE]),
  declare("string.h", "memset", MEMORY, [MEMORY, INT, SIZE]),
  declare("string.h", "memcmp", INT, [CONST_MEMORY, CONST_MEMORY, SIZE]),
  declare("string.h", "memchr", MEMORY, [CONST_MEMORY, INT, SIZE]),
  ...CHARACTER_FUNCTIONS.map((name) => declare("ctype.h", name, INT, [INT])),
  ...["fabs", "sqrt", "floor", "ceil", "trunc", "round"].map((name) =>
    declare("math.h", name, DOUBLE, [DOUBLE]),
  ),
  ...["fmod", "copysign", "fmin", "fmax"].map((name) =>
    declare("math.h", name, DOUBLE, [DOUBLE, DOUBLE]),
  ),
  declare("math.h", "fma", DOUBLE, [DOUBLE, DOUBLE, DOUBLE]),
  declare("math.h", "ldexp", DOUBLE, [DOUBLE, INT]),
  declare("math.h", "frexp", DOUBLE, [DOUBLE, pointerTo(INT)]),
  declare("math.h", "modf", DOUBLE, [DOUBLE, pointerTo(DOUBLE)]),
];

export function namesInHeader(header: string): LibraryEntry[] {
  return LIBRARY.filter((entry) => entry.headers.includes(header));
}
