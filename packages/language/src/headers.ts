// What C's headers hold besides the library's functions: the constants and types that the language
// supplies, and the names that it lacks, so that a program which uses one hears why it is refused.

import type { LibraryEntry } from "./library.ts";
import { DOUBLE, FLOAT, INT, type IntegerName, integer, type Type, UNSIGNED } from "./types.ts";

function constants(headers: string[], type: Type, values: Record<string, number>): LibraryEntry[] {
  return Object.entries(values).map(([name, value]) => {
    return { kind: "constant", name, headers, type, value };
  });
}

function typedefs(headers: string[], types: Record<string, IntegerName>): LibraryEntry[] {
  return Object.entries(types).map(([name, type]) => {
    return { kind: "typedef", name, headers, type: integer(type) };
  });
}

const MAX = 2 ** 31 - 1;
const MIN = -(2 ** 31);
const UNSIGNED_MAX = 2 ** 32 - 1;
const STDINT = ["stdint.h", "inttypes.h"];

// biome-ignore format: tables read better than a line for each name
export const HEADER_NAMES: readonly LibraryEntry[] = [
  ...typedefs(["stddef.h"], { ptrdiff_t: "int" }),
  ...constants(["stdlib.h"], INT, { EXIT_SUCCESS: 0, EXIT_FAILURE: 1, RAND_MAX: MAX }),
  ...typedefs(["stdbool.h"], { bool: "_Bool" }),
  ...constants(["stdbool.h"], INT, { false: 0, true: 1, __bool_true_false_are_defined: 1 }),

  ...constants(["limits.h"], INT, {
    CHAR_BIT: 8, CHAR_MIN: -128, CHAR_MAX: 127, SCHAR_MIN: -128, SCHAR_MAX: 127, UCHAR_MAX: 255,
    SHRT_MIN: -32768, SHRT_MAX: 32767, USHRT_MAX: 65535, INT_MIN: MIN, INT_MAX: MAX,
  }),
  ...constants(["limits.h"], UNSIGNED, { UINT_MAX: UNSIGNED_MAX }),
  ...constants(["limits.h"], integer("long"), { LONG_MIN: MIN, LONG_MAX: MAX }),
  ...constants(["limits.h"], integer("unsigned long"), { ULONG_MAX: UNSIGNED_MAX }),

  ...typedefs(STDINT, {
    int8_t: "signed char", int16_t: "short", int32_t: "int", intptr_t: "int",
    uint8_t: "unsigned char", uint16_t: "unsigned short", uint32_t: "unsigned int",
    uintptr_t: "unsigned int",
  }),
  ...constants(STDINT, INT, {
    INT8_MIN: -128, INT8_MAX: 127, UINT8_MAX: 255, INT16_MIN: -32768, INT16_MAX: 32767,
    UINT16_MAX: 65535, INT32_MIN: MIN, INT32_MAX: MAX, INTPTR_MIN: MIN, INTPTR_MAX: MAX,
    PTRDIFF_MIN: MIN, PTRDIFF_MAX: MAX,
  }),
  ...constants(STDINT, UNSIGNED, {
    UINT32_MAX: UNSIGNED_MAX, UINTPTR_MAX: UNSIGNED_MAX, SIZE_MAX: UNSIGNED_MAX,
  }),

  ...constants(["float.h"], INT, {
    FLT_RADIX: 2, FLT_MANT_DIG: 24, FLT_DIG: 6, DBL_MANT_DIG: 53, DBL_DIG: 15,
  }),
  ...constants(["float.h"], FLOAT, {
    FLT_MIN: 2 ** -126, FLT_MAX: 2 ** 128 - 2 ** 104, FLT_EPSILON: 2 ** -23,
  }),
  ...constants(["float.h"], DOUBLE, {
    DBL_MIN: 2 ** -1022, DBL_MAX: Number.MAX_VALUE, DBL_EPSILON: Number.EPSILON,
  }),
];

/** C's headers that declare nothing. */
// biome-ignore format: one row reads better than six
export const MACRO_HEADERS: readonly string[] = [
  "float.h", "iso646.h", "limits.h", "stdalign.h", "stdbool.h", "stdnoreturn.h",
];

