// Random lines of C, valid or not, that use the extensions. Each parses, and declares only names
// that end in its own index, so that thousands can share one file.

const list = (text) => text.trim().split(/ *[|\n] */);
const some = (pick, counts, item) => Array.from({ length: pick(counts) }, item);

export const OPERANDS = `enum e { E0, E1 } e, *ep; enum n { N = -1 } n; struct h; union u { int i; } u;
struct s { int m; int a[2]; } s, *sp, made(void); struct k { const int m; } k; const struct s cs;
extern struct h h, *hp, unknown(void); struct o { struct k in[1]; struct { int m; }; } o;
_Bool b; char c, *cp; signed char sc; unsigned char uc, *ucp; short sh; unsigned short us; int i;
unsigned ui, *uip; long l, *lp; unsigned long ul; float fl; double d, *dp; const int ci, *cip, ca[2];
volatile int vi, *vip; int *ip, *const ipc, **ipp, a[2], (*ap)[2], *restrict *rp; const int **cipp;
void *vp; const void *cvp; int g(int), (*gp)(int), (*op)(), (**gpp)(int), any(), dots(int, ...);
void nothing(void), (*np)(void), takes(struct s), reads(const void *), writes(int *), test(_Bool);
`;
export const PARAMETERS = "register int r, register struct s rs";

const VALUES =
  list(`e | ep | n | E0 | E1 | u | u.i | s | sp | made() | made().m | made().a | k | k.m
  cs | cs.m | cs.a | h | hp | *hp | unknown() | o | o.m | b | c | cp | sc | uc | ucp | sh | us | i | ui
  uip | l | lp | ul | fl | d | dp | ci | cip | *cip | ca | vi | vip | ip | ipc | ipp | a | ap | &ca | rp
  cipp | vp | *vp | cvp | g | &g | *g | gp | op | gpp | any | np | nothing() | r | rs | rs.m | rs.a | 0
  1 | 0L | 0.0 | 1.5f | (int)0.5 | (void *)0 | (const void *)0 | (int *)0 | "s" | (int){0}
  (const int){0} | (int[]){1} | (struct s){0}`);
const CASTS =
  list(`void | _Bool | char | unsigned long | float | const int | enum e | void * | int *
  int (*)(int) | void (*)(void) | struct s | union u | int[2] | int (int)`);
const INFIX = "+ - * / % << & < == && = += -= *= %= >>= ,".split(" ");