/** Patterns for the types and macros that the language lacks. Most would not even parse. */
const MISSING_WORDS: Record<string, string> = {
  "assert.h": "assert|static_assert",
  "complex.h": "complex|I|_Complex_I|CMPLX[FL]?",
  "errno.h": "errno|EDOM|ERANGE|EILSEQ",
  "float.h": "L?DBL_\\w+|FLT_\\w+|DECIMAL_DIG",
  "inttypes.h": "(PRI|SCN)[diouxX]\\w+|u?int(64|max|_least\\d+|_fast\\d+)_t|U?INT\\w+_(MIN|MAX|C)",
  "iso646.h": "(and|or|not|xor)(_eq)?|bitand|bitor|compl",
  "limits.h": "U?LLONG_M(IN|AX)|MB_LEN_MAX",
  "math.h": "HUGE_VAL[FL]?|INFINITY|NAN|isnan|isinf|isfinite|isnormal|signbit|fpclassify",
  "setjmp.h": "jmp_buf|setjmp",
  "signal.h": "sig_atomic_t|SIG(ABRT|FPE|ILL|INT|SEGV|TERM|_DFL|_ERR|_IGN)",
  "stdalign.h": "alignas|alignof",
  "stdarg.h": "va_(list|start|arg|copy|end)",
  "stdatomic.h": "atomic_(u?(char|short|int|long)|bool|flag)",
  "stddef.h": "offsetof|wchar_t|max_align_t",
  "stdint.h": "u?int(64|max|_least\\d+|_fast\\d+)_t|U?INT\\w+_(MIN|MAX|C)",
  "stdio.h": "FILE|fpos_t|stdin|stdout|stderr|BUFSIZ|FILENAME_MAX|SEEK_(SET|CUR|END)",
  "stdlib.h": "l{0,2}div_t|wchar_t|MB_CUR_MAX",
  "stdnoreturn.h": "noreturn",
  "threads.h": "thread_local|thrd_t|mtx_t|cnd_t",
  "time.h": "time_t|clock_t|CLOCKS_PER_SEC",
  "uchar.h": "char16_t|char32_t|mbstate_t",
  "wchar.h": "wchar_t|wint_t|mbstate_t|WEOF",
  "wctype.h": "wint_t|wctype_t|WEOF",
};

const MATHS =
  "(a?(sin|cos|tan)h?|atan2|exp2?|expm1|log(10|1p|2|b)?|pow|sqrt|cbrt|hypot|fabs|ceil|floor|" +
  "l{0,2}(round|rint)|trunc|fmod|remainder|modf|frexp|ldexp|copysign|nextafter|nan|fmin|fmax|" +
  "fma|fdim|erfc?|[lt]gamma)[fl]?";

/** Patterns for the headers' functions. A program is free to define these itself. */
const FUNCTIONS: Record<string, string> = {
  "ctype.h":
    "is(alnum|alpha|blank|cntrl|x?digit|graph|lower|print|punct|space|upper)|to(lower|upper)",
  "locale.h": "setlocale|localeconv",
  "math.h": MATHS,
  "setjmp.h": "longjmp",
  "signal.h": "signal|raise",
  "stdio.h":
    "v?(f|s|sn)?printf|v?[fs]?scanf|f(re)?open|f(close|flush|read|write|seek|tell|eof|error)|" +
    "f(get|put)[cs]|(un)?getc|putc|perror|rewind|remove|rename|setv?buf|tmpfile|clearerr",
  "stdlib.h":
    "abort|atexit|_Exit|ato(f|ll?)|strto(d|f|ld|u?ll?)|s?rand|qsort|bsearch|ll?abs|l{0,2}div|" +
    "getenv|system|aligned_alloc",
  "string.h": "str(coll|error|xfrm)",
  "tgmath.h": MATHS,
  "time.h": "time|clock|difftime|mktime|asctime|ctime|gmtime|localtime|strftime",
  "wchar.h": "wcs\\w+|wmem\\w+|w(print|scan)f",
  "wctype.h": "isw\\w+|tow(lower|upper)",
};

function matcher(patterns: Record<string, string>, header: string): (name: string) => boolean {
  const pattern = patterns[header];
  const whole = pattern === undefined ? null : new RegExp(`^(?:${pattern})$`);
  return (name) => whole?.test(name) ?? false;
}

/** A test for the types and macros of C's header that ours lacks. */
export function missingWordsOf(header: string): (name: string) => boolean {
  const matches = matcher(MISSING_WORDS, header);
  return (name) => matches(name) && !HEADER_NAMES.some((entry) => entry.name === name);
}

/** Whether C's header declares this function. Ask only about a name that ours does not. */
export function isMissingFunction(header: string, name: string): boolean {
  return matcher(FUNCTIONS, header)(name);
}