export function expression(pick) {
  const [x, y] = [`(${pick(VALUES)})`, `(${pick(VALUES)})`];
  const infix = `${x} ${pick(INFIX)} ${y}`;
  const text = pick([
    ...Array(8).fill(infix),
    `i ? ${x} : ${y}`,
    `i ? ${x} : ${y}`,
    `${x}[${y}]`,
    `(${pick(CASTS)})${x}`,
    `${pick(["+", "-", "~", "!", "*", "&", "++", "sizeof "])}${x}`,
    pick([`${x}--`, `${x}.m`, `${x}->m`, `&${x}.m`, `${x}()`, `${x}(1)`, `${x} ? 1 : 2`]),
    `${pick(["g", "gp", "any", "dots", "takes", "reads", "writes", "test"])}(${x})`,
  ]);
  // `restrict void *` can be the type of a `?:`, but cannot be written down.
  if (/^i \?/.test(text) && text.includes("(rp)")) return "i";
  // gcc takes `b += p` for `b = b + p`, and lets some indices into a `register` array. C does not.
  return /^\(b\) \+=|rs\.a\)\[|\[\(rs\.a/.test(text) ? "b" : text;
}

export const TYPES = `typedef int I, *P, A[2], Open[], F(void); typedef void V; typedef const int C;
struct s { int m; }; struct h; union u { int m; }; enum e { E }; enum n { N = -1 };
struct flex { int n, rest[]; };
`;
const BASES = list(`int | int | int | char | void | unsigned | long | double | float | _Bool | short
  I | P | A | Open | F | V | C | struct s | struct h | union u | enum e | enum n | struct flex`);
const WORDS = list("static | extern | typedef | auto | register | inline");
const QUALIFIERS = list("const | const | volatile | restrict | signed | unsigned | short | int");
const PARAMETER_LISTS =
  list(` | void | int | char | float | const int | int * | const int * | A | F | V
  const void | enum e | unsigned | struct s | int, ... | int[const static 1] | register int | static int | int (*)()`);

function declarator(pick, name, counts) {
  const wrap = (inner) =>
    pick([
      `*${inner}`,
      `*${inner}`,
      `*const ${inner}`,
      `*restrict ${inner}`,
      `(${inner})[2]`,
      `(${inner})[]`,
      `(${inner})(${pick(PARAMETER_LISTS)})`,
      `(${inner})(${pick(PARAMETER_LISTS)})`,
    ]);
  return some(pick, counts, () => null).reduce(wrap, name);
}

function typeWords(pick) {
  const base = pick(BASES);
  // After `unsigned`, a typedef name would be the declarator.
  const allowed = /^[A-Z]/.test(base) ? QUALIFIERS.slice(0, 4) : QUALIFIERS;
  return [...some(pick, [0, 0, 0, 1], () => pick(allowed)), base].join(" ");
}

export function declaration(pick, index) {
  const storage = some(pick, [0, 0, 1, 1, 1, 1, 2], () => pick(WORDS)).join(" ");
  const member = `${typeWords(pick)} ${declarator(pick, `d${index}`, [0, 0, 1, 1, 2, 3])}`;
  const whole = `${storage} ${member}${pick(["", "", "", " = 0", " = {0}", ' = "s"'])};`;
  const inside = (text) => `void f${index}(void) { ${text} }`;
  const line = pick([
    whole,
    inside(whole),
    inside(`for (${whole};) {}`),
    `void f${index}(${storage} ${member})${pick([";", " {}"])}`,
    `${storage} ${typeWords(pick)} ${pick(["", "*"])}d${index}(void) {}`,
    `${pick(["struct", "union"])} s${index} { ${pick(["", "int first;"])} ${member}; };`,
    inside(`sizeof(${member.replace(`d${index}`, "*")}){0};`),
  ]);
  return gccMisses(line) ? "" : line;
}

/** gcc finds a global with no size only when it generates code. */
function gccMisses(line) {
  return /^[^({]*\b(void|V|struct h) d\d+;/.test(line);
}

export function repeated(pick, index) {
  const name = `d${index}`;
  const base = pick(list("int | enum e | const int | I"));
  const shape = pick([
    name,
    name,
    `${name}[2]`,
    `${name}(int)`,
    `${name}(int)`,
    `(*${name})(char)`,
  ]);
  const one = (place) => {
    const storage = pick(["", "", "extern", "extern", "static", "typedef"]);
    const words = pick([base, base, base, base, pick(list("unsigned | long | enum n | C"))]);
    const changed = shape
      .replace("[2]", "[]")
      .replace(/\((int|char)\)/, `(${pick(PARAMETER_LISTS)})`);
    const text = `${storage} ${words} ${pick([shape, shape, changed])}${pick(["", "", "", " = {0}"])};`;
    const inside = (body) => `void f${index}_${place}(void) { ${body} }`;
    return pick([
      text,
      text,
      text,
      inside(text),
      inside(`${text} ${text}`),
      // A function that is both internal and external is undefined, and gcc does not compare its types.
      shape.startsWith(`${name}(`) ? text : inside(`int ${name}; { ${text} }`),
    ]);
  };
  return [0, 1, 2]
    .slice(pick([0, 1, 1]))
    .map(one)
    .join(" ");
}

export const AGGREGATES = `struct p { short a; char b[3]; }; union u { char b[3]; int a; struct p c; };
struct q { struct p a[2]; union u b; struct { char c, d; }; union { unsigned char e[2]; short f; }; };
`;
const SHAPES = { "struct p": ".a .b .b[1]", "union u": ".a .b .b[2] .c .c.a .c.b[1]" };
SHAPES["struct q"] = ".a .a[1] .a[0].b .a[1].b[1] .b .b.a .b.c .b.c.b .b.b[1] .c .d .e .e[1] .f";

export function designated(pick, index) {
  const type = pick(Object.keys(SHAPES));
  const length = pick(["", "", "[2]", "[]"]);
  const item = () => {
    const element = length && pick(["[0]", "[1]", "[1]", "[0]", "[2]"]);
    const path = element + pick([...SHAPES[type].split(" "), ""]);
    const value = pick(
      list('1 | 2 | 3 | 4 | 5 | 6 | "ab" | {7} | {8} | {9, 10} | {.a = 11} | {[1] = 12}'),
    );
    // gcc mistakes a string that follows a designated character for the whole array.
    return path && (value === '"ab"' || pick([true, true, false]))
      ? `${path} = ${value}`
      : value.replace('"ab"', "0");
  };
  return `${type} v${index}${length} = { ${some(pick, [1, 2, 2, 3, 4], item).join(", ")} };`;
}

const ARITHMETIC =
  list(`_Bool | char | unsigned char | short | unsigned short | int | unsigned | long
  unsigned long | float | float | double | double`);
const NUMBERS = list(`1 | 3 | 7u | 200 | 40000L | 16777217 | 4000000000ul | 0.1 | 0.1f | 2.5 | 0.75f
  1e10 | 3e9f | 1e-40f | 1e-310 | 0x1.8p3`);

export function arithmetic(pick, index) {
  // gcc forgets that a cast overflowed once its value is compared, so only small numbers are cast.
  const operand = () =>
    pick([
      pick(NUMBERS),
      `-${pick(NUMBERS)}`,
      `(${pick(ARITHMETIC)})${pick(NUMBERS.slice(0, 11))}`,
    ]);
  const value = pick([operand(), `${operand()} ${pick([..."+-*/<", "=="])} ${operand()}`]);
  return `${pick(ARITHMETIC)} v${index} = ${value};`;
}
