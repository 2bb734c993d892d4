// Generated from packages/runtime/c by `npm run generate`. Do not edit.

import type { Piece } from "../src/pieces.ts";

export const IR: readonly Piece[] = [
{ name: "isspace", uses: ["is_space"], text: `\
function isspace(t1): i32 frame 8 {
  slot $c size 4 align 4 at 0
    [$c] = t1
    t2 = [$c]
    t3 = call is_space(t2)
    return t3
}
` },
{ name: "isblank", uses: [], text: `\
function isblank(t1): i32 frame 8 {
  slot $c size 4 align 4 at 0
    [$c] = t1
    t2 = 0
    t3 = [$c]
    if t3 == 32 goto skip.2
    t4 = [$c]
    if t4 != 9 goto end.1
skip.2:
    t2 = 1
end.1:
    return t2
}
` },
{ name: "isdigit", uses: [], text: `\
function isdigit(t1): i32 frame 8 {
  slot $c size 4 align 4 at 0
    [$c] = t1
    t2 = 0
    t3 = [$c]
    if t3 < 48 goto end.1
    t4 = [$c]
    if t4 > 57 goto end.1
    t2 = 1
end.1:
    return t2
}
` },
{ name: "isxdigit", uses: ["isdigit"], text: `\
function isxdigit(t1): i32 frame 8 {
  slot $c size 4 align 4 at 0
    [$c] = t1
    t2 = 0
    t3 = [$c]
    t4 = call isdigit(t3)
    if t4 != 0 goto skip.2
    t5 = [$c]
    t6 = t5 | 32
    if t6 < 97 goto end.1
    t7 = [$c]
    t8 = t7 | 32
    if t8 > 102 goto end.1
skip.2:
    t2 = 1
end.1:
    return t2
}
` },
{ name: "islower", uses: [], text: `\
function islower(t1): i32 frame 8 {
  slot $c size 4 align 4 at 0
    [$c] = t1
    t2 = 0
    t3 = [$c]
    if t3 < 97 goto end.1
    t4 = [$c]
    if t4 > 122 goto end.1
    t2 = 1
end.1:
    return t2
}
` },
{ name: "isupper", uses: [], text: `\
function isupper(t1): i32 frame 8 {
  slot $c size 4 align 4 at 0
    [$c] = t1
    t2 = 0
    t3 = [$c]
    if t3 < 65 goto end.1
    t4 = [$c]
    if t4 > 90 goto end.1
    t2 = 1
end.1:
    return t2
}
` },
{ name: "isalpha", uses: ["islower"], text: `\
function isalpha(t1): i32 frame 8 {
  slot $c size 4 align 4 at 0
    [$c] = t1
    t2 = [$c]
    t3 = t2 | 32
    t4 = call islower(t3)
    return t4
}
` },
{ name: "isalnum", uses: ["isalpha","isdigit"], text: `\
function isalnum(t1): i32 frame 8 {
  slot $c size 4 align 4 at 0
    [$c] = t1
    t2 = 0
    t3 = [$c]
    t4 = call isalpha(t3)
    if t4 != 0 goto skip.2
    t5 = [$c]
    t6 = call isdigit(t5)
    if t6 == 0 goto end.1
skip.2:
    t2 = 1
end.1:
    return t2
}
` },
{ name: "iscntrl", uses: [], text: `\
function iscntrl(t1): i32 frame 8 {
  slot $c size 4 align 4 at 0
    [$c] = t1
    t2 = 0
    t3 = [$c]
    if t3 < 0 goto skip.3
    t4 = [$c]
    if t4 < 32 goto skip.2
skip.3:
    t5 = [$c]
    if t5 != 127 goto end.1
skip.2:
    t2 = 1
end.1:
    return t2
}
` },
{ name: "isprint", uses: [], text: `\
function isprint(t1): i32 frame 8 {
  slot $c size 4 align 4 at 0
    [$c] = t1
    t2 = 0
    t3 = [$c]
    if t3 < 32 goto end.1
    t4 = [$c]
    if t4 > 126 goto end.1
    t2 = 1
end.1:
    return t2
}
` },
{ name: "isgraph", uses: [], text: `\
function isgraph(t1): i32 frame 8 {
  slot $c size 4 align 4 at 0
    [$c] = t1
    t2 = 0
    t3 = [$c]
    if t3 <= 32 goto end.1
    t4 = [$c]
    if t4 > 126 goto end.1
    t2 = 1
end.1:
    return t2
}
` },
{ name: "ispunct", uses: ["isgraph","isalnum"], text: `\
function ispunct(t1): i32 frame 8 {
  slot $c size 4 align 4 at 0
    [$c] = t1
    t2 = 0
    t3 = [$c]
    t4 = call isgraph(t3)
    if t4 == 0 goto end.1
    t5 = [$c]
    t6 = call isalnum(t5)
    if t6 != 0 goto end.1
    t2 = 1
end.1:
    return t2
}
` },
{ name: "tolower", uses: ["isupper"], text: `\
function tolower(t1): i32 frame 8 {
  slot $c size 4 align 4 at 0
    [$c] = t1
    t3 = [$c]
    t4 = call isupper(t3)
    if t4 == 0 goto else.1
    t5 = [$c]
    t6 = t5 + 32
    t2 = t6
    goto end.2
else.1:
    t7 = [$c]
    t2 = t7
end.2:
    return t2
}
` },
{ name: "toupper", uses: ["islower"], text: `\
function toupper(t1): i32 frame 8 {
  slot $c size 4 align 4 at 0
    [$c] = t1
    t3 = [$c]
    t4 = call islower(t3)
    if t4 == 0 goto else.1
    t5 = [$c]
    t6 = t5 - 32
    t2 = t6
    goto end.2
else.1:
    t7 = [$c]
    t2 = t7
end.2:
    return t2
}
` },
{ name: "set_to_zero", uses: [], text: `\
function set_to_zero(t1): void frame 8 {
  slot $number size 4 align 4 at 0
    [$number] = t1
    t2 = [$number]
    t3 = [$number]
    t4 = &[t3 + 16]
    t5 = t4 + 400
    [t2] = t5
    t6 = [$number]
    t7 = [$number]
    t8 = [$number]
    [t8 + 12] = 0
    [t7 + 8] = 0
    [t6 + 4] = 0
    return
}
` },
{ name: "multiply_add", uses: [], text: `\
function multiply_add(t1, t2, t3): void frame 24 {
  slot $number size 4 align 4 at 0
  slot $factor size 4 align 4 at 4
  slot $addend size 4 align 4 at 8
  slot $first size 4 align 4 at 12
  slot $at size 4 align 4 at 16
    [$number] = t1
    [$factor] = t2
    [$addend] = t3
    t4 = [$number]
    t5 = [t4]
    [$first] = t5
    t6 = [$first]
    t7 = [$number]
    t8 = [t7 + 4]
    t9 = t6 + t8
    [$at] = t9
for.3:
    t10 = [$at]
    t11 = [$first]
    if t10 == t11 goto break.2
    t12 = [$at]
    t13 = t12 - 1
    [$at] = t13
    t14 = i8 [t13]
    t15 = [$factor]
    t16 = t14 * t15
    t17 = [$addend]
    t18 = t17 + t16
    [$addend] = t18
    t19 = [$at]
    t20 = [$addend]
    t21 = t20 %u 10
    t22 = convert t21 from i32 to i8
    i8 [t19] = t22
continue.1:
    t23 = [$addend]
    t24 = t23 /u 10
    [$addend] = t24
    goto for.3
break.2:
for.6:
    t25 = [$addend]
    if t25 == 0 goto break.5
    t26 = [$number]
    t27 = [t26]
    t28 = t27 - 1
    [t26] = t28
    t29 = [$addend]
    t30 = t29 %u 10
    t31 = convert t30 from i32 to i8
    i8 [t28] = t31
    t32 = [$number]
    t33 = [t32 + 4]
    t34 = t33 + 1
    [t32 + 4] = t34
    t35 = [$number]
    t36 = [t35 + 8]
    t37 = t36 + 1
    [t35 + 8] = t37
continue.4:
    t38 = [$addend]
    t39 = t38 /u 10
    [$addend] = t39
    goto for.6
break.5:
    return
}
` },
{ name: "shift_down", uses: [], text: `\
function shift_down(t1, t2): void frame 32 {
  slot $number size 4 align 4 at 0
  slot $bits size 4 align 4 at 4
  slot $digits size 4 align 4 at 8
  slot $count size 4 align 4 at 12
  slot $written size 4 align 4 at 16
  slot $rest size 4 align 4 at 20
  slot $i size 4 align 4 at 24
  slot $digit size 4 align 4 at 28
    [$number] = t1
    [$bits] = t2
    t3 = [$number]
    t4 = [t3]
    [$digits] = t4
    t5 = [$number]
    t6 = [t5 + 4]
    [$count] = t6
    [$written] = 0
    [$rest] = 0
    [$i] = 0
for.3:
    t7 = [$i]
    t8 = [$count]
    if t7 < t8 goto skip.4
    t9 = [$rest]
    if t9 == 0 goto break.2
skip.4:
    t11 = [$i]
    t12 = [$count]
    if t11 >= t12 goto else.5
    t13 = [$rest]
    t14 = t13 * 10
    t15 = [$digits]
    t16 = [$i]
    t17 = t15 + t16
    t18 = i8 [t17]
    t19 = t14 + t18
    t10 = t19
    goto end.6
else.5:
    t20 = [$rest]
    t21 = t20 * 10
    t10 = t21
end.6:
    [$rest] = t10
    t22 = [$rest]
    t23 = [$bits]
    t24 = t22 >>u t23
    [$digit] = t24
    t25 = [$digit]
    t26 = [$bits]
    t27 = t25 << t26
    t28 = [$rest]
    t29 = t28 - t27
    [$rest] = t29
    t30 = [$written]
    if t30 != 0 goto else.7
    t31 = [$digit]
    if t31 != 0 goto else.7
    t32 = [$number]
    t33 = [t32 + 8]
    t34 = t33 - 1
    [t32 + 8] = t34
    goto end.8
else.7:
    t35 = [$written]
    if t35 >= 800 goto else.9
    t36 = [$digits]
    t37 = [$written]
    t38 = t37 + 1
    [$written] = t38
    t39 = t36 + t37
    t40 = [$digit]
    t41 = convert t40 from i32 to i8
    i8 [t39] = t41
    goto end.10
else.9:
    t42 = [$digit]
    if t42 == 0 goto else.11
    t43 = [$number]
    [t43 + 12] = 1
else.11:
end.10:
end.8:
continue.1:
    t44 = [$i]
    t45 = t44 + 1
    [$i] = t45
    goto for.3
break.2:
    t46 = [$number]
    t47 = [$written]
    [t46 + 4] = t47
    return
}
` },
{ name: "shift_decimal", uses: ["multiply_add","shift_down"], text: `\
function shift_decimal(t1, t2): void frame 8 {
  slot $number size 4 align 4 at 0
  slot $bits size 4 align 4 at 4
    [$number] = t1
    [$bits] = t2
for.3:
    t3 = [$bits]
    if t3 <= 0 goto break.2
    t4 = [$number]
    t6 = [$bits]
    if t6 >= 28 goto else.4
    t7 = [$bits]
    t5 = t7
    goto end.5
else.4:
    t5 = 28
end.5:
    t8 = 1 << t5
    call multiply_add(t4, t8, 0)
continue.1:
    t10 = [$bits]
    if t10 >= 28 goto else.6
    t11 = [$bits]
    t9 = t11
    goto end.7
else.6:
    t9 = 28
end.7:
    t12 = [$bits]
    t13 = t12 - t9
    [$bits] = t13
    goto for.3
break.2:
for.10:
    t14 = [$bits]
    if t14 >= 0 goto break.9
    t15 = [$number]
    t17 = [$bits]
    t18 = neg t17
    if t18 >= 28 goto else.11
    t19 = [$bits]
    t20 = neg t19
    t16 = t20
    goto end.12
else.11:
    t16 = 28
end.12:
    call shift_down(t15, t16)
continue.8:
    t21 = [$bits]
    t22 = t21 + 28
    [$bits] = t22
    goto for.10
break.9:
    return
}
` },
{ name: "round_decimal", uses: ["multiply_add"], text: `\
function round_decimal(t1, t2): void frame 24 {
  slot $number size 4 align 4 at 0
  slot $kept size 4 align 4 at 4
  slot $count size 4 align 4 at 8
  slot $digits size 4 align 4 at 12
  slot $breaks_tie size 4 align 4 at 16
  slot $i size 4 align 4 at 20
    [$number] = t1
    [$kept] = t2
    t3 = [$number]
    t4 = [t3 + 4]
    [$count] = t4
    t5 = [$kept]
    t6 = [$count]
    if t5 < t6 goto else.1
    return
else.1:
    t7 = [$number]
    t9 = [$kept]
    if t9 >= 0 goto else.2
    t8 = 0
    goto end.3
else.2:
    t10 = [$kept]
    t8 = t10
end.3:
    [t7 + 4] = t8
    t11 = [$kept]
    if t11 >= 0 goto else.4
    return
else.4:
    t12 = [$number]
    t13 = [t12]
    [$digits] = t13
    t14 = 0
    t15 = [$number]
    t16 = [t15 + 12]
    if t16 != 0 goto skip.6
    t17 = [$kept]
    if t17 == 0 goto end.5
    t18 = [$digits]
    t19 = [$kept]
    t20 = t19 - 1
    t21 = t18 + t20
    t22 = i8 [t21]
    t23 = t22 & 1
    if t23 == 0 goto end.5
skip.6:
    t14 = 1
end.5:
    [$breaks_tie] = t14
    t24 = [$kept]
    t25 = t24 + 1
    [$i] = t25
for.9:
    t26 = [$i]
    t27 = [$count]
    if t26 >= t27 goto break.8
    t28 = [$breaks_tie]
    if t28 != 0 goto break.8
    t29 = [$digits]
    t30 = [$i]
    t31 = t29 + t30
    t32 = i8 [t31]
    t33 = t32 != 0
    [$breaks_tie] = t33
continue.7:
    t34 = [$i]
    t35 = t34 + 1
    [$i] = t35
    goto for.9
break.8:
    t36 = [$digits]
    t37 = [$kept]
    t38 = t36 + t37
    t39 = i8 [t38]
    t40 = [$breaks_tie]
    t41 = t39 + t40
    if t41 <= 5 goto else.10
    t42 = [$number]
    call multiply_add(t42, 1, 1)
else.10:
    return
}
` },
{ name: "floating_input.string.1", uses: [], text: `\
global floating_input.string.1 size 2 align 1 {
    0: "-"
}
` },
{ name: "floating_input.string.2", uses: [], text: `\
global floating_input.string.2 size 2 align 1 {
    0: "+"
}
` },
{ name: "floating_input.string.3", uses: [], text: `\
global floating_input.string.3 size 2 align 1 {
    0: "."
}
` },
{ name: "floating_input.string.4", uses: [], text: `\
global floating_input.string.4 size 2 align 1 {
    0: "0"
}
` },
{ name: "floating_input.string.5", uses: [], text: `\
global floating_input.string.5 size 2 align 1 {
    0: "x"
}
` },
{ name: "floating_input.string.6", uses: [], text: `\
global floating_input.string.6 size 2 align 1 {
    0: "p"
}
` },
{ name: "floating_input.string.7", uses: [], text: `\
global floating_input.string.7 size 2 align 1 {
    0: "e"
}
` },
{ name: "floating_input.string.8", uses: [], text: `\
global floating_input.string.8 size 4 align 1 {
    0: "inf"
}
` },
{ name: "floating_input.string.9", uses: [], text: `\
global floating_input.string.9 size 6 align 1 {
    0: "inity"
}
` },
{ name: "floating_input.string.10", uses: [], text: `\
global floating_input.string.10 size 4 align 1 {
    0: "nan"
}
` },
{ name: "floating_input.string.11", uses: [], text: `\
global floating_input.string.11 size 2 align 1 {
    0: "("
}
` },
{ name: "floating_input.string.12", uses: [], text: `\
global floating_input.string.12 size 2 align 1 {
    0: "_"
}
` },
{ name: "floating_input.string.13", uses: [], text: `\
global floating_input.string.13 size 2 align 1 {
    0: ")"
}
` },
{ name: "next_character", uses: ["peek"], text: `\
function next_character(t1): i32 frame 8 {
  slot $source size 4 align 4 at 0
    [$source] = t1
    t2 = [$source]
    t3 = [t2 + 8]
    t4 = [$source]
    t5 = [t4 + 4]
    if t3 < t5 goto else.1
    return 0
else.1:
    t7 = [$source]
    t8 = [t7]
    if t8 == 0 goto else.2
    t9 = [$source]
    t10 = [t9]
    t11 = [$source]
    t12 = [t11 + 8]
    t13 = t10 + t12
    t14 = i8 [t13]
    t6 = t14
    goto end.3
else.2:
    t15 = call peek()
    t6 = t15
end.3:
    return t6
}
` },
{ name: "take_character", uses: ["getchar"], text: `\
function take_character(t1): void frame 8 {
  slot $source size 4 align 4 at 0
    [$source] = t1
    t2 = [$source]
    t3 = [t2]
    if t3 != 0 goto else.1
    t4 = call getchar()
else.1:
    t5 = [$source]
    t6 = [t5 + 8]
    t7 = t6 + 1
    [t5 + 8] = t7
    return
}
` },
{ name: "take_word", uses: ["next_character","take_character"], text: `\
function take_word(t1, t2): i32 frame 8 {
  slot $source size 4 align 4 at 0
  slot $word size 4 align 4 at 4
    [$source] = t1
    [$word] = t2
for.3:
    t3 = [$word]
    t4 = i8 [t3]
    if t4 == 0 goto break.2
    t5 = [$source]
    t6 = call next_character(t5)
    t8 = [$word]
    t9 = i8 [t8]
    if t9 < 97 goto else.4
    t7 = 32
    goto end.5
else.4:
    t7 = 0
end.5:
    t10 = t6 | t7
    t11 = [$word]
    t12 = i8 [t11]
    if t10 != t12 goto break.2
    t13 = [$source]
    call take_character(t13)
continue.1:
    t14 = [$word]
    t15 = t14 + 1
    [$word] = t15
    goto for.3
break.2:
    t16 = [$word]
    t17 = i8 [t16]
    t18 = t17 == 0
    return t18
}
` },
{ name: "take_sign", uses: ["floating_input.string.1","take_word","floating_input.string.2"], text: `\
function take_sign(t1): i32 frame 8 {
  slot $source size 4 align 4 at 0
    [$source] = t1
    t2 = [$source]
    t3 = &[@floating_input.string.1]
    t4 = call take_word(t2, t3)
    if t4 == 0 goto else.1
    return -1
else.1:
    t5 = [$source]
    t6 = &[@floating_input.string.2]
    t7 = call take_word(t5, t6)
    return 1
}
` },
{ name: "take_digit", uses: ["next_character","take_character"], text: `\
function take_digit(t1, t2): i32 frame 16 {
  slot $source size 4 align 4 at 0
  slot $base size 4 align 4 at 4
  slot $c size 4 align 4 at 8
  slot $digit size 4 align 4 at 12
    [$source] = t1
    [$base] = t2
    t3 = [$source]
    t4 = call next_character(t3)
    [$c] = t4
    t6 = [$c]
    if t6 < 48 goto else.1
    t7 = [$c]
    if t7 > 57 goto else.1
    t8 = [$c]
    t9 = t8 - 48
    t5 = t9
    goto end.2
else.1:
    t11 = [$c]
    t12 = t11 | 32
    if t12 < 97 goto else.3
    t13 = [$c]
    t14 = t13 | 32
    t15 = t14 - 97
    t16 = t15 + 10
    t10 = t16
    goto end.4
else.3:
    t17 = [$base]
    t10 = t17
end.4:
    t5 = t10
end.2:
    [$digit] = t5
    t18 = [$digit]
    t19 = [$base]
    if t18 < t19 goto else.5
    return -1
else.5:
    t20 = [$source]
    call take_character(t20)
    t21 = [$source]
    t22 = [$source]
    t23 = [t22 + 8]
    [t21 + 12] = t23
    t24 = [$digit]
    return t24
}
` },
{ name: "take_digits", uses: ["take_digit","floating_input.string.3","take_word","multiply_add"], text: `\
function take_digits(t1, t2, t3): i32 frame 24 {
  slot $source size 4 align 4 at 0
  slot $base size 4 align 4 at 4
  slot $number size 4 align 4 at 8
  slot $exponent size 4 align 4 at 12
  slot $in_fraction size 4 align 4 at 16
  slot $digit size 4 align 4 at 20
    [$source] = t1
    [$base] = t2
    [$number] = t3
    [$exponent] = 0
    [$in_fraction] = 0
for.3:
    t4 = [$source]
    t5 = [$base]
    t6 = call take_digit(t4, t5)
    [$digit] = t6
    t7 = [$digit]
    if t7 >= 0 goto else.4
    t8 = [$in_fraction]
    if t8 != 0 goto skip.6
    t9 = [$source]
    t10 = &[@floating_input.string.3]
    t11 = call take_word(t9, t10)
    if t11 != 0 goto else.5
skip.6:
    t12 = [$exponent]
    return t12
else.5:
    [$in_fraction] = 1
    t13 = [$source]
    t14 = [t13 + 12]
    t15 = [$source]
    t16 = [t15 + 8]
    t17 = t16 - 1
    if t14 != t17 goto else.7
    t18 = [$source]
    t19 = [t18 + 12]
    if t19 == 0 goto else.7
    t20 = [$source]
    t21 = [t20 + 12]
    t22 = t21 + 1
    [t20 + 12] = t22
else.7:
    goto continue.1
else.4:
    t23 = [$in_fraction]
    t24 = [$exponent]
    t25 = t24 - t23
    [$exponent] = t25
    t26 = [$number]
    t27 = [t26 + 4]
    t29 = [$base]
    if t29 != 10 goto else.9
    t28 = 800
    goto end.10
else.9:
    t28 = 20
end.10:
    if t27 < t28 goto else.8
    t30 = [$exponent]
    t31 = t30 + 1
    [$exponent] = t31
    t32 = [$digit]
    if t32 == 0 goto else.11
    t33 = [$number]
    [t33 + 12] = 1
else.11:
    goto end.12
else.8:
    t34 = [$base]
    if t34 != 16 goto else.13
    t35 = [$number]
    t36 = [$digit]
    call multiply_add(t35, 16, t36)
    goto end.14
else.13:
    t37 = [$digit]
    if t37 != 0 goto skip.16
    t38 = [$number]
    t39 = [t38 + 4]
    if t39 == 0 goto else.15
skip.16:
    t40 = [$number]
    t41 = [t40]
    t42 = [$number]
    t43 = [t42 + 4]
    t44 = t43 + 1
    [t42 + 4] = t44
    t45 = t41 + t43
    t46 = [$digit]
    t47 = convert t46 from i32 to i8
    i8 [t45] = t47
    t48 = [$number]
    t49 = [t48 + 8]
    t50 = t49 + 1
    [t48 + 8] = t50
else.15:
end.14:
end.12:
continue.1:
    goto for.3
break.2:
    return 0
}
` },
{ name: "take_exponent", uses: ["take_word","take_sign","take_digit"], text: `\
function take_exponent(t1, t2): i32 frame 24 {
  slot $source size 4 align 4 at 0
  slot $letter size 4 align 4 at 4
  slot $sign size 4 align 4 at 8
  slot $value size 4 align 4 at 12
  slot $digit size 4 align 4 at 16
    [$source] = t1
    [$letter] = t2
    t3 = [$source]
    t4 = [$letter]
    t5 = call take_word(t3, t4)
    if t5 != 0 goto else.1
    return 0
else.1:
    t6 = [$source]
    t7 = call take_sign(t6)
    [$sign] = t7
    [$value] = 0
for.4:
    t8 = [$source]
    t9 = call take_digit(t8, 10)
    [$digit] = t9
    if t9 < 0 goto break.3
    t10 = [$value]
    if t10 >= 100000000 goto else.5
    t11 = [$value]
    t12 = t11 * 10
    t13 = [$digit]
    t14 = t12 + t13
    [$value] = t14
else.5:
continue.2:
    goto for.4
break.3:
    t15 = [$sign]
    t16 = [$value]
    t17 = t15 * t16
    return t17
}
` },
{ name: "nearest", uses: ["ldexp","shift_decimal","round_decimal"], text: `\
function nearest(t1, t2, t3): f64 frame 40 {
  slot $number size 4 align 4 at 0
  slot $exponent size 4 align 4 at 4
  slot $is_float size 4 align 4 at 8
  slot $bits size 4 align 4 at 12
  slot $unit size 4 align 4 at 12
  slot $least size 4 align 4 at 16
  slot $multiple size 8 align 8 at 24
  slot $i size 4 align 4 at 32
    [$number] = t1
    [$exponent] = t2
    [$is_float] = t3
    t4 = [$number]
    t5 = [t4 + 4]
    if t5 == 0 goto skip.2
    t6 = [$number]
    t7 = [t6 + 8]
    if t7 >= -330 goto else.1
skip.2:
    return 0
else.1:
    t8 = [$number]
    t9 = [t8 + 8]
    if t9 <= 310 goto else.3
    t10 = f64 call ldexp(f64 1, 1024)
    return t10
else.3:
continue.4:
    t11 = [$number]
    t12 = [t11 + 8]
    if t12 != 0 goto skip.6
    t13 = [$number]
    t14 = [t13]
    t15 = t14 + 0
    t16 = i8 [t15]
    if t16 >= 5 goto break.5
skip.6:
    t18 = [$number]
    t19 = [t18 + 8]
    if t19 == 0 goto else.7
    t20 = [$number]
    t21 = [t20 + 8]
    t22 = -3 * t21
    t17 = t22
    goto end.8
else.7:
    t17 = 1
end.8:
    [$bits] = t17
    t23 = [$number]
    t24 = [$bits]
    call shift_decimal(t23, t24)
    t25 = [$bits]
    t26 = [$exponent]
    t27 = t26 - t25
    [$exponent] = t27
    goto continue.4
break.5:
    t28 = [$exponent]
    t30 = [$is_float]
    if t30 == 0 goto else.9
    t29 = 24
    goto end.10
else.9:
    t29 = 53
end.10:
    t31 = t28 - t29
    [$unit] = t31
    t33 = [$is_float]
    if t33 == 0 goto else.11
    t32 = -149
    goto end.12
else.11:
    t32 = -1074
end.12:
    [$least] = t32
    t34 = [$unit]
    t35 = [$least]
    if t34 >= t35 goto else.13
    t36 = [$least]
    [$unit] = t36
else.13:
    t37 = [$exponent]
    t38 = [$unit]
    if t37 >= t38 goto else.14
    return 0
else.14:
    t39 = [$number]
    t40 = [$exponent]
    t41 = [$unit]
    t42 = t40 - t41
    call shift_decimal(t39, t42)
    t43 = [$number]
    t44 = [$number]
    t45 = [t44 + 8]
    call round_decimal(t43, t45)
    f64 [$multiple] = 0
    [$i] = 0
for.17:
    t46 = [$i]
    t47 = [$number]
    t48 = [t47 + 8]
    if t46 >= t48 goto break.16
    t49 = f64 [$multiple]
    t50 = f64 t49 * 10
    t52 = [$i]
    t53 = [$number]
    t54 = [t53 + 4]
    if t52 >= t54 goto else.18
    t55 = [$number]
    t56 = [t55]
    t57 = [$i]
    t58 = t56 + t57
    t59 = i8 [t58]
    t51 = t59
    goto end.19
else.18:
    t51 = 0
end.19:
    t60 = convert t51 from i32 to f64
    t61 = f64 t50 + t60
    f64 [$multiple] = t61
continue.15:
    t62 = [$i]
    t63 = t62 + 1
    [$i] = t63
    goto for.17
break.16:
    t64 = f64 [$multiple]
    t65 = [$unit]
    t66 = f64 call ldexp(f64 t64, t65)
    return t66
}
` },
{ name: "take_finite", uses: ["floating_input.string.4","take_word","floating_input.string.5","set_to_zero","take_digits","floating_input.string.6","take_exponent","nearest","floating_input.string.7"], text: `\
function take_finite(t1, t2): f64 frame 1240 {
  slot $source size 4 align 4 at 0
  slot $is_float size 4 align 4 at 4
  slot $base size 4 align 4 at 8
  slot $start size 4 align 4 at 12
  slot $number size 1216 align 4 at 16
  slot $exponent size 4 align 4 at 1232
    [$source] = t1
    [$is_float] = t2
    [$base] = 10
    t3 = [$source]
    t4 = &[@floating_input.string.4]
    t5 = call take_word(t3, t4)
    if t5 == 0 goto else.1
    t6 = [$source]
    t7 = [$source]
    t8 = [t7 + 8]
    [t6 + 12] = t8
    t9 = [$source]
    t10 = &[@floating_input.string.5]
    t11 = call take_word(t9, t10)
    if t11 == 0 goto else.2
    [$base] = 16
else.2:
else.1:
    t12 = [$source]
    t13 = [t12 + 8]
    [$start] = t13
    t14 = &[$number]
    call set_to_zero(t14)
    t15 = [$source]
    t16 = [$base]
    t17 = &[$number]
    t18 = call take_digits(t15, t16, t17)
    [$exponent] = t18
    t19 = [$base]
    if t19 != 16 goto else.3
    t20 = [$source]
    t21 = [t20]
    if t21 != 0 goto else.4
    t22 = [$source]
    t23 = [t22 + 8]
    t24 = [$start]
    if t23 != t24 goto else.4
    t25 = [$source]
    [t25 + 12] = 0
else.4:
    t26 = [$source]
    t27 = [t26 + 12]
    t28 = [$start]
    if t27 > t28 goto else.5
    return 0
else.5:
    t29 = &[$number]
    t30 = [$exponent]
    t31 = 4 * t30
    t32 = [$source]
    t33 = &[@floating_input.string.6]
    t34 = call take_exponent(t32, t33)
    t35 = t31 + t34
    t36 = [$is_float]
    t37 = f64 call nearest(t29, t35, t36)
    return t37
else.3:
    t38 = [$source]
    t39 = [t38 + 12]
    if t39 == 0 goto else.6
    t40 = [$exponent]
    t41 = [$source]
    t42 = &[@floating_input.string.7]
    t43 = call take_exponent(t41, t42)
    t44 = t40 + t43
    t45 = [$number + 8]
    t46 = t45 + t44
    [$number + 8] = t46
else.6:
    t47 = &[$number]
    t48 = [$is_float]
    t49 = f64 call nearest(t47, 0, t48)
    return t49
}
` },
{ name: "take_infinity", uses: ["floating_input.string.8","take_word","floating_input.string.9","ldexp"], text: `\
function take_infinity(t1): f64 frame 8 {
  slot $source size 4 align 4 at 0
  slot $short_form size 4 align 4 at 4
    [$source] = t1
    t2 = [$source]
    t3 = &[@floating_input.string.8]
    t4 = call take_word(t2, t3)
    if t4 == 0 goto else.1
    t5 = [$source]
    t6 = [$source]
    t7 = [t6 + 8]
    [t5 + 12] = t7
    [$short_form] = t7
    t8 = [$source]
    t9 = &[@floating_input.string.9]
    t10 = call take_word(t8, t9)
    if t10 == 0 goto else.2
    t11 = [$source]
    t12 = [$source]
    t13 = [t12 + 8]
    [t11 + 12] = t13
    goto end.3
else.2:
    t14 = [$source]
    t15 = [t14]
    if t15 != 0 goto else.4
    t16 = [$source]
    t17 = [t16 + 8]
    t18 = [$short_form]
    if t17 <= t18 goto else.4
    t19 = [$source]
    [t19 + 12] = 0
else.4:
end.3:
else.1:
    t20 = f64 call ldexp(f64 1, 1024)
    return t20
}
` },
{ name: "take_nan", uses: ["floating_input.string.10","take_word","floating_input.string.11","take_digit","floating_input.string.12","floating_input.string.13"], text: `\
function take_nan(t1): f64 frame 16 {
  slot $source size 4 align 4 at 0
  slot $word_end size 4 align 4 at 4
  slot $quiet size 8 align 8 at 8
    [$source] = t1
    t2 = [$source]
    t3 = &[@floating_input.string.10]
    t4 = call take_word(t2, t3)
    if t4 == 0 goto else.1
    t5 = [$source]
    t6 = [$source]
    t7 = [t6 + 8]
    [t5 + 12] = t7
    t8 = [$source]
    t9 = [t8]
    if t9 == 0 goto else.2
    t10 = [$source]
    t11 = &[@floating_input.string.11]
    t12 = call take_word(t10, t11)
    if t12 == 0 goto else.2
    t13 = [$source]
    t14 = [t13 + 12]
    [$word_end] = t14
continue.3:
    t15 = [$source]
    t16 = call take_digit(t15, 36)
    if t16 >= 0 goto skip.5
    t17 = [$source]
    t18 = &[@floating_input.string.12]
    t19 = call take_word(t17, t18)
    if t19 == 0 goto break.4
skip.5:
    goto continue.3
break.4:
    t20 = [$source]
    t22 = [$source]
    t23 = &[@floating_input.string.13]
    t24 = call take_word(t22, t23)
    if t24 == 0 goto else.6
    t25 = [$source]
    t26 = [t25 + 8]
    t21 = t26
    goto end.7
else.6:
    t27 = [$word_end]
    t21 = t27
end.7:
    [t20 + 12] = t21
else.2:
else.1:
    [$quiet] = 0
    [$quiet + 4] = 2146959360
    t28 = f64 [$quiet]
    return t28
}
` },
{ name: "take_magnitude", uses: ["next_character","take_infinity","take_nan","take_finite"], text: `\
function take_magnitude(t1, t2): f64 frame 16 {
  slot $source size 4 align 4 at 0
  slot $is_float size 4 align 4 at 4
  slot $letter size 4 align 4 at 8
    [$source] = t1
    [$is_float] = t2
    t3 = [$source]
    t4 = call next_character(t3)
    t5 = t4 | 32
    [$letter] = t5
    t6 = [$letter]
    if t6 != 105 goto else.1
    t7 = [$source]
    t8 = f64 call take_infinity(t7)
    return t8
else.1:
    t10 = [$letter]
    if t10 != 110 goto else.2
    t11 = [$source]
    t12 = f64 call take_nan(t11)
    t9 = f64 t12
    goto end.3
else.2:
    t13 = [$source]
    t14 = [$is_float]
    t15 = f64 call take_finite(t13, t14)
    t9 = f64 t15
end.3:
    return t9
}
` },
{ name: "strtod", uses: ["is_space","take_sign","take_magnitude"], text: `\
function strtod(t1, t2): f64 frame 40 {
  slot $text size 4 align 4 at 0
  slot $end size 4 align 4 at 4
  slot $source size 16 align 4 at 8
  slot $sign size 4 align 4 at 24
  slot $value size 8 align 8 at 32
    [$text] = t1
    [$end] = t2
    t3 = [$text]
    [$source] = t3
    [$source + 4] = 2147483647
    [$source + 8] = 0
    [$source + 12] = 0
continue.1:
    t4 = [$text]
    t5 = [$source + 8]
    t6 = t4 + t5
    t7 = i8 [t6]
    t8 = call is_space(t7)
    if t8 == 0 goto break.2
    t9 = [$source + 8]
    t10 = t9 + 1
    [$source + 8] = t10
    goto continue.1
break.2:
    t11 = &[$source]
    t12 = call take_sign(t11)
    [$sign] = t12
    t13 = &[$source]
    t14 = f64 call take_magnitude(t13, 0)
    f64 [$value] = t14
    t15 = [$end]
    if t15 == 0 goto else.3
    t16 = [$end]
    t17 = [$text]
    t18 = [$source + 12]
    t19 = t17 + t18
    [t16] = t19
else.3:
    t21 = [$source + 12]
    if t21 != 0 goto else.4
    t20 = f64 0
    goto end.5
else.4:
    t23 = [$sign]
    if t23 >= 0 goto else.6
    t24 = f64 [$value]
    t25 = f64 neg t24
    t22 = f64 t25
    goto end.7
else.6:
    t26 = f64 [$value]
    t22 = f64 t26
end.7:
    t20 = f64 t22
end.5:
    return t20
}
` },
{ name: "atof", uses: ["strtod"], text: `\
function atof(t1): f64 frame 8 {
  slot $text size 4 align 4 at 0
    [$text] = t1
    t2 = [$text]
    t3 = f64 call strtod(t2, 0)
    return t3
}
` },
{ name: "scan_floating", uses: ["take_sign","take_magnitude"], text: `\
function scan_floating(t1, t2, t3, t4): i32 frame 48 {
  slot $width size 4 align 4 at 0
  slot $letter size 4 align 4 at 4
  slot $target size 4 align 4 at 8
  slot $is_double size 4 align 4 at 12
  slot $source size 16 align 4 at 16
  slot $sign size 4 align 4 at 32
  slot $value size 8 align 8 at 40
    [$width] = t1
    [$letter] = t2
    [$target] = t3
    [$is_double] = t4
    t5 = [$letter]
    t6 = t5 | 32
    [$letter] = t6
    t7 = [$letter]
    if t7 == 97 goto else.1
    t8 = [$letter]
    if t8 < 101 goto skip.2
    t9 = [$letter]
    if t9 <= 103 goto else.1
skip.2:
    return 0
else.1:
    [$source] = 0
    t10 = [$width]
    [$source + 4] = t10
    [$source + 8] = 0
    [$source + 12] = 0
    t11 = &[$source]
    t12 = call take_sign(t11)
    [$sign] = t12
    t13 = &[$source]
    t14 = [$is_double]
    t15 = t14 == 0
    t16 = f64 call take_magnitude(t13, t15)
    f64 [$value] = t16
    t17 = [$source + 12]
    if t17 != 0 goto else.3
    return 0
else.3:
    t18 = [$target]
    if t18 == 0 goto else.4
    t19 = [$is_double]
    if t19 == 0 goto else.4
    t20 = [$target]
    t22 = [$sign]
    if t22 >= 0 goto else.5
    t23 = f64 [$value]
    t24 = f64 neg t23
    t21 = f64 t24
    goto end.6
else.5:
    t25 = f64 [$value]
    t21 = f64 t25
end.6:
    f64 [t20] = t21
    goto end.7
else.4:
    t26 = [$target]
    if t26 == 0 goto else.8
    t27 = [$target]
    t29 = [$sign]
    if t29 >= 0 goto else.9
    t30 = f64 [$value]
    t31 = convert t30 from f64 to f32
    t32 = f32 neg t31
    t28 = f32 t32
    goto end.10
else.9:
    t33 = f64 [$value]
    t34 = convert t33 from f64 to f32
    t28 = f32 t34
end.10:
    f32 [t27] = t28
else.8:
end.7:
    t35 = [$source + 8]
    return t35
}
` },
{ name: "floating_output.string.1", uses: [], text: `\
global floating_output.string.1 size 17 align 1 {
    0: "0000000000000000"
}
` },
{ name: "floating_output.string.2", uses: [], text: `\
global floating_output.string.2 size 17 align 1 {
    0: "                "
}
` },
{ name: "floating_output.string.3", uses: [], text: `\
global floating_output.string.3 size 2 align 1 {
    0: "."
}
` },
{ name: "floating_output.string.4", uses: [], text: `\
global floating_output.string.4 size 9 align 1 {
    0: "aefgAEFG"
}
` },
{ name: "floating_output.string.5", uses: [], text: `\
global floating_output.string.5 size 4 align 1 {
    0: "nan"
}
` },
{ name: "floating_output.string.6", uses: [], text: `\
global floating_output.string.6 size 4 align 1 {
    0: "NAN"
}
` },
{ name: "floating_output.string.7", uses: [], text: `\
global floating_output.string.7 size 4 align 1 {
    0: "inf"
}
` },
{ name: "floating_output.string.8", uses: [], text: `\
global floating_output.string.8 size 4 align 1 {
    0: "INF"
}
` },
{ name: "floating_output.string.9", uses: [], text: `\
global floating_output.string.9 size 3 align 1 {
    0: "0x"
}
` },
{ name: "floating_output.string.10", uses: [], text: `\
global floating_output.string.10 size 3 align 1 {
    0: "0X"
}
` },
{ name: "floating_output.string.11", uses: [], text: `\
global floating_output.string.11 size 17 align 1 {
    0: "0123456789abcdef"
}
` },
{ name: "floating_output.string.12", uses: [], text: `\
global floating_output.string.12 size 17 align 1 {
    0: "0123456789ABCDEF"
}
` },
{ name: "write_places", uses: ["floating_output.string.1","pad","put"], text: `\
function write_places(t1, t2, t3): void frame 24 {
  slot $number size 4 align 4 at 0
  slot $from size 4 align 4 at 4
  slot $to size 4 align 4 at 8
  slot $first size 4 align 4 at 12
  slot $end size 4 align 4 at 16
    [$number] = t1
    [$from] = t2
    [$to] = t3
    t5 = [$from]
    if t5 >= 0 goto else.1
    t4 = 0
    goto end.2
else.1:
    t6 = [$from]
    t4 = t6
end.2:
    [$first] = t4
    t8 = [$to]
    t9 = [$number]
    t10 = [t9 + 4]
    if t8 >= t10 goto else.3
    t11 = [$to]
    t7 = t11
    goto end.4
else.3:
    t12 = [$number]
    t13 = [t12 + 4]
    t7 = t13
end.4:
    [$end] = t7
    t14 = &[@floating_output.string.1]
    t16 = [$to]
    if t16 >= 0 goto else.5
    t17 = [$to]
    t15 = t17
    goto end.6
else.5:
    t15 = 0
end.6:
    t18 = [$from]
    t19 = t15 - t18
    t20 = call pad(t14, t19)
    t21 = [$first]
    t22 = [$end]
    if t21 >= t22 goto else.7
    t23 = [$number]
    t24 = [t23]
    t25 = [$first]
    t26 = t24 + t25
    t27 = [$end]
    t28 = [$first]
    t29 = t27 - t28
    t30 = call put(t26, t29)
else.7:
    t31 = &[@floating_output.string.1]
    t32 = [$to]
    t34 = [$first]
    t35 = [$end]
    if t34 <= t35 goto else.8
    t36 = [$first]
    t33 = t36
    goto end.9
else.8:
    t37 = [$end]
    t33 = t37
end.9:
    t38 = t32 - t33
    t39 = call pad(t31, t38)
    return
}
` },
{ name: "write_layout", uses: ["strlen","floating_output.string.2","pad","put","floating_output.string.1","write_places","floating_output.string.3"], text: `\
function write_layout(t1, t2): i32 frame 32 {
  slot $options size 4 align 4 at 0
  slot $layout size 4 align 4 at 4
  slot $whole size 4 align 4 at 8
  slot $has_point size 4 align 4 at 12
  slot $prefix_length size 4 align 4 at 16
  slot $suffix_length size 4 align 4 at 20
  slot $length size 4 align 4 at 24
  slot $spare size 4 align 4 at 28
    [$options] = t1
    [$layout] = t2
    t4 = [$layout]
    t5 = [t4 + 1220]
    if t5 <= 0 goto else.1
    t6 = [$layout]
    t7 = [t6 + 1220]
    t3 = t7
    goto end.2
else.1:
    t3 = 1
end.2:
    [$whole] = t3
    t8 = 0
    t9 = [$layout]
    t10 = [t9 + 1224]
    if t10 != 0 goto skip.4
    t11 = [$options]
    t12 = i8 [t11 + 2]
    if t12 == 0 goto end.3
skip.4:
    t8 = 1
end.3:
    [$has_point] = t8
    t13 = [$layout]
    t14 = call strlen(t13)
    [$prefix_length] = t14
    t15 = [$layout]
    t16 = &[t15 + 1228]
    t17 = call strlen(t16)
    [$suffix_length] = t17
    t18 = [$prefix_length]
    t19 = [$whole]
    t20 = t18 + t19
    t21 = [$has_point]
    t22 = t20 + t21
    t23 = [$layout]
    t24 = [t23 + 1224]
    t25 = t22 + t24
    t26 = [$suffix_length]
    t27 = t25 + t26
    [$length] = t27
    t29 = [$options]
    t30 = [t29 + 4]
    t31 = [$length]
    if t30 <= t31 goto else.5
    t32 = [$options]
    t33 = [t32 + 4]
    t34 = [$length]
    t35 = t33 - t34
    t28 = t35
    goto end.6
else.5:
    t28 = 0
end.6:
    [$spare] = t28
    t36 = [$options]
    t37 = i8 [t36]
    if t37 != 0 goto else.7
    t38 = [$options]
    t39 = i8 [t38 + 1]
    if t39 != 0 goto else.7
    t40 = &[@floating_output.string.2]
    t41 = [$spare]
    t42 = call pad(t40, t41)
else.7:
    t43 = [$layout]
    t44 = [$prefix_length]
    t45 = call put(t43, t44)
    t46 = [$options]
    t47 = i8 [t46]
    if t47 != 0 goto else.8
    t48 = [$options]
    t49 = i8 [t48 + 1]
    if t49 == 0 goto else.8
    t50 = &[@floating_output.string.1]
    t51 = [$spare]
    t52 = call pad(t50, t51)
else.8:
    t53 = [$layout]
    t54 = &[t53 + 4]
    t55 = [$layout]
    t56 = [t55 + 1220]
    t57 = [$whole]
    t58 = t56 - t57
    t59 = [$layout]
    t60 = [t59 + 1220]
    call write_places(t54, t58, t60)
    t61 = &[@floating_output.string.3]
    t62 = [$has_point]
    t63 = call put(t61, t62)
    t64 = [$layout]
    t65 = &[t64 + 4]
    t66 = [$layout]
    t67 = [t66 + 1220]
    t68 = [$layout]
    t69 = [t68 + 1220]
    t70 = [$layout]
    t71 = [t70 + 1224]
    t72 = t69 + t71
    call write_places(t65, t67, t72)
    t73 = [$layout]
    t74 = &[t73 + 1228]
    t75 = [$suffix_length]
    t76 = call put(t74, t75)
    t77 = [$options]
    t78 = i8 [t77]
    if t78 == 0 goto else.9
    t79 = &[@floating_output.string.2]
    t80 = [$spare]
    t81 = call pad(t79, t80)
else.9:
    t82 = [$length]
    t83 = [$spare]
    t84 = t82 + t83
    return t84
}
` },
{ name: "set_exponent", uses: [], text: `\
function set_exponent(t1, t2, t3, t4): void frame 24 {
  slot $suffix size 4 align 4 at 0
  slot $letter size 4 align 4 at 4
  slot $exponent size 4 align 4 at 8
  slot $least_digits size 4 align 4 at 12
  slot $length size 4 align 4 at 16
    [$suffix] = t1
    [$letter] = t2
    [$exponent] = t3
    [$least_digits] = t4
    t5 = [$suffix]
    t6 = t5 + 1
    [$suffix] = t6
    t7 = [$letter]
    t8 = convert t7 from i32 to i8
    i8 [t5] = t8
    t9 = [$suffix]
    t10 = t9 + 1
    [$suffix] = t10
    t12 = [$exponent]
    if t12 >= 0 goto else.1
    t11 = 45
    goto end.2
else.1:
    t11 = 43
end.2:
    t13 = convert t11 from i32 to i8
    i8 [t9] = t13
    t14 = [$exponent]
    if t14 >= 0 goto else.3
    t15 = [$exponent]
    t16 = neg t15
    [$exponent] = t16
else.3:
    t18 = [$exponent]
    if t18 <= 999 goto else.4
    t17 = 4
    goto end.5
else.4:
    t20 = [$exponent]
    if t20 <= 99 goto else.6
    t19 = 3
    goto end.7
else.6:
    t22 = [$exponent]
    if t22 <= 9 goto else.8
    t21 = 2
    goto end.9
else.8:
    t23 = [$least_digits]
    t21 = t23
end.9:
    t19 = t21
end.7:
    t17 = t19
end.5:
    [$length] = t17
    t24 = [$suffix]
    t25 = [$length]
    t26 = t24 + t25
    i8 [t26] = 0
for.12:
    t27 = [$length]
    if t27 == 0 goto break.11
    t28 = [$suffix]
    t29 = [$length]
    t30 = t29 - 1
    [$length] = t30
    t31 = t28 + t30
    t32 = [$exponent]
    t33 = t32 % 10
    t34 = 48 + t33
    t35 = convert t34 from i32 to i8
    i8 [t31] = t35
continue.10:
    t36 = [$exponent]
    t37 = t36 / 10
    [$exponent] = t37
    goto for.12
break.11:
    return
}
` },
{ name: "set_to_binary", uses: ["multiply_add","shift_decimal"], text: `\
function set_to_binary(t1, t2, t3, t4): void frame 16 {
  slot $number size 4 align 4 at 0
  slot $high size 4 align 4 at 4
  slot $low size 4 align 4 at 8
  slot $exponent size 4 align 4 at 12
    [$number] = t1
    [$high] = t2
    [$low] = t3
    [$exponent] = t4
    t5 = [$number]
    t6 = [$high]
    call multiply_add(t5, 1, t6)
    t7 = [$low]
    if t7 == 0 goto else.1
    t8 = [$number]
    t9 = [$low]
    t10 = t9 >>u 16
    call multiply_add(t8, 65536, t10)
    t11 = [$number]
    t12 = [$low]
    t13 = t12 & 65535
    call multiply_add(t11, 65536, t13)
else.1:
    t14 = [$number]
    t15 = [$exponent]
    t17 = [$low]
    if t17 == 0 goto else.2
    t16 = 52
    goto end.3
else.2:
    t16 = 20
end.3:
    t18 = t15 - t16
    call shift_decimal(t14, t18)
    t19 = [$number]
    t20 = [t19 + 4]
    if t20 != 0 goto else.4
    t21 = [$number]
    [t21 + 8] = 1
else.4:
    return
}
` },
{ name: "lay_out_decimal", uses: ["round_decimal","set_exponent"], text: `\
function lay_out_decimal(t1, t2, t3): void frame 32 {
  slot $options size 4 align 4 at 0
  slot $letter size 4 align 4 at 4
  slot $layout size 4 align 4 at 8
  slot $number size 4 align 4 at 12
  slot $style size 4 align 4 at 16
  slot $after size 4 align 4 at 20
  slot $whole_digits size 4 align 4 at 24
  slot $exponent size 4 align 4 at 28
    [$options] = t1
    [$letter] = t2
    [$layout] = t3
    t4 = [$layout]
    t5 = &[t4 + 4]
    [$number] = t5
    t6 = [$letter]
    t7 = t6 | 32
    [$style] = t7
    t9 = [$options]
    t10 = [t9 + 8]
    if t10 >= 0 goto else.1
    t8 = 6
    goto end.2
else.1:
    t11 = [$options]
    t12 = [t11 + 8]
    t8 = t12
end.2:
    [$after] = t8
    t13 = [$style]
    if t13 != 103 goto else.3
    t14 = [$after]
    if t14 == 0 goto else.3
    t15 = [$after]
    t16 = t15 - 1
    [$after] = t16
else.3:
    t17 = [$number]
    t18 = [t17 + 8]
    [$whole_digits] = t18
    t19 = [$number]
    t21 = [$style]
    if t21 != 102 goto else.4
    t22 = [$number]
    t23 = [t22 + 8]
    t24 = [$after]
    t25 = t23 + t24
    t20 = t25
    goto end.5
else.4:
    t26 = [$after]
    t27 = 1 + t26
    t20 = t27
end.5:
    call round_decimal(t19, t20)
    t28 = [$number]
    t29 = [t28 + 8]
    t30 = t29 - 1
    [$exponent] = t30
    t31 = [$style]
    if t31 == 102 goto skip.7
    t32 = [$style]
    if t32 != 103 goto else.6
    t33 = [$exponent]
    if t33 < -4 goto else.6
    t34 = [$exponent]
    t35 = [$after]
    if t34 > t35 goto else.6
skip.7:
    t36 = [$layout]
    t37 = [$number]
    t38 = [t37 + 8]
    [t36 + 1220] = t38
    t39 = [$style]
    if t39 != 103 goto else.8
    t40 = [$exponent]
    t41 = [$after]
    t42 = t41 - t40
    [$after] = t42
else.8:
    goto end.9
else.6:
    t43 = [$layout]
    [t43 + 1220] = 1
    t44 = [$layout]
    t45 = &[t44 + 1228]
    t46 = [$letter]
    t47 = t46 & 32
    t48 = 69 | t47
    t49 = [$exponent]
    call set_exponent(t45, t48, t49, 2)
    t50 = [$style]
    if t50 != 103 goto else.10
    t51 = [$whole_digits]
    t52 = [$after]
    t53 = t52 + 1
    if t51 != t53 goto else.10
    [$after] = 0
else.10:
end.9:
    t54 = [$style]
    if t54 != 103 goto else.11
    t55 = [$options]
    t56 = i8 [t55 + 2]
    if t56 != 0 goto else.11
continue.12:
    t57 = [$number]
    t58 = [t57 + 4]
    if t58 == 0 goto break.13
    t59 = [$number]
    t60 = [t59]
    t61 = [$number]
    t62 = [t61 + 4]
    t63 = t62 - 1
    t64 = t60 + t63
    t65 = i8 [t64]
    if t65 != 0 goto break.13
    t66 = [$number]
    t67 = [t66 + 4]
    t68 = t67 - 1
    [t66 + 4] = t68
    goto continue.12
break.13:
    t70 = [$number]
    t71 = [t70 + 4]
    t72 = [$layout]
    t73 = [t72 + 1220]
    if t71 <= t73 goto else.14
    t74 = [$number]
    t75 = [t74 + 4]
    t76 = [$layout]
    t77 = [t76 + 1220]
    t78 = t75 - t77
    t69 = t78
    goto end.15
else.14:
    t69 = 0
end.15:
    [$after] = t69
else.11:
    t79 = [$layout]
    t80 = [$after]
    [t79 + 1224] = t80
    return
}
` },
{ name: "lay_out_hexadecimal", uses: [], text: `\
function lay_out_hexadecimal(t1, t2, t3, t4): void frame 32 {
  slot $precision size 4 align 4 at 0
  slot $high size 4 align 4 at 4
  slot $low size 4 align 4 at 8
  slot $layout size 4 align 4 at 12
  slot $digits size 4 align 4 at 16
  slot $count size 4 align 4 at 20
  slot $i size 4 align 4 at 24
  slot $i.2 size 4 align 4 at 24
  slot $breaks_tie size 4 align 4 at 24
  slot $i.3 size 4 align 4 at 28
    [$precision] = t1
    [$high] = t2
    [$low] = t3
    [$layout] = t4
    t5 = [$layout]
    t6 = [t5 + 4]
    [$digits] = t6
    [$count] = 14
    [$i] = 0
for.3:
    t7 = [$i]
    if t7 >= 6 goto break.2
    t8 = [$digits]
    t9 = [$i]
    t10 = t8 + t9
    t11 = [$high]
    t12 = [$i]
    t13 = 4 * t12
    t14 = 20 - t13
    t15 = t11 >>u t14
    t16 = t15 & 15
    t17 = convert t16 from i32 to i8
    i8 [t10] = t17
continue.1:
    t18 = [$i]
    t19 = t18 + 1
    [$i] = t19
    goto for.3
break.2:
    [$i.2] = 0
for.6:
    t20 = [$i.2]
    if t20 >= 8 goto break.5
    t21 = [$digits]
    t22 = [$i.2]
    t23 = 6 + t22
    t24 = t21 + t23
    t25 = [$low]
    t26 = [$i.2]
    t27 = 4 * t26
    t28 = 28 - t27
    t29 = t25 >>u t28
    t30 = t29 & 15
    t31 = convert t30 from i32 to i8
    i8 [t24] = t31
continue.4:
    t32 = [$i.2]
    t33 = t32 + 1
    [$i.2] = t33
    goto for.6
break.5:
continue.7:
    t34 = [$count]
    if t34 <= 1 goto break.8
    t35 = [$digits]
    t36 = [$count]
    t37 = t36 - 1
    t38 = t35 + t37
    t39 = i8 [t38]
    if t39 != 0 goto break.8
    t40 = [$count]
    t41 = t40 - 1
    [$count] = t41
    goto continue.7
break.8:
    t42 = [$precision]
    if t42 < 0 goto else.9
    t43 = [$precision]
    t44 = t43 + 1
    t45 = [$count]
    if t44 >= t45 goto else.9
    t46 = 0
    t47 = [$precision]
    t48 = t47 + 2
    t49 = [$count]
    if t48 < t49 goto skip.11
    t50 = [$digits]
    t51 = [$precision]
    t52 = t50 + t51
    t53 = i8 [t52]
    t54 = t53 & 1
    if t54 == 0 goto end.10
skip.11:
    t46 = 1
end.10:
    [$breaks_tie] = t46
    t55 = [$precision]
    t56 = t55 + 1
    [$count] = t56
    t57 = [$digits]
    t58 = [$count]
    t59 = t57 + t58
    t60 = i8 [t59]
    t61 = [$breaks_tie]
    t62 = t60 + t61
    if t62 <= 8 goto else.12
    t63 = [$precision]
    [$i.3] = t63
for.15:
    t64 = [$digits]
    t65 = [$i.3]
    t66 = t64 + t65
    t67 = i8 [t66]
    t68 = t67 + 1
    t69 = convert t68 from i32 to i8
    i8 [t66] = t69
    if t69 != 16 goto break.14
    t70 = [$digits]
    t71 = [$i.3]
    t72 = t70 + t71
    i8 [t72] = 0
continue.13:
    t73 = [$i.3]
    t74 = t73 - 1
    [$i.3] = t74
    goto for.15
break.14:
else.12:
else.9:
    t75 = [$layout]
    t76 = [$count]
    [t75 + 8] = t76
    t77 = [$layout]
    [t77 + 1220] = 1
    t78 = [$layout]
    t80 = [$precision]
    if t80 >= 0 goto else.16
    t81 = [$count]
    t82 = t81 - 1
    t79 = t82
    goto end.17
else.16:
    t83 = [$precision]
    t79 = t83
end.17:
    [t78 + 1224] = t79
    return
}
` },
{ name: "write_floating", uses: ["floating_output.string.4","strchr","floating_output.string.5","floating_output.string.6","floating_output.string.7","floating_output.string.8","write_field","set_to_zero","floating_output.string.9","floating_output.string.10","strcat","lay_out_hexadecimal","set_exponent","set_to_binary","lay_out_decimal","floating_output.string.11","floating_output.string.12","write_layout"], text: `\
function write_floating(t1, t2, t3): i32 frame 1280 {
  slot $options size 4 align 4 at 0
  slot $letter size 4 align 4 at 4
  slot $arguments size 4 align 4 at 8
  slot $low size 4 align 4 at 12
  slot $high size 4 align 4 at 16
  slot $lower_case size 4 align 4 at 20
  slot $layout size 1236 align 4 at 24
  slot $biased size 4 align 4 at 1260
  slot $word size 4 align 4 at 1264
  slot $exponent size 4 align 4 at 1264
  slot $number size 4 align 4 at 1268
  slot $characters size 4 align 4 at 1272
  slot $i size 4 align 4 at 1276
    [$options] = t1
    [$letter] = t2
    [$arguments] = t3
    t4 = &[@floating_output.string.4]
    t5 = [$letter]
    t6 = call strchr(t4, t5)
    if t6 != 0 goto else.1
    return -1
else.1:
    t7 = [$arguments]
    t8 = [$arguments]
    t9 = [t8]
    t10 = t9 >>u 2
    t11 = t10 & 1
    t12 = [t7]
    t13 = t11 * 4
    t14 = t12 + t13
    [t7] = t14
    t15 = [$arguments]
    t16 = [t15]
    t17 = t16 + 4
    [t15] = t17
    t18 = [t16]
    [$low] = t18
    t19 = [$arguments]
    t20 = [t19]
    t21 = t20 + 4
    [t19] = t21
    t22 = [t20]
    [$high] = t22
    t23 = [$letter]
    t24 = t23 & 32
    [$lower_case] = t24
    t25 = &[$layout]
    t26 = t25 + 0
    t28 = [$high]
    t29 = t28 >>u 31
    if t29 == 0 goto else.2
    t27 = 45
    goto end.3
else.2:
    t30 = [$options]
    t31 = i8 [t30 + 3]
    t27 = t31
end.3:
    t32 = convert t27 from i32 to i8
    i8 [t26] = t32
    t33 = &[$layout]
    t34 = t33 + 1
    t35 = &[$layout + 1228]
    t36 = t35 + 0
    i8 [t36] = 0
    i8 [t34] = 0
    t37 = [$high]
    t38 = t37 >>u 20
    t39 = t38 & 2047
    [$biased] = t39
    t40 = [$high]
    t41 = t40 & 1048575
    [$high] = t41
    t42 = [$biased]
    if t42 != 2047 goto else.4
    t44 = [$high]
    t45 = [$low]
    t46 = t44 | t45
    if t46 == 0 goto else.5
    t48 = [$lower_case]
    if t48 == 0 goto else.7
    t49 = &[@floating_output.string.5]
    t47 = t49
    goto end.8
else.7:
    t50 = &[@floating_output.string.6]
    t47 = t50
end.8:
    t43 = t47
    goto end.6
else.5:
    t52 = [$lower_case]
    if t52 == 0 goto else.9
    t53 = &[@floating_output.string.7]
    t51 = t53
    goto end.10
else.9:
    t54 = &[@floating_output.string.8]
    t51 = t54
end.10:
    t43 = t51
end.6:
    [$word] = t43
    t55 = [$options]
    t56 = &[$layout]
    t57 = [$word]
    t58 = call write_field(t55, t56, 0, t57, 3)
    return t58
else.4:
    t59 = [$biased]
    if t59 == 0 goto else.11
    t60 = [$high]
    t61 = t60 | 1048576
    [$high] = t61
else.11:
    t63 = [$biased]
    if t63 == 0 goto else.12
    t64 = [$biased]
    t65 = t64 - 1023
    t62 = t65
    goto end.13
else.12:
    t67 = [$low]
    t68 = [$high]
    t69 = t67 | t68
    if t69 == 0 goto else.14
    t66 = -1022
    goto end.15
else.14:
    t66 = 0
end.15:
    t62 = t66
end.13:
    [$exponent] = t62
    t70 = &[$layout + 4]
    [$number] = t70
    t71 = [$number]
    call set_to_zero(t71)
    t72 = [$letter]
    t73 = t72 | 32
    if t73 != 97 goto else.16
    t74 = &[$layout]
    t76 = [$lower_case]
    if t76 == 0 goto else.17
    t77 = &[@floating_output.string.9]
    t75 = t77
    goto end.18
else.17:
    t78 = &[@floating_output.string.10]
    t75 = t78
end.18:
    t79 = call strcat(t74, t75)
    t80 = [$options]
    t81 = [t80 + 8]
    t82 = [$high]
    t83 = [$low]
    t84 = &[$layout]
    call lay_out_hexadecimal(t81, t82, t83, t84)
    t85 = &[$layout + 1228]
    t86 = [$lower_case]
    t87 = 80 | t86
    t88 = [$exponent]
    call set_exponent(t85, t87, t88, 1)
    goto end.19
else.16:
    t89 = [$number]
    t90 = [$high]
    t91 = [$low]
    t92 = [$exponent]
    call set_to_binary(t89, t90, t91, t92)
    t93 = [$options]
    t94 = [$letter]
    t95 = &[$layout]
    call lay_out_decimal(t93, t94, t95)
end.19:
    t97 = [$lower_case]
    if t97 == 0 goto else.20
    t98 = &[@floating_output.string.11]
    t96 = t98
    goto end.21
else.20:
    t99 = &[@floating_output.string.12]
    t96 = t99
end.21:
    [$characters] = t96
    [$i] = 0
for.24:
    t100 = [$i]
    t101 = [$number]
    t102 = [t101 + 4]
    if t100 >= t102 goto break.23
    t103 = [$number]
    t104 = [t103]
    t105 = [$i]
    t106 = t104 + t105
    t107 = [$characters]
    t108 = [$number]
    t109 = [t108]
    t110 = [$i]
    t111 = t109 + t110
    t112 = i8 [t111]
    t113 = t107 + t112
    t114 = i8 [t113]
    i8 [t106] = t114
continue.22:
    t115 = [$i]
    t116 = t115 + 1
    [$i] = t116
    goto for.24
break.23:
    t117 = [$options]
    t118 = &[$layout]
    t119 = call write_layout(t117, t118)
    return t119
}
` },
{ name: "split_double", uses: ["frexp","ldexp"], text: `\
function split_double(f64 t1, t2): i32 frame 24 {
  slot $x size 8 align 8 at 0
  slot $digits size 4 align 4 at 8
  slot $exponent size 4 align 4 at 12
  slot $end size 4 align 4 at 16
  slot $i size 4 align 4 at 20
    f64 [$x] = t1
    [$digits] = t2
    t3 = f64 [$x]
    t4 = &[$exponent]
    t5 = f64 call frexp(f64 t3, t4)
    t6 = [$exponent]
    t7 = t6 + 7
    t8 = t7 >> 3
    [$end] = t8
    t9 = f64 [$x]
    t10 = [$end]
    t11 = -8 * t10
    t12 = f64 call ldexp(f64 t9, t11)
    f64 [$x] = t12
    [$i] = 7
for.3:
    t13 = [$i]
    if t13 < 0 goto break.2
    t14 = f64 [$x]
    t15 = f64 t14 * 256
    f64 [$x] = t15
    t16 = [$digits]
    t17 = [$i]
    t18 = t17 * 4
    t19 = t16 + t18
    t20 = f64 [$x]
    t21 = convert t20 from f64 to i32
    [t19] = t21
    t22 = convert t21 from i32 to f64
    t23 = f64 [$x]
    t24 = f64 t23 - t22
    f64 [$x] = t24
continue.1:
    t25 = [$i]
    t26 = t25 - 1
    [$i] = t26
    goto for.3
break.2:
    t27 = [$end]
    t28 = t27 - 8
    return t28
}
` },
{ name: "carry_digits", uses: [], text: `\
function carry_digits(t1, t2): i32 frame 16 {
  slot $sum size 4 align 4 at 0
  slot $sign size 4 align 4 at 4
  slot $carry size 4 align 4 at 8
  slot $i size 4 align 4 at 12
    [$sum] = t1
    [$sign] = t2
    [$carry] = 0
    [$i] = 0
for.3:
    t3 = [$i]
    if t3 >= 560 goto break.2
    t4 = [$sign]
    t5 = [$sum]
    t6 = [$i]
    t7 = t6 * 4
    t8 = t5 + t7
    t9 = [t8]
    t10 = t4 * t9
    t11 = [$carry]
    t12 = t11 + t10
    [$carry] = t12
    t13 = [$sum]
    t14 = [$i]
    t15 = t14 * 4
    t16 = t13 + t15
    t17 = [$carry]
    t18 = t17 & 255
    [t16] = t18
continue.1:
    t19 = [$i]
    t20 = t19 + 1
    [$i] = t20
    t21 = [$carry]
    t22 = t21 >> 8
    [$carry] = t22
    goto for.3
break.2:
    t23 = [$carry]
    t24 = t23 < 0
    return t24
}
` },
{ name: "bit_of", uses: [], text: `\
function bit_of(t1, t2): i32 frame 8 {
  slot $sum size 4 align 4 at 0
  slot $at size 4 align 4 at 4
    [$sum] = t1
    [$at] = t2
    t3 = [$sum]
    t4 = [$at]
    t5 = t4 >> 3
    t6 = t5 * 4
    t7 = t3 + t6
    t8 = [t7]
    t9 = [$at]
    t10 = t9 & 7
    t11 = t8 >> t10
    t12 = t11 & 1
    return t12
}
` },
{ name: "round_to_double", uses: ["bit_of","ldexp"], text: `\
function round_to_double(t1): f64 frame 32 {
  slot $sum size 4 align 4 at 0
  slot $top size 4 align 4 at 4
  slot $least size 4 align 4 at 8
  slot $unit size 4 align 4 at 12
  slot $multiple size 8 align 8 at 16
  slot $at size 4 align 4 at 24
  slot $breaks_tie size 4 align 4 at 24
  slot $at.2 size 4 align 4 at 28
    [$sum] = t1
    [$top] = 4479
continue.1:
    t2 = [$top]
    if t2 == 0 goto break.2
    t3 = [$sum]
    t4 = [$top]
    t5 = call bit_of(t3, t4)
    if t5 != 0 goto break.2
    t7 = [$sum]
    t8 = [$top]
    t9 = t8 >> 3
    t10 = t9 * 4
    t11 = t7 + t10
    t12 = [t11]
    if t12 != 0 goto skip.5
    t13 = [$top]
    if t13 >= 8 goto else.3
skip.5:
    t6 = 1
    goto end.4
else.3:
    t6 = 8
end.4:
    t14 = [$top]
    t15 = t14 - t6
    [$top] = t15
    goto continue.1
break.2:
    [$least] = 1230
    t17 = [$top]
    t18 = t17 - 52
    t19 = [$least]
    if t18 <= t19 goto else.6
    t20 = [$top]
    t21 = t20 - 52
    t16 = t21
    goto end.7
else.6:
    t22 = [$least]
    t16 = t22
end.7:
    [$unit] = t16
    f64 [$multiple] = 0
    t23 = [$top]
    [$at] = t23
for.10:
    t24 = [$at]
    t25 = [$unit]
    if t24 < t25 goto break.9
    t26 = f64 [$multiple]
    t27 = f64 2 * t26
    t28 = [$sum]
    t29 = [$at]
    t30 = call bit_of(t28, t29)
    t31 = convert t30 from i32 to f64
    t32 = f64 t27 + t31
    f64 [$multiple] = t32
continue.8:
    t33 = [$at]
    t34 = t33 - 1
    [$at] = t34
    goto for.10
break.9:
    t35 = [$sum]
    t36 = [$unit]
    t37 = t36 - 1
    t38 = call bit_of(t35, t37)
    if t38 == 0 goto else.11
    t39 = [$sum]
    t40 = [$unit]
    t41 = call bit_of(t39, t40)
    [$breaks_tie] = t41
    t42 = [$unit]
    t43 = t42 - 2
    [$at.2] = t43
for.14:
    t44 = [$at.2]
    if t44 < 0 goto break.13
    t45 = [$breaks_tie]
    if t45 != 0 goto break.13
    t46 = [$sum]
    t47 = [$at.2]
    t48 = call bit_of(t46, t47)
    [$breaks_tie] = t48
continue.12:
    t49 = [$at.2]
    t50 = t49 - 1
    [$at.2] = t50
    goto for.14
break.13:
    t51 = [$breaks_tie]
    t52 = convert t51 from i32 to f64
    t53 = f64 [$multiple]
    t54 = f64 t53 + t52
    f64 [$multiple] = t54
else.11:
    t55 = f64 [$multiple]
    t56 = [$unit]
    t57 = t56 - 2304
    t58 = f64 call ldexp(f64 t55, t57)
    return t58
}
` },
{ name: "fma", uses: ["is_ordinary","split_double","carry_digits","round_to_double"], text: `\
function fma(f64 t1, f64 t2, f64 t3): f64 frame 2376 {
  slot $x size 8 align 8 at 0
  slot $y size 8 align 8 at 8
  slot $z size 8 align 8 at 16
  slot $sum size 2240 align 4 at 24
  slot $a size 32 align 4 at 2264
  slot $b size 32 align 4 at 2296
  slot $c size 32 align 4 at 2328
  slot $product size 4 align 4 at 2360
  slot $addend size 4 align 4 at 2364
  slot $i size 4 align 4 at 2368
  slot $j size 4 align 4 at 2372
    f64 [$x] = t1
    f64 [$y] = t2
    f64 [$z] = t3
    t4 = f64 [$x]
    t5 = call is_ordinary(f64 t4)
    if t5 == 0 goto skip.2
    t6 = f64 [$y]
    t7 = call is_ordinary(f64 t6)
    if t7 != 0 goto else.1
skip.2:
    t8 = f64 [$x]
    t9 = f64 [$y]
    t10 = f64 t8 * t9
    t11 = f64 [$z]
    t12 = f64 t10 + t11
    return t12
else.1:
    t13 = f64 [$z]
    t14 = call is_ordinary(f64 t13)
    if t14 != 0 goto else.3
    t16 = f64 [$z]
    if f64 t16 == 0 goto skip.6
    goto else.4
skip.6:
    t17 = f64 [$x]
    t18 = f64 [$y]
    t19 = f64 t17 * t18
    t15 = f64 t19
    goto end.5
else.4:
    t20 = f64 [$z]
    t15 = f64 t20
end.5:
    return t15
else.3:
    clear [$sum] size 2240 align 4
    [$sum] = 0
    t21 = &[$sum]
    t22 = t21 + 1152
    t23 = f64 [$x]
    t24 = &[$a]
    t25 = call split_double(f64 t23, t24)
    t26 = t25 * 4
    t27 = t22 + t26
    t28 = f64 [$y]
    t29 = &[$b]
    t30 = call split_double(f64 t28, t29)
    t31 = t30 * 4
    t32 = t27 + t31
    [$product] = t32
    t33 = &[$sum]
    t34 = t33 + 1152
    t35 = f64 [$z]
    t36 = &[$c]
    t37 = call split_double(f64 t35, t36)
    t38 = t37 * 4
    t39 = t34 + t38
    [$addend] = t39
    [$i] = 0
for.9:
    t40 = [$i]
    if t40 >= 8 goto break.8
    t41 = [$addend]
    t42 = [$i]
    t43 = t42 * 4
    t44 = t41 + t43
    t45 = &[$c]
    t46 = [$i]
    t47 = t46 * 4
    t48 = t45 + t47
    t49 = [t48]
    t50 = [t44]
    t51 = t50 + t49
    [t44] = t51
    [$j] = 0
for.12:
    t52 = [$j]
    if t52 >= 8 goto break.11
    t53 = [$product]
    t54 = [$i]
    t55 = [$j]
    t56 = t54 + t55
    t57 = t56 * 4
    t58 = t53 + t57
    t59 = &[$a]
    t60 = [$i]
    t61 = t60 * 4
    t62 = t59 + t61
    t63 = [t62]
    t64 = &[$b]
    t65 = [$j]
    t66 = t65 * 4
    t67 = t64 + t66
    t68 = [t67]
    t69 = t63 * t68
    t70 = [t58]
    t71 = t70 + t69
    [t58] = t71
continue.10:
    t72 = [$j]
    t73 = t72 + 1
    [$j] = t73
    goto for.12
break.11:
continue.7:
    t74 = [$i]
    t75 = t74 + 1
    [$i] = t75
    goto for.9
break.8:
    t76 = &[$sum]
    t77 = call carry_digits(t76, 1)
    if t77 != 0 goto else.13
    t78 = &[$sum]
    t79 = f64 call round_to_double(t78)
    return t79
else.13:
    t80 = &[$sum]
    t81 = call carry_digits(t80, -1)
    t82 = &[$sum]
    t83 = f64 call round_to_double(t82)
    t84 = f64 neg t83
    return t84
}
` },
{ name: "bins", uses: [], text: `\
global bins size 112 align 4
` },
{ name: "free_blocks", uses: [], text: `\
global free_blocks size 4 align 4
` },
{ name: "top", uses: [], text: `\
global top size 4 align 4
` },
{ name: "heap_end", uses: [], text: `\
global heap_end size 4 align 4
` },
{ name: "bin_for", uses: ["bins"], text: `\
function bin_for(t1): i32 frame 8 {
  slot $size size 4 align 4 at 0
  slot $bin size 4 align 4 at 4
    [$size] = t1
    t2 = &[@bins]
    [$bin] = t2
for.3:
    t3 = [$size]
    if t3 <u 32 goto break.2
    t4 = [$bin]
    t5 = t4 + 4
    [$bin] = t5
continue.1:
    t6 = [$size]
    t7 = t6 >>u 1
    [$size] = t7
    goto for.3
break.2:
    t8 = [$bin]
    return t8
}
` },
{ name: "add_to_bin", uses: ["bin_for","free_blocks"], text: `\
function add_to_bin(t1, t2): void frame 16 {
  slot $start size 4 align 4 at 0
  slot $size size 4 align 4 at 4
  slot $block size 4 align 4 at 8
    [$start] = t1
    [$size] = t2
    t3 = [$start]
    [$block] = t3
    t4 = [$block]
    t5 = [$size]
    t6 = t5 + 1
    [t4] = t6
    t7 = [$start]
    t8 = [$size]
    t9 = t7 + t8
    t10 = t9 - 4
    t11 = [$size]
    [t10] = t11
    t12 = [$start]
    t13 = [$size]
    t14 = t12 + t13
    t15 = [t14]
    t16 = t15 | 2
    [t14] = t16
    t17 = [$block]
    t18 = [$size]
    t19 = call bin_for(t18)
    [t17 + 8] = t19
    t20 = [$block]
    t21 = [$block]
    t22 = [t21 + 8]
    t23 = [t22]
    [t20 + 4] = t23
    t24 = [$block]
    t25 = [t24 + 4]
    if t25 == 0 goto else.1
    t26 = [$block]
    t27 = [t26 + 4]
    t28 = [$block]
    t29 = &[t28 + 4]
    [t27 + 8] = t29
else.1:
    t30 = [$block]
    t31 = [t30 + 8]
    t32 = [$block]
    [t31] = t32
    t33 = [@free_blocks]
    t34 = t33 + 1
    [@free_blocks] = t34
    return
}
` },
{ name: "take_from_bin", uses: ["free_blocks"], text: `\
function take_from_bin(t1): i32 frame 8 {
  slot $block size 4 align 4 at 0
    [$block] = t1
    t2 = [$block]
    t3 = [t2 + 8]
    t4 = [$block]
    t5 = [t4 + 4]
    [t3] = t5
    t6 = [$block]
    t7 = [t6 + 4]
    if t7 == 0 goto else.1
    t8 = [$block]
    t9 = [t8 + 4]
    t10 = [$block]
    t11 = [t10 + 8]
    [t9 + 8] = t11
else.1:
    t12 = [@free_blocks]
    t13 = t12 - 1
    [@free_blocks] = t13
    t14 = [$block]
    t15 = [t14]
    t16 = t15 & 4294967288
    return t16
}
` },
{ name: "trim", uses: ["add_to_bin"], text: `\
function trim(t1, t2, t3): void frame 16 {
  slot $start size 4 align 4 at 0
  slot $size size 4 align 4 at 4
  slot $available size 4 align 4 at 8
    [$start] = t1
    [$size] = t2
    [$available] = t3
    t4 = [$available]
    t5 = [$size]
    t6 = t4 - t5
    if t6 <u 16 goto else.1
    t7 = [$start]
    t8 = [$size]
    t9 = t7 + t8
    t10 = [$available]
    t11 = [$size]
    t12 = t10 - t11
    call add_to_bin(t9, t12)
    goto end.2
else.1:
    t13 = [$available]
    [$size] = t13
    t14 = [$start]
    t15 = [$size]
    t16 = t14 + t15
    t17 = [t16]
    t18 = t17 & 4294967293
    [t16] = t18
end.2:
    t19 = [$start]
    t20 = [$size]
    t21 = [$start]
    t22 = [t21]
    t23 = t22 & 2
    t24 = t20 + t23
    [t19] = t24
    return
}
` },
{ name: "extend_heap", uses: ["top","sbrk","heap_end"], text: `\
function extend_heap(t1): i32 frame 8 {
  slot $size size 4 align 4 at 0
  slot $more size 4 align 4 at 4
    [$size] = t1
    t2 = [@top]
    if t2 != 0 goto else.1
    t3 = call sbrk(8)
    t4 = t3 + 8
    [@heap_end] = t4
    t5 = [@heap_end]
    t6 = [@heap_end]
    t7 = t6 - 4
    t8 = t7 & 7
    t9 = t5 - t8
    [@top] = t9
else.1:
    t10 = [$size]
    t11 = [@heap_end]
    t12 = [@top]
    t13 = t11 - t12
    t14 = t10 - t13
    t15 = t14 + 4095
    t16 = t15 & 4294963200
    [$more] = t16
    t17 = [$more]
    t18 = call sbrk(t17)
    if t18 != -1 goto else.2
    return 0
else.2:
    t19 = [$more]
    t20 = [@heap_end]
    t21 = t20 + t19
    [@heap_end] = t21
    return 1
}
` },
{ name: "malloc", uses: ["free_blocks","bin_for","bins","take_from_bin","trim","heap_end","top","extend_heap"], text: `\
function malloc(t1): i32 frame 16 {
  slot $count size 4 align 4 at 0
  slot $size size 4 align 4 at 4
  slot $bin size 4 align 4 at 8
  slot $block size 4 align 4 at 12
  slot $start size 4 align 4 at 8
    [$count] = t1
    t2 = [$count]
    if t2 <=u 2147418112 goto else.1
    return 0
else.1:
    t4 = [$count]
    if t4 >u 12 goto else.2
    t3 = 16
    goto end.3
else.2:
    t5 = [$count]
    t6 = t5 + 11
    t7 = t6 & 4294967288
    t3 = t7
end.3:
    [$size] = t3
    t8 = [@free_blocks]
    if t8 == 0 goto else.4
    t9 = [$size]
    t10 = call bin_for(t9)
    [$bin] = t10
for.7:
    t11 = [$bin]
    t12 = &[@bins]
    t13 = t12 + 112
    if t11 == t13 goto break.6
    t14 = [$bin]
    t15 = [t14]
    [$block] = t15
    t16 = [$block]
    if t16 == 0 goto else.8
    t17 = [$block]
    t18 = [t17]
    t19 = [$size]
    if t18 <u t19 goto else.8
    t20 = [$block]
    t21 = [$size]
    t22 = [$block]
    t23 = call take_from_bin(t22)
    call trim(t20, t21, t23)
    t24 = [$block]
    t25 = &[t24 + 4]
    return t25
else.8:
continue.5:
    t26 = [$bin]
    t27 = t26 + 4
    [$bin] = t27
    goto for.7
break.6:
else.4:
    t28 = [@heap_end]
    t29 = [@top]
    t30 = t28 - t29
    t31 = [$size]
    if t30 >=u t31 goto else.9
    t32 = [$size]
    t33 = call extend_heap(t32)
    if t33 != 0 goto else.9
    return 0
else.9:
    t34 = [@top]
    [$start] = t34
    t35 = [$size]
    t36 = [@top]
    t37 = t36 + t35
    [@top] = t37
    t38 = [$start]
    t39 = [$size]
    [t38] = t39
    t40 = [$start]
    t41 = t40 + 4
    return t41
}
` },
{ name: "free", uses: ["take_from_bin","top","add_to_bin"], text: `\
function free(t1): void frame 16 {
  slot $memory size 4 align 4 at 0
  slot $start size 4 align 4 at 4
  slot $header size 4 align 4 at 8
  slot $end size 4 align 4 at 12
    [$memory] = t1
    t2 = [$memory]
    if t2 != 0 goto else.1
    return
else.1:
    t3 = [$memory]
    t4 = t3 - 4
    [$start] = t4
    t5 = [$start]
    t6 = [t5]
    [$header] = t6
    t7 = [$start]
    t8 = [$header]
    t9 = t8 & 4294967288
    t10 = t7 + t9
    [$end] = t10
    t11 = [$header]
    t12 = t11 & 2
    if t12 == 0 goto else.2
    t13 = [$start]
    t14 = t13 - 4
    t15 = [t14]
    t16 = [$start]
    t17 = t16 - t15
    [$start] = t17
    t18 = [$start]
    t19 = call take_from_bin(t18)
else.2:
    t20 = [$end]
    t21 = [@top]
    if t20 != t21 goto else.3
    t22 = [$start]
    [@top] = t22
    goto end.4
else.3:
    t23 = [$end]
    t24 = [t23]
    t25 = t24 & 1
    if t25 == 0 goto else.5
    t26 = [$end]
    t27 = call take_from_bin(t26)
    t28 = [$end]
    t29 = t28 + t27
    [$end] = t29
else.5:
    t30 = [$start]
    t31 = [$end]
    t32 = [$start]
    t33 = t31 - t32
    call add_to_bin(t30, t33)
end.4:
    return
}
` },
{ name: "calloc", uses: ["malloc","memset"], text: `\
function calloc(t1, t2): i32 frame 16 {
  slot $count size 4 align 4 at 0
  slot $size size 4 align 4 at 4
  slot $memory size 4 align 4 at 8
    [$count] = t1
    [$size] = t2
    t3 = [$size]
    if t3 == 0 goto else.1
    t4 = [$count]
    t5 = [$size]
    t6 = 4294967295 /u t5
    if t4 <=u t6 goto else.1
    return 0
else.1:
    t7 = [$count]
    t8 = [$size]
    t9 = t7 * t8
    t10 = call malloc(t9)
    [$memory] = t10
    t12 = [$memory]
    if t12 == 0 goto else.2
    t13 = [$memory]
    t14 = [$count]
    t15 = [$size]
    t16 = t14 * t15
    t17 = call memset(t13, 0, t16)
    t11 = t17
    goto end.3
else.2:
    t11 = 0
end.3:
    return t11
}
` },
{ name: "realloc", uses: ["malloc","free","top","heap_end","extend_heap","take_from_bin","trim","memcpy"], text: `\
function realloc(t1, t2): i32 frame 32 {
  slot $memory size 4 align 4 at 0
  slot $count size 4 align 4 at 4
  slot $size size 4 align 4 at 8
  slot $start size 4 align 4 at 12
  slot $old_size size 4 align 4 at 16
  slot $end size 4 align 4 at 20
  slot $following size 4 align 4 at 24
  slot $available size 4 align 4 at 28
  slot $moved size 4 align 4 at 24
    [$memory] = t1
    [$count] = t2
    t3 = [$memory]
    if t3 != 0 goto else.1
    t4 = [$count]
    t5 = call malloc(t4)
    return t5
else.1:
    t6 = [$count]
    if t6 != 0 goto else.2
    t7 = [$memory]
    call free(t7)
    return 0
else.2:
    t8 = [$count]
    if t8 <=u 2147418112 goto else.3
    return 0
else.3:
    t10 = [$count]
    if t10 >u 12 goto else.4
    t9 = 16
    goto end.5
else.4:
    t11 = [$count]
    t12 = t11 + 11
    t13 = t12 & 4294967288
    t9 = t13
end.5:
    [$size] = t9
    t14 = [$memory]
    t15 = t14 - 4
    [$start] = t15
    t16 = [$start]
    t17 = [t16]
    t18 = t17 & 4294967288
    [$old_size] = t18
    t19 = [$start]
    t20 = [$old_size]
    t21 = t19 + t20
    [$end] = t21
    t22 = [$end]
    t23 = [@top]
    if t22 != t23 goto else.6
    t24 = [$size]
    t25 = [@heap_end]
    t26 = [$start]
    t27 = t25 - t26
    if t24 <=u t27 goto skip.8
    t28 = [$size]
    t29 = [$old_size]
    t30 = t28 - t29
    t31 = call extend_heap(t30)
    if t31 == 0 goto else.7
skip.8:
    t32 = [$start]
    t33 = [$size]
    t34 = [$old_size]
    t35 = t33 - t34
    t36 = [t32]
    t37 = t36 + t35
    [t32] = t37
    t38 = [$start]
    t39 = [$size]
    t40 = t38 + t39
    [@top] = t40
    t41 = [$memory]
    return t41
else.7:
    goto end.9
else.6:
    t42 = [$end]
    t43 = [t42]
    [$following] = t43
    t45 = [$following]
    t46 = t45 & 1
    if t46 == 0 goto else.10
    t47 = [$old_size]
    t48 = [$following]
    t49 = t48 & 4294967288
    t50 = t47 + t49
    t44 = t50
    goto end.11
else.10:
    t51 = [$old_size]
    t44 = t51
end.11:
    [$available] = t44
    t52 = [$size]
    t53 = [$available]
    if t52 >u t53 goto else.12
    t54 = [$following]
    t55 = t54 & 1
    if t55 == 0 goto else.13
    t56 = [$end]
    t57 = call take_from_bin(t56)
else.13:
    t58 = [$start]
    t59 = [$size]
    t60 = [$available]
    call trim(t58, t59, t60)
    t61 = [$memory]
    return t61
else.12:
end.9:
    t62 = [$count]
    t63 = call malloc(t62)
    [$moved] = t63
    t64 = [$moved]
    if t64 == 0 goto else.14
    t65 = [$moved]
    t66 = [$memory]
    t67 = [$old_size]
    t68 = t67 - 4
    t69 = call memcpy(t65, t66, t68)
    t70 = [$memory]
    call free(t70)
else.14:
    t71 = [$moved]
    return t71
}
` },
{ name: "aligned_alloc", uses: ["malloc","free"], text: `\
function aligned_alloc(t1, t2): i32 frame 24 {
  slot $alignment size 4 align 4 at 0
  slot $count size 4 align 4 at 4
  slot $memory size 4 align 4 at 8
  slot $front size 4 align 4 at 12
  slot $header size 4 align 4 at 16
    [$alignment] = t1
    [$count] = t2
    t3 = [$alignment]
    if t3 >u 8 goto else.1
    t4 = [$count]
    t5 = call malloc(t4)
    return t5
else.1:
    t6 = [$alignment]
    t7 = [$alignment]
    t8 = t7 - 1
    t9 = t6 & t8
    if t9 != 0 goto skip.3
    t10 = [$count]
    t11 = [$alignment]
    t12 = t10 | t11
    if t12 <=u 1073741823 goto else.2
skip.3:
    return 0
else.2:
    t13 = [$count]
    t14 = [$alignment]
    t15 = t13 + t14
    t16 = t15 + 16
    t17 = call malloc(t16)
    [$memory] = t17
    t18 = [$memory]
    if t18 != 0 goto else.4
    return 0
else.4:
    t19 = [$memory]
    t20 = t19 + 16
    t21 = neg t20
    t22 = [$alignment]
    t23 = t22 - 1
    t24 = t21 & t23
    t25 = 16 + t24
    [$front] = t25
    t26 = [$memory]
    t27 = t26 - 4
    [$header] = t27
    t28 = [$header]
    t29 = [$front]
    t30 = t29 /u 4
    t31 = t30 * 4
    t32 = t28 + t31
    t33 = [$header]
    t34 = [t33]
    t35 = t34 & 4294967288
    t36 = [$front]
    t37 = t35 - t36
    [t32] = t37
    t38 = [$header]
    t39 = [$front]
    t40 = [$header]
    t41 = [t40]
    t42 = t41 & 2
    t43 = t39 + t42
    [t38] = t43
    t44 = [$memory]
    call free(t44)
    t45 = [$memory]
    t46 = [$front]
    t47 = t45 + t46
    return t47
}
` },
{ name: "input", uses: [], text: `\
global input size 1024 align 1
` },
{ name: "unread", uses: [], text: `\
global unread size 4 align 4
` },
{ name: "input_end", uses: [], text: `\
global input_end size 4 align 4
` },
{ name: "input_is_over", uses: [], text: `\
global input_is_over size 4 align 4
` },
{ name: "peek", uses: ["unread","input_end","input_is_over","input","read"], text: `\
function peek(): i32 frame 8 {
  slot $count size 4 align 4 at 0
    t1 = [@unread]
    t2 = [@input_end]
    if t1 != t2 goto else.1
    t4 = [@input_is_over]
    if t4 == 0 goto else.2
    t3 = 0
    goto end.3
else.2:
    t5 = &[@input]
    t6 = call read(t5, 1024)
    t3 = t6
end.3:
    [$count] = t3
    t7 = [$count]
    if t7 > 0 goto else.4
    [@input_is_over] = 1
    return -1
else.4:
    t8 = &[@input]
    [@unread] = t8
    t9 = &[@input]
    t10 = [$count]
    t11 = t9 + t10
    [@input_end] = t11
else.1:
    t12 = [@unread]
    t13 = i8 [t12]
    t14 = t13 & 255
    return t14
}
` },
{ name: "getchar", uses: ["unread","input_end","peek"], text: `\
function getchar(): i32 frame 0 {
    t2 = [@unread]
    t3 = [@input_end]
    if t2 != t3 goto skip.3
    t4 = call peek()
    if t4 == -1 goto else.1
skip.3:
    t5 = [@unread]
    t6 = t5 + 1
    [@unread] = t6
    t7 = i8 [t5]
    t8 = t7 & 255
    t1 = t8
    goto end.2
else.1:
    t1 = -1
end.2:
    return t1
}
` },
{ name: "is_space", uses: [], text: `\
function is_space(t1): i32 frame 8 {
  slot $c size 4 align 4 at 0
    [$c] = t1
    t2 = 0
    t3 = [$c]
    if t3 == 32 goto skip.2
    t4 = [$c]
    t5 = t4 - 9
    if t5 >u 4 goto end.1
skip.2:
    t2 = 1
end.1:
    return t2
}
` },
{ name: "skip_space", uses: ["peek","is_space","unread"], text: `\
function skip_space(t1): i32 frame 8 {
  slot $taken size 4 align 4 at 0
  slot $c size 4 align 4 at 4
    [$taken] = t1
continue.1:
    t2 = call peek()
    [$c] = t2
    if t2 > 32 goto break.2
    t3 = [$c]
    t4 = call is_space(t3)
    if t4 == 0 goto break.2
    t5 = [@unread]
    t6 = t5 + 1
    [@unread] = t6
    t7 = [$taken]
    t8 = [t7]
    t9 = t8 + 1
    [t7] = t9
    goto continue.1
break.2:
    t10 = [$c]
    return t10
}
` },
{ name: "scan_integer", uses: ["peek","unread"], text: `\
function scan_integer(t1, t2, t3, t4): i32 frame 48 {
  slot $width size 4 align 4 at 0
  slot $base size 4 align 4 at 4
  slot $is_signed size 4 align 4 at 8
  slot $result size 4 align 4 at 12
  slot $taken size 4 align 4 at 16
  slot $c size 4 align 4 at 20
  slot $negative size 4 align 4 at 24
  slot $matched size 4 align 4 at 28
  slot $most size 4 align 4 at 32
  slot $value size 4 align 4 at 36
  slot $digit size 4 align 4 at 40
    [$width] = t1
    [$base] = t2
    [$is_signed] = t3
    [$result] = t4
    [$taken] = 0
    t5 = call peek()
    [$c] = t5
    t6 = [$c]
    t7 = t6 == 45
    [$negative] = t7
    t8 = [$negative]
    if t8 != 0 goto skip.2
    t9 = [$c]
    if t9 != 43 goto else.1
skip.2:
    t10 = [@unread]
    t11 = t10 + 1
    [@unread] = t11
    t12 = [$taken]
    t13 = t12 + 1
    [$taken] = t13
else.1:
    [$matched] = 0
    t14 = [$base]
    if t14 == 10 goto else.3
    t15 = [$taken]
    t16 = [$width]
    if t15 >= t16 goto else.3
    t17 = call peek()
    if t17 != 48 goto else.3
    t18 = [@unread]
    t19 = t18 + 1
    [@unread] = t19
    [$matched] = 1
    t20 = [$taken]
    t21 = t20 + 1
    [$taken] = t21
    t22 = [$width]
    if t21 >= t22 goto else.4
    t23 = [$base]
    if t23 == 8 goto else.4
    t24 = call peek()
    t25 = t24 | 32
    if t25 != 120 goto else.4
    t26 = [@unread]
    t27 = t26 + 1
    [@unread] = t27
    t28 = [$taken]
    t29 = t28 + 1
    [$taken] = t29
    [$base] = 16
else.4:
else.3:
    t30 = [$base]
    if t30 != 0 goto else.5
    t32 = [$matched]
    if t32 == 0 goto else.6
    t31 = 8
    goto end.7
else.6:
    t31 = 10
end.7:
    [$base] = t31
else.5:
    t34 = [$is_signed]
    if t34 == 0 goto else.8
    t35 = [$negative]
    t36 = 2147483647 + t35
    t33 = t36
    goto end.9
else.8:
    t33 = 4294967295
end.9:
    [$most] = t33
    [$value] = 0
for.12:
    t37 = [$taken]
    t38 = [$width]
    if t37 >= t38 goto break.11
    t39 = call peek()
    [$c] = t39
    t40 = t39 - 48
    [$digit] = t40
    t41 = [$digit]
    if t41 <=u 9 goto else.13
    t43 = [$c]
    t44 = t43 | 32
    if t44 < 97 goto else.14
    t45 = [$c]
    t46 = t45 | 32
    t47 = t46 - 97
    t48 = t47 + 10
    t42 = t48
    goto end.15
else.14:
    t49 = [$base]
    t42 = t49
end.15:
    [$digit] = t42
else.13:
    t50 = [$digit]
    t51 = [$base]
    if t50 <u t51 goto else.16
    goto break.11
else.16:
    t52 = [@unread]
    t53 = t52 + 1
    [@unread] = t53
    [$matched] = 1
    t54 = [$value]
    t55 = [$most]
    t56 = [$digit]
    t57 = t55 - t56
    t58 = [$base]
    t59 = t57 /u t58
    if t54 >u t59 goto else.17
    t60 = [$value]
    t61 = [$base]
    t62 = t60 * t61
    t63 = [$digit]
    t64 = t62 + t63
    [$value] = t64
    goto end.18
else.17:
    t65 = [$most]
    [$value] = t65
    [$negative] = 0
end.18:
continue.10:
    t66 = [$taken]
    t67 = t66 + 1
    [$taken] = t67
    goto for.12
break.11:
    t68 = [$result]
    t70 = [$negative]
    if t70 == 0 goto else.19
    t71 = [$value]
    t72 = neg t71
    t69 = t72
    goto end.20
else.19:
    t73 = [$value]
    t69 = t73
end.20:
    [t68] = t69
    t75 = [$matched]
    if t75 == 0 goto else.21
    t76 = [$taken]
    t74 = t76
    goto end.22
else.21:
    t74 = 0
end.22:
    return t74
}
` },
{ name: "is_in_set", uses: [], text: `\
function is_in_set(t1, t2, t3): i32 frame 32 {
  slot $c size 4 align 4 at 0
  slot $set size 4 align 4 at 4
  slot $end size 4 align 4 at 8
  slot $wanted size 4 align 4 at 12
  slot $at size 4 align 4 at 16
  slot $low size 4 align 4 at 20
  slot $high size 4 align 4 at 24
    [$c] = t1
    [$set] = t2
    [$end] = t3
    t4 = [$set]
    t5 = i8 [t4]
    t6 = t5 != 94
    [$wanted] = t6
    t7 = [$wanted]
    if t7 != 0 goto else.1
    t8 = [$set]
    t9 = t8 + 1
    [$set] = t9
else.1:
    t10 = [$set]
    [$at] = t10
for.4:
    t11 = [$at]
    t12 = [$end]
    if t11 >=u t12 goto break.3
    t13 = [$at]
    t14 = i8 [t13]
    t15 = t14 & 255
    [$low] = t15
    t16 = [$low]
    [$high] = t16
    t17 = [$low]
    if t17 != 45 goto else.5
    t18 = [$at]
    t19 = [$set]
    if t18 <=u t19 goto else.5
    t20 = [$at]
    t21 = t20 + 1
    t22 = [$end]
    if t21 >=u t22 goto else.5
    t23 = [$at]
    t24 = t23 + -1
    t25 = i8 [t24]
    t26 = t25 & 255
    t27 = [$at]
    t28 = t27 + 1
    t29 = i8 [t28]
    t30 = t29 & 255
    if t26 > t30 goto else.5
    t31 = [$at]
    t32 = t31 + -1
    t33 = i8 [t32]
    t34 = t33 & 255
    [$low] = t34
    t35 = [$at]
    t36 = t35 + 1
    t37 = i8 [t36]
    t38 = t37 & 255
    [$high] = t38
else.5:
    t39 = [$c]
    t40 = [$low]
    if t39 < t40 goto else.6
    t41 = [$c]
    t42 = [$high]
    if t41 > t42 goto else.6
    t43 = [$wanted]
    return t43
else.6:
continue.2:
    t44 = [$at]
    t45 = t44 + 1
    [$at] = t45
    goto for.4
break.3:
    t46 = [$wanted]
    t47 = t46 == 0
    return t47
}
` },
{ name: "scan_text", uses: ["peek","is_space","is_in_set","unread"], text: `\
function scan_text(t1, t2, t3, t4): i32 frame 24 {
  slot $width size 4 align 4 at 0
  slot $letter size 4 align 4 at 4
  slot $last size 4 align 4 at 8
  slot $target size 4 align 4 at 12
  slot $taken size 4 align 4 at 16
  slot $c size 4 align 4 at 20
    [$width] = t1
    [$letter] = t2
    [$last] = t3
    [$target] = t4
    [$taken] = 0
for.3:
    t5 = [$taken]
    t6 = [$width]
    if t5 >= t6 goto break.2
    t7 = call peek()
    [$c] = t7
    if t7 == -1 goto break.2
    t9 = [$letter]
    t10 = i8 [t9]
    if t10 != 115 goto else.5
    t11 = [$c]
    t12 = call is_space(t11)
    t8 = t12
    goto end.6
else.5:
    t13 = 0
    t14 = [$letter]
    t15 = i8 [t14]
    if t15 != 91 goto end.7
    t16 = [$c]
    t17 = [$letter]
    t18 = t17 + 1
    t19 = [$last]
    t20 = call is_in_set(t16, t18, t19)
    if t20 != 0 goto end.7
    t13 = 1
end.7:
    t8 = t13
end.6:
    if t8 == 0 goto else.4
    goto break.2
else.4:
    t21 = [@unread]
    t22 = t21 + 1
    [@unread] = t22
    t23 = [$target]
    if t23 == 0 goto else.8
    t24 = [$target]
    t25 = [$taken]
    t26 = t24 + t25
    t27 = [$c]
    t28 = convert t27 from i32 to i8
    i8 [t26] = t28
else.8:
continue.1:
    t29 = [$taken]
    t30 = t29 + 1
    [$taken] = t30
    goto for.3
break.2:
    t31 = [$target]
    if t31 == 0 goto else.9
    t32 = [$taken]
    if t32 == 0 goto else.9
    t33 = [$letter]
    t34 = i8 [t33]
    if t34 == 99 goto else.9
    t35 = [$target]
    t36 = [$taken]
    t37 = t35 + t36
    i8 [t37] = 0
else.9:
    t38 = [$taken]
    return t38
}
` },
{ name: "store_integer", uses: [], text: `\
function store_integer(t1, t2, t3): void frame 16 {
  slot $target size 4 align 4 at 0
  slot $size size 4 align 4 at 4
  slot $value size 4 align 4 at 8
    [$target] = t1
    [$size] = t2
    [$value] = t3
    t4 = [$size]
    if t4 != 4 goto else.1
    t5 = [$target]
    t6 = [$value]
    [t5] = t6
    goto end.2
else.1:
    t7 = [$target]
    t8 = t7 + 0
    t9 = [$value]
    t10 = convert t9 from i32 to i8
    i8 [t8] = t10
    t11 = [$size]
    if t11 != 2 goto else.3
    t12 = [$target]
    t13 = t12 + 1
    t14 = [$value]
    t15 = t14 >>u 8
    t16 = convert t15 from i32 to i8
    i8 [t13] = t16
else.3:
end.2:
    return
}
` },
{ name: "scan_number", uses: ["scan_floating","scan_integer","store_integer"], text: `\
function scan_number(t1, t2, t3, t4, t5): i32 frame 32 {
  slot $width size 4 align 4 at 0
  slot $letter size 4 align 4 at 4
  slot $target size 4 align 4 at 8
  slot $size size 4 align 4 at 12
  slot $is_long size 4 align 4 at 16
  slot $base size 4 align 4 at 20
  slot $value size 4 align 4 at 24
  slot $taken size 4 align 4 at 28
    [$width] = t1
    [$letter] = t2
    [$target] = t3
    [$size] = t4
    [$is_long] = t5
    t6 = [$letter]
    if t6 == 100 goto skip.2
    t7 = [$letter]
    if t7 != 117 goto else.1
skip.2:
    [$base] = 10
    goto end.3
else.1:
    t8 = [$letter]
    if t8 == 120 goto skip.5
    t9 = [$letter]
    if t9 != 88 goto else.4
skip.5:
    [$base] = 16
    goto end.6
else.4:
    t10 = [$letter]
    if t10 != 111 goto else.7
    [$base] = 8
    goto end.8
else.7:
    t11 = [$letter]
    if t11 != 105 goto else.9
    [$base] = 0
    goto end.10
else.9:
    t12 = [$width]
    t13 = [$letter]
    t14 = [$target]
    t15 = [$is_long]
    t16 = call scan_floating(t12, t13, t14, t15)
    return t16
end.10:
end.8:
end.6:
end.3:
    t17 = [$width]
    t18 = [$base]
    t19 = 0
    t20 = [$letter]
    if t20 == 100 goto skip.12
    t21 = [$letter]
    if t21 != 105 goto end.11
skip.12:
    t19 = 1
end.11:
    t22 = &[$value]
    t23 = call scan_integer(t17, t18, t19, t22)
    [$taken] = t23
    t24 = [$taken]
    if t24 == 0 goto else.13
    t25 = [$target]
    if t25 == 0 goto else.13
    t26 = [$target]
    t27 = [$size]
    t28 = [$value]
    call store_integer(t26, t27, t28)
else.13:
    t29 = [$taken]
    return t29
}
` },
{ name: "end_of_set", uses: [], text: `\
function end_of_set(t1): i32 frame 8 {
  slot $bracket size 4 align 4 at 0
  slot $at size 4 align 4 at 4
    [$bracket] = t1
    t2 = [$bracket]
    t3 = t2 + 1
    [$at] = t3
    t4 = [$at]
    t5 = i8 [t4]
    if t5 != 94 goto else.1
    t6 = [$at]
    t7 = t6 + 1
    [$at] = t7
else.1:
    t8 = [$at]
    t9 = i8 [t8]
    if t9 != 93 goto else.2
    t10 = [$at]
    t11 = t10 + 1
    [$at] = t11
else.2:
continue.3:
    t12 = [$at]
    t13 = i8 [t12]
    if t13 == 0 goto break.4
    t14 = [$at]
    t15 = i8 [t14]
    if t15 == 93 goto break.4
    t16 = [$at]
    t17 = t16 + 1
    [$at] = t17
    goto continue.3
break.4:
    t18 = [$at]
    return t18
}
` },
{ name: "scanf_list", uses: ["is_space","skip_space","peek","unread","store_integer","end_of_set","scan_text","scan_number"], text: `\
function scanf_list(t1, t2): i32 frame 40 {
  slot $format size 4 align 4 at 0
  slot $arguments size 4 align 4 at 4
  slot $assigned size 4 align 4 at 8
  slot $taken size 4 align 4 at 12
  slot $target size 4 align 4 at 16
  slot $width size 4 align 4 at 20
  slot $size size 4 align 4 at 24
  slot $letter size 4 align 4 at 28
  slot $keeps_space size 4 align 4 at 32
  slot $length size 4 align 4 at 36
    [$format] = t1
    [$arguments] = t2
    [$assigned] = 0
    [$taken] = 0
for.3:
    t3 = [$format]
    t4 = i8 [t3]
    if t4 == 0 goto break.2
    t5 = [$format]
    t6 = i8 [t5]
    if t6 != 37 goto skip.5
    t7 = [$format]
    t8 = t7 + 1
    t9 = i8 [t8]
    if t9 != 37 goto else.4
skip.5:
    t10 = [$format]
    t11 = i8 [t10]
    t12 = call is_space(t11)
    if t12 == 0 goto else.6
    t13 = &[$taken]
    t14 = call skip_space(t13)
    goto continue.1
else.6:
    t15 = [$format]
    t16 = i8 [t15]
    if t16 != 37 goto else.7
    t17 = [$format]
    t18 = t17 + 1
    [$format] = t18
    t19 = &[$taken]
    t20 = call skip_space(t19)
else.7:
    t21 = call peek()
    if t21 != -1 goto else.8
    t23 = [$assigned]
    if t23 == 0 goto else.9
    t24 = [$assigned]
    t22 = t24
    goto end.10
else.9:
    t22 = -1
end.10:
    return t22
else.8:
    t25 = [@unread]
    t26 = i8 [t25]
    t27 = [$format]
    t28 = i8 [t27]
    if t26 == t28 goto else.11
    goto break.2
else.11:
    t29 = [@unread]
    t30 = t29 + 1
    [@unread] = t30
    t31 = [$taken]
    t32 = t31 + 1
    [$taken] = t32
    goto continue.1
else.4:
    [$target] = 0
    [$width] = 0
    [$size] = 4
    t33 = [$format]
    t34 = t33 + 1
    [$format] = t34
    t35 = i8 [t34]
    if t35 != 42 goto else.12
    t36 = [$format]
    t37 = t36 + 1
    [$format] = t37
    goto end.13
else.12:
    t38 = [$arguments]
    t39 = t38 + 4
    [$arguments] = t39
    t40 = [t38]
    [$target] = t40
end.13:
continue.14:
    t41 = [$format]
    t42 = i8 [t41]
    if t42 > 57 goto break.15
    t43 = [$format]
    t44 = i8 [t43]
    if t44 < 48 goto break.15
    t45 = [$width]
    t46 = t45 * 10
    t47 = [$format]
    t48 = t47 + 1
    [$format] = t48
    t49 = i8 [t47]
    t50 = t46 + t49
    t51 = t50 - 48
    [$width] = t51
    goto continue.14
break.15:
for.18:
    t52 = [$format]
    t53 = i8 [t52]
    if t53 == 104 goto skip.19
    t54 = [$format]
    t55 = i8 [t54]
    if t55 == 108 goto skip.19
    t56 = [$format]
    t57 = i8 [t56]
    if t57 == 122 goto skip.19
    t58 = [$format]
    t59 = i8 [t58]
    if t59 != 116 goto break.17
skip.19:
    t60 = [$format]
    t61 = i8 [t60]
    if t61 != 104 goto else.20
    t62 = [$size]
    t63 = t62 / 2
    [$size] = t63
else.20:
continue.16:
    t64 = [$format]
    t65 = t64 + 1
    [$format] = t65
    goto for.18
break.17:
    t66 = [$format]
    [$letter] = t66
    t67 = [$letter]
    t68 = i8 [t67]
    if t68 != 110 goto else.21
    t69 = [$target]
    if t69 == 0 goto else.22
    t70 = [$target]
    t71 = [$size]
    t72 = [$taken]
    call store_integer(t70, t71, t72)
else.22:
    goto continue.1
else.21:
    t73 = [$letter]
    t74 = i8 [t73]
    if t74 != 91 goto else.23
    t75 = [$letter]
    t76 = call end_of_set(t75)
    [$format] = t76
else.23:
    t77 = [$format]
    t78 = i8 [t77]
    if t78 != 0 goto else.24
    goto break.2
else.24:
    t79 = [$width]
    if t79 != 0 goto else.25
    t81 = [$letter]
    t82 = i8 [t81]
    if t82 != 99 goto else.26
    t80 = 1
    goto end.27
else.26:
    t80 = 2147483647
end.27:
    [$width] = t80
else.25:
    t83 = 0
    t84 = [$letter]
    t85 = i8 [t84]
    if t85 == 99 goto skip.29
    t86 = [$letter]
    t87 = i8 [t86]
    if t87 != 91 goto end.28
skip.29:
    t83 = 1
end.28:
    [$keeps_space] = t83
    t89 = [$keeps_space]
    if t89 == 0 goto else.31
    t90 = call peek()
    t88 = t90
    goto end.32
else.31:
    t91 = &[$taken]
    t92 = call skip_space(t91)
    t88 = t92
end.32:
    if t88 != -1 goto else.30
    t94 = [$assigned]
    if t94 == 0 goto else.33
    t95 = [$assigned]
    t93 = t95
    goto end.34
else.33:
    t93 = -1
end.34:
    return t93
else.30:
    t97 = [$keeps_space]
    if t97 != 0 goto skip.37
    t98 = [$letter]
    t99 = i8 [t98]
    if t99 != 115 goto else.35
skip.37:
    t100 = [$width]
    t101 = [$letter]
    t102 = [$format]
    t103 = [$target]
    t104 = call scan_text(t100, t101, t102, t103)
    t96 = t104
    goto end.36
else.35:
    t105 = [$width]
    t106 = [$letter]
    t107 = i8 [t106]
    t108 = [$target]
    t109 = [$size]
    t110 = [$letter]
    t111 = t110 + -1
    t112 = i8 [t111]
    t113 = t112 == 108
    t114 = call scan_number(t105, t107, t108, t109, t113)
    t96 = t114
end.36:
    [$length] = t96
    t115 = [$length]
    if t115 != 0 goto else.38
    goto break.2
else.38:
    t116 = [$length]
    t117 = [$taken]
    t118 = t117 + t116
    [$taken] = t118
    t119 = [$target]
    if t119 == 0 goto else.39
    t120 = [$assigned]
    t121 = t120 + 1
    [$assigned] = t121
else.39:
continue.1:
    t122 = [$format]
    t123 = t122 + 1
    [$format] = t123
    goto for.3
break.2:
    t124 = [$assigned]
    return t124
}
` },
{ name: "sscanf_list", uses: ["unread","input_end","input_is_over","scanf_list"], text: `\
function sscanf_list(t1, t2, t3): i32 frame 32 {
  slot $text size 4 align 4 at 0
  slot $format size 4 align 4 at 4
  slot $arguments size 4 align 4 at 8
  slot $old_unread size 4 align 4 at 12
  slot $old_end size 4 align 4 at 16
  slot $was_over size 4 align 4 at 20
  slot $assigned size 4 align 4 at 24
    [$text] = t1
    [$format] = t2
    [$arguments] = t3
    t4 = [@unread]
    [$old_unread] = t4
    t5 = [@input_end]
    [$old_end] = t5
    t6 = [@input_is_over]
    [$was_over] = t6
    t7 = [$text]
    [@input_end] = t7
    [@unread] = t7
continue.1:
    t8 = [@input_end]
    t9 = i8 [t8]
    if t9 == 0 goto break.2
    t10 = [@input_end]
    t11 = t10 + 1
    [@input_end] = t11
    goto continue.1
break.2:
    [@input_is_over] = 1
    t12 = [$format]
    t13 = [$arguments]
    t14 = call scanf_list(t12, t13)
    [$assigned] = t14
    t15 = [$old_unread]
    [@unread] = t15
    t16 = [$old_end]
    [@input_end] = t16
    t17 = [$was_over]
    [@input_is_over] = t17
    t18 = [$assigned]
    return t18
}
` },
{ name: "copysign", uses: [], text: `\
function copysign(f64 t1, f64 t2): f64 frame 32 {
  slot $magnitude size 8 align 8 at 0
  slot $sign size 8 align 8 at 8
  slot $result size 8 align 8 at 16
  slot $model size 8 align 8 at 24
    f64 [$magnitude] = t1
    f64 [$sign] = t2
    t3 = f64 [$magnitude]
    f64 [$result] = t3
    t4 = f64 [$sign]
    f64 [$model] = t4
    t5 = [$result + 4]
    t6 = t5 & 2147483647
    t7 = [$model + 4]
    t8 = t7 & 2147483648
    t9 = t6 | t8
    [$result + 4] = t9
    t10 = f64 [$result]
    return t10
}
` },
{ name: "fabs", uses: [], text: `\
function fabs(f64 t1): f64 frame 16 {
  slot $x size 8 align 8 at 0
  slot $result size 8 align 8 at 8
    f64 [$x] = t1
    t2 = f64 [$x]
    f64 [$result] = t2
    t3 = [$result + 4]
    t4 = t3 & 2147483647
    [$result + 4] = t4
    t5 = f64 [$result]
    return t5
}
` },
{ name: "trunc", uses: ["fabs","copysign"], text: `\
function trunc(f64 t1): f64 frame 32 {
  slot $x size 8 align 8 at 0
  slot $whole size 8 align 8 at 8
  slot $magnitude size 8 align 8 at 16
  slot $rounded size 8 align 8 at 24
    f64 [$x] = t1
    f64 [$whole] = 4503599627370496
    t2 = f64 [$x]
    t3 = f64 call fabs(f64 t2)
    f64 [$magnitude] = t3
    t4 = f64 [$magnitude]
    t5 = f64 [$whole]
    if f64 t4 < t5 goto else.1
    t6 = f64 [$x]
    return t6
else.1:
    t7 = f64 [$magnitude]
    t8 = f64 [$whole]
    t9 = f64 t7 + t8
    t10 = f64 [$whole]
    t11 = f64 t9 - t10
    f64 [$rounded] = t11
    t13 = f64 [$rounded]
    t14 = f64 [$magnitude]
    if f64 t13 > t14 goto skip.4
    goto else.2
skip.4:
    t15 = f64 [$rounded]
    t16 = f64 t15 - 1
    t12 = f64 t16
    goto end.3
else.2:
    t17 = f64 [$rounded]
    t12 = f64 t17
end.3:
    t18 = f64 [$x]
    t19 = f64 call copysign(f64 t12, f64 t18)
    return t19
}
` },
{ name: "floor", uses: ["trunc"], text: `\
function floor(f64 t1): f64 frame 16 {
  slot $x size 8 align 8 at 0
  slot $whole size 8 align 8 at 8
    f64 [$x] = t1
    t2 = f64 [$x]
    t3 = f64 call trunc(f64 t2)
    f64 [$whole] = t3
    t5 = f64 [$whole]
    t6 = f64 [$x]
    if f64 t5 > t6 goto skip.3
    goto else.1
skip.3:
    t7 = f64 [$whole]
    t8 = f64 t7 - 1
    t4 = f64 t8
    goto end.2
else.1:
    t9 = f64 [$whole]
    t4 = f64 t9
end.2:
    return t4
}
` },
{ name: "ceil", uses: ["trunc"], text: `\
function ceil(f64 t1): f64 frame 16 {
  slot $x size 8 align 8 at 0
  slot $whole size 8 align 8 at 8
    f64 [$x] = t1
    t2 = f64 [$x]
    t3 = f64 call trunc(f64 t2)
    f64 [$whole] = t3
    t5 = f64 [$whole]
    t6 = f64 [$x]
    if f64 t5 < t6 goto skip.3
    goto else.1
skip.3:
    t7 = f64 [$whole]
    t8 = f64 t7 + 1
    t4 = f64 t8
    goto end.2
else.1:
    t9 = f64 [$whole]
    t4 = f64 t9
end.2:
    return t4
}
` },
{ name: "round", uses: ["trunc","fabs","copysign"], text: `\
function round(f64 t1): f64 frame 16 {
  slot $x size 8 align 8 at 0
  slot $whole size 8 align 8 at 8
    f64 [$x] = t1
    t2 = f64 [$x]
    t3 = f64 call trunc(f64 t2)
    f64 [$whole] = t3
    t5 = f64 [$x]
    t6 = f64 [$whole]
    t7 = f64 t5 - t6
    t8 = f64 call fabs(f64 t7)
    if f64 t8 >= 0.5 goto skip.3
    goto else.1
skip.3:
    t9 = f64 [$whole]
    t10 = f64 [$x]
    t11 = f64 call copysign(f64 1, f64 t10)
    t12 = f64 t9 + t11
    t4 = f64 t12
    goto end.2
else.1:
    t13 = f64 [$whole]
    t4 = f64 t13
end.2:
    return t4
}
` },
{ name: "modf", uses: ["trunc","copysign"], text: `\
function modf(f64 t1, t2): f64 frame 16 {
  slot $x size 8 align 8 at 0
  slot $whole size 4 align 4 at 8
    f64 [$x] = t1
    [$whole] = t2
    t3 = [$whole]
    t4 = f64 [$x]
    t5 = f64 call trunc(f64 t4)
    f64 [t3] = t5
    t7 = f64 [$x]
    t8 = [$whole]
    t9 = f64 [t8]
    if f64 t7 == t9 goto skip.3
    goto else.1
skip.3:
    t6 = f64 0
    goto end.2
else.1:
    t10 = f64 [$x]
    t11 = [$whole]
    t12 = f64 [t11]
    t13 = f64 t10 - t12
    t6 = f64 t13
end.2:
    t14 = f64 [$x]
    t15 = f64 call copysign(f64 t6, f64 t14)
    return t15
}
` },
{ name: "fmin", uses: [], text: `\
function fmin(f64 t1, f64 t2): f64 frame 16 {
  slot $a size 8 align 8 at 0
  slot $b size 8 align 8 at 8
    f64 [$a] = t1
    f64 [$b] = t2
    t4 = f64 [$a]
    t5 = f64 [$b]
    if f64 t4 <= t5 goto skip.3
    t6 = f64 [$b]
    t7 = f64 [$b]
    if f64 t6 != t7 goto skip.4
    goto else.1
skip.4:
skip.3:
    t8 = f64 [$a]
    t3 = f64 t8
    goto end.2
else.1:
    t9 = f64 [$b]
    t3 = f64 t9
end.2:
    return t3
}
` },
{ name: "fmax", uses: [], text: `\
function fmax(f64 t1, f64 t2): f64 frame 16 {
  slot $a size 8 align 8 at 0
  slot $b size 8 align 8 at 8
    f64 [$a] = t1
    f64 [$b] = t2
    t4 = f64 [$a]
    t5 = f64 [$b]
    if f64 t4 >= t5 goto skip.3
    t6 = f64 [$b]
    t7 = f64 [$b]
    if f64 t6 != t7 goto skip.4
    goto else.1
skip.4:
skip.3:
    t8 = f64 [$a]
    t3 = f64 t8
    goto end.2
else.1:
    t9 = f64 [$b]
    t3 = f64 t9
end.2:
    return t3
}
` },
{ name: "is_ordinary", uses: [], text: `\
function is_ordinary(f64 t1): i32 frame 8 {
  slot $x size 8 align 8 at 0
    f64 [$x] = t1
    t2 = 0
    t3 = f64 [$x]
    if f64 t3 != 0 goto skip.2
    goto end.1
skip.2:
    t4 = f64 [$x]
    t5 = f64 [$x]
    t6 = f64 t4 - t5
    if f64 t6 == 0 goto skip.3
    goto end.1
skip.3:
    t2 = 1
end.1:
    return t2
}
` },
{ name: "with_exponent", uses: [], text: `\
function with_exponent(f64 t1, t2): f64 frame 24 {
  slot $x size 8 align 8 at 0
  slot $exponent size 4 align 4 at 8
  slot $result size 8 align 8 at 16
    f64 [$x] = t1
    [$exponent] = t2
    t3 = f64 [$x]
    f64 [$result] = t3
    t4 = [$result + 4]
    t5 = t4 & 2148532223
    t6 = [$exponent]
    t7 = t6 + 1022
    t8 = t7 << 20
    t9 = t5 | t8
    [$result + 4] = t9
    t10 = f64 [$result]
    return t10
}
` },
{ name: "frexp", uses: ["is_ordinary","fabs","with_exponent"], text: `\
function frexp(f64 t1, t2): f64 frame 24 {
  slot $x size 8 align 8 at 0
  slot $exponent size 4 align 4 at 8
  slot $is_subnormal size 4 align 4 at 12
  slot $normal size 8 align 8 at 16
    f64 [$x] = t1
    [$exponent] = t2
    t3 = [$exponent]
    [t3] = 0
    t4 = f64 [$x]
    t5 = call is_ordinary(f64 t4)
    if t5 != 0 goto else.1
    t6 = f64 [$x]
    return t6
else.1:
    t7 = f64 [$x]
    t8 = f64 call fabs(f64 t7)
    t9 = f64 t8 < 2.2250738585072014e-308
    [$is_subnormal] = t9
    t11 = [$is_subnormal]
    if t11 == 0 goto else.2
    t12 = f64 [$x]
    t13 = f64 t12 * 18446744073709552000
    t10 = f64 t13
    goto end.3
else.2:
    t14 = f64 [$x]
    t10 = f64 t14
end.3:
    f64 [$normal] = t10
    t15 = [$exponent]
    t16 = [$normal + 4]
    t17 = t16 >>u 20
    t18 = t17 & 2047
    t19 = t18 - 1022
    t20 = [$is_subnormal]
    t21 = 64 * t20
    t22 = t19 - t21
    [t15] = t22
    t23 = f64 [$normal]
    t24 = f64 call with_exponent(f64 t23, 0)
    return t24
}
` },
{ name: "ldexp", uses: ["is_ordinary","frexp","with_exponent"], text: `\
function ldexp(f64 t1, t2): f64 frame 24 {
  slot $x size 8 align 8 at 0
  slot $exponent size 4 align 4 at 8
  slot $own size 4 align 4 at 12
  slot $fraction size 8 align 8 at 16
    f64 [$x] = t1
    [$exponent] = t2
    t3 = f64 [$x]
    t4 = call is_ordinary(f64 t3)
    if t4 != 0 goto else.1
    t5 = f64 [$x]
    return t5
else.1:
    t6 = f64 [$x]
    t7 = &[$own]
    t8 = f64 call frexp(f64 t6, t7)
    f64 [$fraction] = t8
    t9 = [$exponent]
    t10 = [$own]
    t11 = 1024 - t10
    if t9 <= t11 goto else.2
    t12 = f64 [$fraction]
    t13 = f64 t12 * 8.98846567431158e+307
    t14 = f64 t13 * 8
    return t14
else.2:
    t15 = [$exponent]
    t16 = [$own]
    t17 = -1080 - t16
    if t15 >= t17 goto else.3
    t18 = f64 [$fraction]
    t19 = f64 t18 * 0
    return t19
else.3:
    t20 = [$own]
    t21 = [$exponent]
    t22 = t21 + t20
    [$exponent] = t22
    t23 = [$exponent]
    if t23 >= -1021 goto else.4
    t24 = f64 [$fraction]
    t25 = [$exponent]
    t26 = t25 + 64
    t27 = f64 call with_exponent(f64 t24, t26)
    t28 = f64 t27 * 5.421010862427522e-20
    return t28
else.4:
    t29 = f64 [$fraction]
    t30 = [$exponent]
    t31 = f64 call with_exponent(f64 t29, t30)
    return t31
}
` },
{ name: "fmod", uses: ["fabs","is_ordinary","frexp","ldexp","copysign"], text: `\
function fmod(f64 t1, f64 t2): f64 frame 48 {
  slot $x size 8 align 8 at 0
  slot $y size 8 align 8 at 8
  slot $rest size 8 align 8 at 16
  slot $divisor size 8 align 8 at 24
  slot $high size 4 align 4 at 32
  slot $low size 4 align 4 at 36
  slot $part size 8 align 8 at 40
    f64 [$x] = t1
    f64 [$y] = t2
    t3 = f64 [$x]
    t4 = f64 call fabs(f64 t3)
    f64 [$rest] = t4
    t5 = f64 [$y]
    t6 = f64 call fabs(f64 t5)
    f64 [$divisor] = t6
    t7 = f64 [$rest]
    t8 = f64 [$divisor]
    if f64 t7 < t8 goto skip.2
    goto else.1
skip.2:
    t9 = f64 [$x]
    return t9
else.1:
    t10 = f64 [$x]
    t11 = call is_ordinary(f64 t10)
    if t11 == 0 goto skip.4
    t12 = f64 [$y]
    t13 = call is_ordinary(f64 t12)
    if t13 != 0 goto else.3
skip.4:
    t14 = f64 [$x]
    t15 = f64 [$y]
    t16 = f64 t14 * t15
    t17 = f64 [$x]
    t18 = f64 [$y]
    t19 = f64 t17 * t18
    t20 = f64 t16 / t19
    return t20
else.3:
    t21 = f64 [$rest]
    t22 = &[$high]
    t23 = f64 call frexp(f64 t21, t22)
    t24 = f64 [$divisor]
    t25 = &[$low]
    t26 = f64 call frexp(f64 t24, t25)
    t27 = f64 [$divisor]
    t28 = [$high]
    t29 = [$low]
    t30 = t28 - t29
    t31 = f64 call ldexp(f64 t27, t30)
    f64 [$part] = t31
for.7:
    t32 = f64 [$part]
    t33 = f64 [$divisor]
    if f64 t32 >= t33 goto skip.8
    goto break.6
skip.8:
    t34 = f64 [$rest]
    t35 = f64 [$part]
    if f64 t34 >= t35 goto skip.10
    goto else.9
skip.10:
    t36 = f64 [$part]
    t37 = f64 [$rest]
    t38 = f64 t37 - t36
    f64 [$rest] = t38
else.9:
continue.5:
    t39 = f64 [$part]
    t40 = f64 t39 / 2
    f64 [$part] = t40
    goto for.7
break.6:
    t41 = f64 [$rest]
    t42 = f64 [$x]
    t43 = f64 call copysign(f64 t41, f64 t42)
    return t43
}
` },
{ name: "memcpy", uses: [], text: `\
function memcpy(t1, t2, t3): i32 frame 24 {
  slot $to size 4 align 4 at 0
  slot $from size 4 align 4 at 4
  slot $count size 4 align 4 at 8
  slot $target size 4 align 4 at 12
  slot $source size 4 align 4 at 16
  slot $end size 4 align 4 at 20
    [$to] = t1
    [$from] = t2
    [$count] = t3
    t4 = [$to]
    [$target] = t4
    t5 = [$from]
    [$source] = t5
    t6 = [$target]
    t7 = [$count]
    t8 = t6 + t7
    [$end] = t8
    t9 = [$target]
    t10 = [$source]
    t11 = t9 | t10
    t12 = t11 & 3
    if t12 != 0 goto else.1
for.4:
    t13 = [$end]
    t14 = [$target]
    t15 = t13 - t14
    if t15 < 64 goto break.3
    t16 = [$target]
    t17 = [$source]
    copy [t16] = [t17] size 64 align 4
continue.2:
    t18 = [$target]
    t19 = t18 + 64
    [$target] = t19
    t20 = [$source]
    t21 = t20 + 64
    [$source] = t21
    goto for.4
break.3:
for.7:
    t22 = [$end]
    t23 = [$target]
    t24 = t22 - t23
    if t24 < 4 goto break.6
    t25 = [$target]
    t26 = [$source]
    t27 = [t26]
    [t25] = t27
continue.5:
    t28 = [$target]
    t29 = t28 + 4
    [$target] = t29
    t30 = [$source]
    t31 = t30 + 4
    [$source] = t31
    goto for.7
break.6:
else.1:
continue.8:
    t32 = [$target]
    t33 = [$end]
    if t32 == t33 goto break.9
    t34 = [$target]
    t35 = t34 + 1
    [$target] = t35
    t36 = [$source]
    t37 = t36 + 1
    [$source] = t37
    t38 = i8 [t36]
    i8 [t34] = t38
    goto continue.8
break.9:
    t39 = [$to]
    return t39
}
` },
{ name: "memmove", uses: ["memcpy"], text: `\
function memmove(t1, t2, t3): i32 frame 32 {
  slot $to size 4 align 4 at 0
  slot $from size 4 align 4 at 4
  slot $count size 4 align 4 at 8
  slot $target size 4 align 4 at 12
  slot $source size 4 align 4 at 16
  slot $ahead size 4 align 4 at 20
  slot $whole_words size 4 align 4 at 24
  slot $i size 4 align 4 at 28
    [$to] = t1
    [$from] = t2
    [$count] = t3
    t4 = [$to]
    [$target] = t4
    t5 = [$from]
    [$source] = t5
    t6 = [$target]
    t7 = [$source]
    t8 = t6 - t7
    [$ahead] = t8
    t9 = [$ahead]
    t10 = [$count]
    if t9 <u t10 goto else.1
    t11 = [$ahead]
    t12 = neg t11
    t13 = [$count]
    if t12 <u t13 goto else.1
    t14 = [$to]
    t15 = [$from]
    t16 = [$count]
    t17 = call memcpy(t14, t15, t16)
    return t17
else.1:
    t19 = [$target]
    t20 = [$source]
    t21 = t19 | t20
    t22 = t21 & 3
    if t22 == 0 goto else.2
    t18 = 0
    goto end.3
else.2:
    t23 = [$count]
    t24 = t23 & 4294967292
    t18 = t24
end.3:
    [$whole_words] = t18
    t25 = [$ahead]
    t26 = [$count]
    if t25 >=u t26 goto else.4
    t27 = [$count]
    [$i] = t27
for.7:
    t28 = [$i]
    t29 = [$whole_words]
    if t28 <=u t29 goto break.6
    t30 = [$target]
    t31 = [$i]
    t32 = t31 - 1
    t33 = t30 + t32
    t34 = [$source]
    t35 = [$i]
    t36 = t35 - 1
    t37 = t34 + t36
    t38 = i8 [t37]
    i8 [t33] = t38
continue.5:
    t39 = [$i]
    t40 = t39 - 1
    [$i] = t40
    goto for.7
break.6:
for.10:
    t41 = [$i]
    if t41 == 0 goto break.9
    t42 = [$target]
    t43 = [$i]
    t44 = t42 + t43
    t45 = t44 - 4
    t46 = [$source]
    t47 = [$i]
    t48 = t46 + t47
    t49 = t48 - 4
    t50 = [t49]
    [t45] = t50
continue.8:
    t51 = [$i]
    t52 = t51 - 4
    [$i] = t52
    goto for.10
break.9:
    goto end.11
else.4:
    [$i] = 0
for.14:
    t53 = [$i]
    t54 = [$whole_words]
    if t53 >=u t54 goto break.13
    t55 = [$target]
    t56 = [$i]
    t57 = t55 + t56
    t58 = [$source]
    t59 = [$i]
    t60 = t58 + t59
    t61 = [t60]
    [t57] = t61
continue.12:
    t62 = [$i]
    t63 = t62 + 4
    [$i] = t63
    goto for.14
break.13:
for.17:
    t64 = [$i]
    t65 = [$count]
    if t64 >=u t65 goto break.16
    t66 = [$target]
    t67 = [$i]
    t68 = t66 + t67
    t69 = [$source]
    t70 = [$i]
    t71 = t69 + t70
    t72 = i8 [t71]
    i8 [t68] = t72
continue.15:
    t73 = [$i]
    t74 = t73 + 1
    [$i] = t74
    goto for.17
break.16:
end.11:
    t75 = [$to]
    return t75
}
` },
{ name: "memset", uses: [], text: `\
function memset(t1, t2, t3): i32 frame 32 {
  slot $to size 4 align 4 at 0
  slot $c size 4 align 4 at 4
  slot $count size 4 align 4 at 8
  slot $target size 4 align 4 at 12
  slot $end size 4 align 4 at 16
  slot $word size 4 align 4 at 20
  slot $first size 4 align 4 at 24
  slot $i size 4 align 4 at 28
    [$to] = t1
    [$c] = t2
    [$count] = t3
    t4 = [$to]
    [$target] = t4
    t5 = [$target]
    t6 = [$count]
    t7 = t5 + t6
    [$end] = t7
continue.1:
    t8 = [$target]
    t9 = [$end]
    if t8 == t9 goto break.2
    t10 = [$target]
    t11 = t10 & 3
    if t11 == 0 goto break.2
    t12 = [$target]
    t13 = t12 + 1
    [$target] = t13
    t14 = [$c]
    t15 = convert t14 from i32 to i8
    i8 [t12] = t15
    goto continue.1
break.2:
    t16 = [$c]
    t17 = t16 & 255
    t18 = t17 * 16843009
    [$word] = t18
    t19 = [$end]
    t20 = [$target]
    t21 = t19 - t20
    if t21 < 128 goto else.3
    t22 = [$target]
    [$first] = t22
    [$i] = 0
for.6:
    t23 = [$i]
    if t23 >= 16 goto break.5
    t24 = [$first]
    t25 = [$i]
    t26 = t25 * 4
    t27 = t24 + t26
    t28 = [$word]
    [t27] = t28
continue.4:
    t29 = [$i]
    t30 = t29 + 1
    [$i] = t30
    goto for.6
break.5:
    t31 = [$target]
    t32 = t31 + 64
    [$target] = t32
for.9:
    t33 = [$end]
    t34 = [$target]
    t35 = t33 - t34
    if t35 < 64 goto break.8
    t36 = [$target]
    t37 = [$first]
    copy [t36] = [t37] size 64 align 4
continue.7:
    t38 = [$target]
    t39 = t38 + 64
    [$target] = t39
    goto for.9
break.8:
else.3:
for.12:
    t40 = [$end]
    t41 = [$target]
    t42 = t40 - t41
    if t42 < 4 goto break.11
    t43 = [$target]
    t44 = [$word]
    [t43] = t44
continue.10:
    t45 = [$target]
    t46 = t45 + 4
    [$target] = t46
    goto for.12
break.11:
continue.13:
    t47 = [$target]
    t48 = [$end]
    if t47 == t48 goto break.14
    t49 = [$target]
    t50 = t49 + 1
    [$target] = t50
    t51 = [$c]
    t52 = convert t51 from i32 to i8
    i8 [t49] = t52
    goto continue.13
break.14:
    t53 = [$to]
    return t53
}
` },
{ name: "memcmp", uses: [], text: `\
function memcmp(t1, t2, t3): i32 frame 24 {
  slot $first size 4 align 4 at 0
  slot $second size 4 align 4 at 4
  slot $count size 4 align 4 at 8
  slot $a size 4 align 4 at 12
  slot $b size 4 align 4 at 16
  slot $end size 4 align 4 at 20
    [$first] = t1
    [$second] = t2
    [$count] = t3
    t4 = [$first]
    [$a] = t4
    t5 = [$second]
    [$b] = t5
    t6 = [$a]
    t7 = [$count]
    t8 = t6 + t7
    [$end] = t8
for.3:
    t9 = [$a]
    t10 = [$end]
    if t9 == t10 goto break.2
    t11 = [$a]
    t12 = i8 [t11]
    t13 = [$b]
    t14 = i8 [t13]
    if t12 == t14 goto else.4
    t15 = [$a]
    t16 = i8 [t15]
    t17 = t16 & 255
    t18 = [$b]
    t19 = i8 [t18]
    t20 = t19 & 255
    t21 = t17 - t20
    return t21
else.4:
continue.1:
    t22 = [$a]
    t23 = t22 + 1
    [$a] = t23
    t24 = [$b]
    t25 = t24 + 1
    [$b] = t25
    goto for.3
break.2:
    return 0
}
` },
{ name: "memchr", uses: [], text: `\
function memchr(t1, t2, t3): i32 frame 24 {
  slot $bytes size 4 align 4 at 0
  slot $c size 4 align 4 at 4
  slot $count size 4 align 4 at 8
  slot $wanted size 1 align 1 at 12
  slot $at size 4 align 4 at 16
    [$bytes] = t1
    [$c] = t2
    [$count] = t3
    t4 = [$c]
    t5 = convert t4 from i32 to i8
    i8 [$wanted] = t5
    t6 = [$bytes]
    [$at] = t6
for.3:
    t7 = [$count]
    if t7 == 0 goto break.2
    t8 = [$at]
    t9 = i8 [t8]
    t10 = i8 [$wanted]
    if t9 != t10 goto else.4
    t11 = [$at]
    return t11
else.4:
continue.1:
    t12 = [$count]
    t13 = t12 - 1
    [$count] = t13
    t14 = [$at]
    t15 = t14 + 1
    [$at] = t15
    goto for.3
break.2:
    return 0
}
` },
{ name: "terms", uses: [], text: `\
global terms size 124 align 4
` },
{ name: "oldest_term", uses: [], text: `\
global oldest_term size 4 align 4
` },
{ name: "is_seeded", uses: [], text: `\
global is_seeded size 4 align 4
` },
{ name: "abs", uses: [], text: `\
function abs(t1): i32 frame 8 {
  slot $n size 4 align 4 at 0
    [$n] = t1
    t3 = [$n]
    if t3 >= 0 goto else.1
    t4 = [$n]
    t5 = neg t4
    t2 = t5
    goto end.2
else.1:
    t6 = [$n]
    t2 = t6
end.2:
    return t2
}
` },
{ name: "atoi", uses: ["is_space"], text: `\
function atoi(t1): i32 frame 24 {
  slot $text size 4 align 4 at 0
  slot $negative size 4 align 4 at 4
  slot $most size 4 align 4 at 8
  slot $value size 4 align 4 at 12
  slot $digit size 4 align 4 at 16
    [$text] = t1
continue.1:
    t2 = [$text]
    t3 = i8 [t2]
    t4 = call is_space(t3)
    if t4 == 0 goto break.2
    t5 = [$text]
    t6 = t5 + 1
    [$text] = t6
    goto continue.1
break.2:
    t7 = [$text]
    t8 = i8 [t7]
    t9 = t8 == 45
    [$negative] = t9
    t10 = [$negative]
    if t10 != 0 goto skip.4
    t11 = [$text]
    t12 = i8 [t11]
    if t12 != 43 goto else.3
skip.4:
    t13 = [$text]
    t14 = t13 + 1
    [$text] = t14
else.3:
    t15 = [$negative]
    t16 = 2147483647 + t15
    [$most] = t16
    [$value] = 0
for.7:
    t17 = [$text]
    t18 = i8 [t17]
    t19 = t18 - 48
    [$digit] = t19
    if t19 >u 9 goto break.6
    t20 = [$value]
    t21 = [$most]
    t22 = [$digit]
    t23 = t21 - t22
    t24 = t23 /u 10
    if t20 <=u t24 goto else.8
    t25 = [$most]
    return t25
else.8:
    t26 = [$value]
    t27 = t26 * 10
    t28 = [$digit]
    t29 = t27 + t28
    [$value] = t29
continue.5:
    t30 = [$text]
    t31 = t30 + 1
    [$text] = t31
    goto for.7
break.6:
    t33 = [$negative]
    if t33 == 0 goto else.9
    t34 = [$value]
    t35 = neg t34
    t32 = t35
    goto end.10
else.9:
    t36 = [$value]
    t32 = t36
end.10:
    return t32
}
` },
{ name: "labs", uses: [], text: `\
function labs(t1): i32 frame 8 {
  slot $n size 4 align 4 at 0
    [$n] = t1
    t3 = [$n]
    if t3 >= 0 goto else.1
    t4 = [$n]
    t5 = neg t4
    t2 = t5
    goto end.2
else.1:
    t6 = [$n]
    t2 = t6
end.2:
    return t2
}
` },
{ name: "atol", uses: ["atoi"], text: `\
function atol(t1): i32 frame 8 {
  slot $text size 4 align 4 at 0
    [$text] = t1
    t2 = [$text]
    t3 = call atoi(t2)
    return t3
}
` },
{ name: "digit_value", uses: [], text: `\
function digit_value(t1): i32 frame 8 {
  slot $c size 4 align 4 at 0
    [$c] = t1
    t2 = [$c]
    if t2 < 48 goto else.1
    t3 = [$c]
    if t3 > 57 goto else.1
    t4 = [$c]
    t5 = t4 - 48
    return t5
else.1:
    t7 = [$c]
    t8 = t7 | 32
    if t8 < 97 goto else.2
    t9 = [$c]
    t10 = t9 | 32
    if t10 > 122 goto else.2
    t11 = [$c]
    t12 = t11 | 32
    t13 = t12 - 97
    t14 = t13 + 10
    t6 = t14
    goto end.3
else.2:
    t6 = 36
end.3:
    return t6
}
` },
{ name: "parse_integer", uses: ["is_space","digit_value"], text: `\
function parse_integer(t1, t2, t3, t4): i32 frame 40 {
  slot $text size 4 align 4 at 0
  slot $end size 4 align 4 at 4
  slot $base size 4 align 4 at 8
  slot $is_signed size 4 align 4 at 12
  slot $negative size 4 align 4 at 16
  slot $is_marked size 4 align 4 at 20
  slot $most size 4 align 4 at 24
  slot $value size 4 align 4 at 28
  slot $digit size 4 align 4 at 32
    [$text] = t1
    [$end] = t2
    [$base] = t3
    [$is_signed] = t4
    t5 = [$base]
    if t5 == 1 goto skip.2
    t6 = [$base]
    if t6 <=u 36 goto else.1
skip.2:
    return 0
else.1:
    t7 = [$end]
    if t7 == 0 goto else.3
    t8 = [$end]
    t9 = [$text]
    [t8] = t9
else.3:
continue.4:
    t10 = [$text]
    t11 = i8 [t10]
    t12 = call is_space(t11)
    if t12 == 0 goto break.5
    t13 = [$text]
    t14 = t13 + 1
    [$text] = t14
    goto continue.4
break.5:
    t15 = [$text]
    t16 = i8 [t15]
    t17 = t16 == 45
    [$negative] = t17
    t18 = [$negative]
    if t18 != 0 goto skip.7
    t19 = [$text]
    t20 = i8 [t19]
    if t20 != 43 goto else.6
skip.7:
    t21 = [$text]
    t22 = t21 + 1
    [$text] = t22
else.6:
    t23 = 0
    t24 = [$text]
    t25 = i8 [t24]
    if t25 != 48 goto end.8
    t26 = [$text]
    t27 = t26 + 1
    t28 = i8 [t27]
    t29 = t28 | 32
    if t29 != 120 goto end.8
    t30 = [$text]
    t31 = t30 + 2
    t32 = i8 [t31]
    t33 = call digit_value(t32)
    if t33 >=u 16 goto end.8
    t23 = 1
end.8:
    [$is_marked] = t23
    t34 = [$base]
    if t34 != 0 goto else.9
    t36 = [$is_marked]
    if t36 == 0 goto else.10
    t35 = 16
    goto end.11
else.10:
    t38 = [$text]
    t39 = i8 [t38]
    if t39 != 48 goto else.12
    t37 = 8
    goto end.13
else.12:
    t37 = 10
end.13:
    t35 = t37
end.11:
    [$base] = t35
else.9:
    t40 = [$base]
    if t40 != 16 goto else.14
    t41 = [$is_marked]
    if t41 == 0 goto else.14
    t42 = [$text]
    t43 = t42 + 2
    [$text] = t43
else.14:
    t45 = [$is_signed]
    if t45 == 0 goto else.15
    t46 = [$negative]
    t47 = 2147483647 + t46
    t44 = t47
    goto end.16
else.15:
    t44 = 4294967295
end.16:
    [$most] = t44
    [$value] = 0
for.19:
    t48 = [$text]
    t49 = t48 + 1
    [$text] = t49
    t50 = i8 [t48]
    t51 = call digit_value(t50)
    [$digit] = t51
    t52 = [$base]
    if t51 >=u t52 goto break.18
    t53 = [$end]
    if t53 == 0 goto else.20
    t54 = [$end]
    t55 = [$text]
    [t54] = t55
else.20:
    t56 = [$value]
    t57 = [$most]
    t58 = [$digit]
    t59 = t57 - t58
    t60 = [$base]
    t61 = t59 /u t60
    if t56 >u t61 goto else.21
    t62 = [$value]
    t63 = [$base]
    t64 = t62 * t63
    t65 = [$digit]
    t66 = t64 + t65
    [$value] = t66
    goto end.22
else.21:
    t67 = [$most]
    [$value] = t67
    [$negative] = 0
end.22:
continue.17:
    goto for.19
break.18:
    t69 = [$negative]
    if t69 == 0 goto else.23
    t70 = [$value]
    t71 = neg t70
    t68 = t71
    goto end.24
else.23:
    t72 = [$value]
    t68 = t72
end.24:
    return t68
}
` },
{ name: "strtol", uses: ["parse_integer"], text: `\
function strtol(t1, t2, t3): i32 frame 16 {
  slot $text size 4 align 4 at 0
  slot $end size 4 align 4 at 4
  slot $base size 4 align 4 at 8
    [$text] = t1
    [$end] = t2
    [$base] = t3
    t4 = [$text]
    t5 = [$end]
    t6 = [$base]
    t7 = call parse_integer(t4, t5, t6, 1)
    return t7
}
` },
{ name: "strtoul", uses: ["parse_integer"], text: `\
function strtoul(t1, t2, t3): i32 frame 16 {
  slot $text size 4 align 4 at 0
  slot $end size 4 align 4 at 4
  slot $base size 4 align 4 at 8
    [$text] = t1
    [$end] = t2
    [$base] = t3
    t4 = [$text]
    t5 = [$end]
    t6 = [$base]
    t7 = call parse_integer(t4, t5, t6, 0)
    return t7
}
` },
{ name: "next_term", uses: ["oldest_term","terms"], text: `\
function next_term(): i32 frame 8 {
  slot $at size 4 align 4 at 0
    t1 = [@oldest_term]
    [$at] = t1
    t2 = [$at]
    t3 = t2 + 1
    t4 = t3 % 31
    [@oldest_term] = t4
    t5 = &[@terms]
    t6 = [$at]
    t7 = t6 * 4
    t8 = t5 + t7
    t9 = &[@terms]
    t10 = [$at]
    t11 = t10 + 28
    t12 = t11 % 31
    t13 = t12 * 4
    t14 = t9 + t13
    t15 = [t14]
    t16 = [t8]
    t17 = t16 + t15
    [t8] = t17
    return t17
}
` },
{ name: "srand", uses: ["terms","oldest_term","is_seeded","next_term"], text: `\
function srand(t1): void frame 16 {
  slot $seed size 4 align 4 at 0
  slot $term size 4 align 4 at 4
  slot $i size 4 align 4 at 8
  slot $i.2 size 4 align 4 at 8
    [$seed] = t1
    t3 = [$seed]
    if t3 == 0 goto else.1
    t4 = [$seed]
    t2 = t4
    goto end.2
else.1:
    t2 = 1
end.2:
    [$term] = t2
    [$i] = 0
for.5:
    t5 = [$i]
    if t5 >= 31 goto break.4
    t6 = &[@terms]
    t7 = [$i]
    t8 = t7 * 4
    t9 = t6 + t8
    t10 = [$term]
    [t9] = t10
    t11 = [$term]
    t12 = t11 % 127773
    t13 = 16807 * t12
    t14 = [$term]
    t15 = t14 / 127773
    t16 = 2836 * t15
    t17 = t13 - t16
    [$term] = t17
    t18 = [$term]
    if t18 >= 0 goto else.6
    t19 = [$term]
    t20 = t19 + 2147483647
    [$term] = t20
else.6:
continue.3:
    t21 = [$i]
    t22 = t21 + 1
    [$i] = t22
    goto for.5
break.4:
    [@oldest_term] = 3
    [@is_seeded] = 1
    [$i.2] = 0
for.9:
    t23 = [$i.2]
    if t23 >= 310 goto break.8
    t24 = call next_term()
continue.7:
    t25 = [$i.2]
    t26 = t25 + 1
    [$i.2] = t26
    goto for.9
break.8:
    return
}
` },
{ name: "rand", uses: ["is_seeded","srand","next_term"], text: `\
function rand(): i32 frame 0 {
    t1 = [@is_seeded]
    if t1 != 0 goto else.1
    call srand(1)
else.1:
    t2 = call next_term()
    t3 = t2 >>u 1
    return t3
}
` },
{ name: "sink", uses: [], text: `\
global sink size 4 align 4
` },
{ name: "sink_room", uses: [], text: `\
global sink_room size 4 align 4
` },
{ name: "output.string.1", uses: [], text: `\
global output.string.1 size 2 align 1 {
    0: "\\n"
}
` },
{ name: "output.string.2", uses: [], text: `\
global output.string.2 size 17 align 1 {
    0: "                "
}
` },
{ name: "output.string.3", uses: [], text: `\
global output.string.3 size 17 align 1 {
    0: "0000000000000000"
}
` },
{ name: "output.string.4", uses: [], text: `\
global output.string.4 size 7 align 1 {
    0: "(null)"
}
` },
{ name: "output.string.5", uses: [], text: `\
global output.string.5 size 1 align 1 {
    0: ""
}
` },
{ name: "output.string.6", uses: [], text: `\
global output.string.6 size 17 align 1 {
    0: "0123456789abcdef"
}
` },
{ name: "output.string.7", uses: [], text: `\
global output.string.7 size 2 align 1 {
    0: "-"
}
` },
{ name: "output.string.8", uses: [], text: `\
global output.string.8 size 2 align 1 {
    0: "+"
}
` },
{ name: "output.string.9", uses: [], text: `\
global output.string.9 size 2 align 1 {
    0: " "
}
` },
{ name: "output.string.10", uses: [], text: `\
global output.string.10 size 6 align 1 {
    0: "(nil)"
}
` },
{ name: "output.string.11", uses: [], text: `\
global output.string.11 size 3 align 1 {
    0: "0x"
}
` },
{ name: "output.string.12", uses: [], text: `\
global output.string.12 size 4 align 1 {
    0: "+0x"
}
` },
{ name: "output.string.13", uses: [], text: `\
global output.string.13 size 4 align 1 {
    0: " 0x"
}
` },
{ name: "output.string.14", uses: [], text: `\
global output.string.14 size 3 align 1 {
    0: "0X"
}
` },
{ name: "output.string.15", uses: [], text: `\
global output.string.15 size 17 align 1 {
    0: "0123456789ABCDEF"
}
` },
{ name: "output.string.16", uses: [], text: `\
global output.string.16 size 2 align 1 {
    0: "%"
}
` },
{ name: "putchar", uses: ["write"], text: `\
function putchar(t1): i32 frame 8 {
  slot $c size 4 align 4 at 0
  slot $byte size 1 align 1 at 4
    [$c] = t1
    t2 = [$c]
    t3 = convert t2 from i32 to i8
    i8 [$byte] = t3
    t4 = &[$byte]
    t5 = call write(t4, 1)
    t6 = [$c]
    t7 = t6 & 255
    return t7
}
` },
{ name: "puts", uses: ["strlen","write","output.string.1"], text: `\
function puts(t1): i32 frame 8 {
  slot $text size 4 align 4 at 0
  slot $count size 4 align 4 at 4
    [$text] = t1
    t2 = [$text]
    t3 = [$text]
    t4 = call strlen(t3)
    t5 = call write(t2, t4)
    [$count] = t5
    t6 = [$count]
    t7 = &[@output.string.1]
    t8 = call write(t7, 1)
    t9 = t6 + t8
    return t9
}
` },
{ name: "put", uses: ["sink","write","sink_room"], text: `\
function put(t1, t2): i32 frame 16 {
  slot $bytes size 4 align 4 at 0
  slot $count size 4 align 4 at 4
  slot $i size 4 align 4 at 8
    [$bytes] = t1
    [$count] = t2
    t3 = [@sink]
    if t3 != 0 goto else.1
    t4 = [$bytes]
    t5 = [$count]
    t6 = call write(t4, t5)
    return t6
else.1:
    [$i] = 0
for.4:
    t7 = [$i]
    t8 = [$count]
    if t7 >= t8 goto break.3
    t9 = [@sink_room]
    if t9 == 0 goto break.3
    t10 = [@sink]
    t11 = t10 + 1
    [@sink] = t11
    t12 = [$bytes]
    t13 = [$i]
    t14 = t12 + t13
    t15 = i8 [t14]
    i8 [t10] = t15
continue.2:
    t16 = [$i]
    t17 = t16 + 1
    [$i] = t17
    t18 = [@sink_room]
    t19 = t18 - 1
    [@sink_room] = t19
    goto for.4
break.3:
    t20 = [$count]
    return t20
}
` },
{ name: "pad", uses: ["put"], text: `\
function pad(t1, t2): i32 frame 16 {
  slot $fill size 4 align 4 at 0
  slot $count size 4 align 4 at 4
  slot $written size 4 align 4 at 8
    [$fill] = t1
    [$count] = t2
    [$written] = 0
continue.1:
    t3 = [$written]
    t4 = [$count]
    if t3 >= t4 goto break.2
    t5 = [$fill]
    t7 = [$count]
    t8 = [$written]
    t9 = t7 - t8
    if t9 >= 16 goto else.3
    t10 = [$count]
    t11 = [$written]
    t12 = t10 - t11
    t6 = t12
    goto end.4
else.3:
    t6 = 16
end.4:
    t13 = call put(t5, t6)
    t14 = [$written]
    t15 = t14 + t13
    [$written] = t15
    goto continue.1
break.2:
    t16 = [$written]
    return t16
}
` },
{ name: "write_field", uses: ["strlen","output.string.2","pad","put","output.string.3"], text: `\
function write_field(t1, t2, t3, t4, t5): i32 frame 32 {
  slot $options size 4 align 4 at 0
  slot $prefix size 4 align 4 at 4
  slot $zeros size 4 align 4 at 8
  slot $text size 4 align 4 at 12
  slot $length size 4 align 4 at 16
  slot $count size 4 align 4 at 20
  slot $prefix_length size 4 align 4 at 24
  slot $spaces size 4 align 4 at 28
    [$options] = t1
    [$prefix] = t2
    [$zeros] = t3
    [$text] = t4
    [$length] = t5
    [$count] = 0
    t7 = [$prefix]
    t8 = i8 [t7]
    if t8 == 0 goto else.1
    t9 = [$prefix]
    t10 = call strlen(t9)
    t6 = t10
    goto end.2
else.1:
    t6 = 0
end.2:
    [$prefix_length] = t6
    t11 = [$options]
    t12 = [t11 + 4]
    t13 = [$prefix_length]
    t14 = t12 - t13
    t15 = [$zeros]
    t16 = t14 - t15
    t17 = [$length]
    t18 = t16 - t17
    [$spaces] = t18
    t19 = [$spaces]
    if t19 <= 0 goto else.3
    t20 = [$options]
    t21 = i8 [t20]
    if t21 != 0 goto else.3
    t22 = &[@output.string.2]
    t23 = [$spaces]
    t24 = call pad(t22, t23)
    t25 = [$count]
    t26 = t25 + t24
    [$count] = t26
else.3:
    t27 = [$prefix_length]
    if t27 == 0 goto else.4
    t28 = [$prefix]
    t29 = [$prefix_length]
    t30 = call put(t28, t29)
    t31 = [$count]
    t32 = t31 + t30
    [$count] = t32
else.4:
    t33 = [$zeros]
    if t33 == 0 goto else.5
    t34 = &[@output.string.3]
    t35 = [$zeros]
    t36 = call pad(t34, t35)
    t37 = [$count]
    t38 = t37 + t36
    [$count] = t38
else.5:
    t39 = [$text]
    t40 = [$length]
    t41 = call put(t39, t40)
    t42 = [$count]
    t43 = t42 + t41
    [$count] = t43
    t44 = [$spaces]
    if t44 <= 0 goto else.6
    t45 = [$options]
    t46 = i8 [t45]
    if t46 == 0 goto else.6
    t47 = &[@output.string.2]
    t48 = [$spaces]
    t49 = call pad(t47, t48)
    t50 = [$count]
    t51 = t50 + t49
    [$count] = t51
else.6:
    t52 = [$count]
    return t52
}
` },
{ name: "write_number", uses: ["strlen","write_field"], text: `\
function write_number(t1, t2, t3, t4, t5): i32 frame 48 {
  slot $options size 4 align 4 at 0
  slot $prefix size 4 align 4 at 4
  slot $value size 4 align 4 at 8
  slot $base size 4 align 4 at 12
  slot $digits size 4 align 4 at 16
  slot $buffer size 12 align 1 at 20
  slot $first size 4 align 4 at 32
  slot $length size 4 align 4 at 36
  slot $least size 4 align 4 at 40
    [$options] = t1
    [$prefix] = t2
    [$value] = t3
    [$base] = t4
    [$digits] = t5
    t6 = &[$buffer]
    t7 = t6 + 12
    [$first] = t7
for.3:
    t8 = [$value]
    if t8 == 0 goto break.2
    t9 = [$first]
    t10 = t9 - 1
    [$first] = t10
    t11 = [$digits]
    t12 = [$value]
    t13 = [$base]
    t14 = t12 %u t13
    t15 = t11 + t14
    t16 = i8 [t15]
    i8 [t10] = t16
continue.1:
    t17 = [$base]
    t18 = [$value]
    t19 = t18 /u t17
    [$value] = t19
    goto for.3
break.2:
    t20 = &[$buffer]
    t21 = t20 + 12
    t22 = [$first]
    t23 = t21 - t22
    [$length] = t23
    t24 = [$options]
    t25 = [t24 + 8]
    [$least] = t25
    t26 = [$least]
    if t26 >= 0 goto else.4
    t28 = [$options]
    t29 = i8 [t28 + 1]
    if t29 == 0 goto else.5
    t30 = [$options]
    t31 = i8 [t30]
    if t31 != 0 goto else.5
    t32 = [$options]
    t33 = [t32 + 4]
    t34 = [$prefix]
    t35 = call strlen(t34)
    t36 = t33 - t35
    t27 = t36
    goto end.6
else.5:
    t27 = 1
end.6:
    [$least] = t27
    t37 = [$least]
    if t37 >= 1 goto else.7
    [$least] = 1
else.7:
else.4:
    t38 = [$options]
    t39 = i8 [t38 + 2]
    if t39 == 0 goto else.8
    t40 = [$base]
    if t40 != 8 goto else.8
    t41 = [$least]
    t42 = [$length]
    if t41 > t42 goto else.8
    t43 = [$length]
    t44 = t43 + 1
    [$least] = t44
else.8:
    t45 = [$options]
    t46 = [$prefix]
    t48 = [$least]
    t49 = [$length]
    if t48 <= t49 goto else.9
    t50 = [$least]
    t51 = [$length]
    t52 = t50 - t51
    t47 = t52
    goto end.10
else.9:
    t47 = 0
end.10:
    t53 = [$first]
    t54 = [$length]
    t55 = call write_field(t45, t46, t47, t53, t54)
    return t55
}
` },
{ name: "write_string", uses: ["output.string.4","output.string.5","write_field"], text: `\
function write_string(t1, t2): i32 frame 16 {
  slot $options size 4 align 4 at 0
  slot $text size 4 align 4 at 4
  slot $most size 4 align 4 at 8
  slot $length size 4 align 4 at 12
    [$options] = t1
    [$text] = t2
    t3 = [$options]
    t4 = [t3 + 8]
    [$most] = t4
    [$length] = 0
    t5 = [$text]
    if t5 != 0 goto else.1
    t7 = [$most]
    if t7 <u 6 goto else.2
    t8 = &[@output.string.4]
    t6 = t8
    goto end.3
else.2:
    t9 = &[@output.string.5]
    t6 = t9
end.3:
    [$text] = t6
else.1:
continue.4:
    t10 = [$length]
    t11 = [$most]
    if t10 >=u t11 goto break.5
    t12 = [$text]
    t13 = [$length]
    t14 = t12 + t13
    t15 = i8 [t14]
    if t15 == 0 goto break.5
    t16 = [$length]
    t17 = t16 + 1
    [$length] = t17
    goto continue.4
break.5:
    t18 = [$options]
    t19 = &[@output.string.5]
    t20 = [$text]
    t21 = [$length]
    t22 = call write_field(t18, t19, 0, t20, t21)
    return t22
}
` },
{ name: "write_argument", uses: ["output.string.6","output.string.7","write_number","output.string.5","output.string.8","output.string.9","write_string","write_field","output.string.10","output.string.11","output.string.12","output.string.13","output.string.14","output.string.15"], text: `\
function write_argument(t1, t2, t3): i32 frame 32 {
  slot $options size 4 align 4 at 0
  slot $letter size 4 align 4 at 4
  slot $argument size 4 align 4 at 8
  slot $spare size 4 align 4 at 12
  slot $digits size 4 align 4 at 16
  slot $value size 4 align 4 at 20
  slot $prefix size 4 align 4 at 24
  slot $byte size 1 align 1 at 20
  slot $prefix.2 size 4 align 4 at 20
  slot $value.2 size 4 align 4 at 20
  slot $marked size 4 align 4 at 24
    [$options] = t1
    [$letter] = t2
    [$argument] = t3
    t4 = [$options]
    t5 = [t4 + 12]
    [$spare] = t5
    t6 = &[@output.string.6]
    [$digits] = t6
    t7 = [$letter]
    if t7 == 100 goto skip.2
    t8 = [$letter]
    if t8 != 105 goto else.1
skip.2:
    t9 = [$argument]
    t10 = [$spare]
    t11 = t9 << t10
    t12 = [$spare]
    t13 = t11 >> t12
    [$value] = t13
    t14 = [$value]
    if t14 >= 0 goto else.3
    t15 = [$options]
    t16 = &[@output.string.7]
    t17 = [$value]
    t18 = neg t17
    t19 = [$digits]
    t20 = call write_number(t15, t16, t18, 10, t19)
    return t20
else.3:
    t22 = [$options]
    t23 = i8 [t22 + 3]
    if t23 != 0 goto else.4
    t24 = &[@output.string.5]
    t21 = t24
    goto end.5
else.4:
    t26 = [$options]
    t27 = i8 [t26 + 3]
    if t27 != 43 goto else.6
    t28 = &[@output.string.8]
    t25 = t28
    goto end.7
else.6:
    t29 = &[@output.string.9]
    t25 = t29
end.7:
    t21 = t25
end.5:
    [$prefix] = t21
    t30 = [$options]
    t31 = [$prefix]
    t32 = [$value]
    t33 = [$digits]
    t34 = call write_number(t30, t31, t32, 10, t33)
    return t34
else.1:
    t35 = [$letter]
    if t35 != 115 goto else.8
    t36 = [$options]
    t37 = [$argument]
    t38 = call write_string(t36, t37)
    return t38
else.8:
    t39 = [$letter]
    if t39 != 99 goto else.9
    t40 = [$argument]
    t41 = convert t40 from i32 to i8
    i8 [$byte] = t41
    t42 = [$options]
    t43 = &[@output.string.5]
    t44 = &[$byte]
    t45 = call write_field(t42, t43, 0, t44, 1)
    return t45
else.9:
    t46 = [$letter]
    if t46 != 112 goto else.10
    t47 = [$argument]
    if t47 != 0 goto else.11
    t48 = [$options]
    t49 = &[@output.string.5]
    t50 = &[@output.string.10]
    t51 = call write_field(t48, t49, 0, t50, 5)
    return t51
else.11:
    t53 = [$options]
    t54 = i8 [t53 + 3]
    if t54 != 0 goto else.12
    t55 = &[@output.string.11]
    t52 = t55
    goto end.13
else.12:
    t57 = [$options]
    t58 = i8 [t57 + 3]
    if t58 != 43 goto else.14
    t59 = &[@output.string.12]
    t56 = t59
    goto end.15
else.14:
    t60 = &[@output.string.13]
    t56 = t60
end.15:
    t52 = t56
end.13:
    [$prefix.2] = t52
    t61 = [$options]
    t62 = [$prefix.2]
    t63 = [$argument]
    t64 = [$digits]
    t65 = call write_number(t61, t62, t63, 16, t64)
    return t65
else.10:
    t66 = [$argument]
    t67 = [$spare]
    t68 = t66 << t67
    t69 = [$spare]
    t70 = t68 >>u t69
    [$value.2] = t70
    t71 = 0
    t72 = [$options]
    t73 = i8 [t72 + 2]
    if t73 == 0 goto end.16
    t74 = [$value.2]
    if t74 == 0 goto end.16
    t71 = 1
end.16:
    [$marked] = t71
    t75 = [$letter]
    if t75 != 117 goto else.17
    t76 = [$options]
    t77 = &[@output.string.5]
    t78 = [$value.2]
    t79 = [$digits]
    t80 = call write_number(t76, t77, t78, 10, t79)
    return t80
else.17:
    t81 = [$letter]
    if t81 != 111 goto else.18
    t82 = [$options]
    t83 = &[@output.string.5]
    t84 = [$value.2]
    t85 = [$digits]
    t86 = call write_number(t82, t83, t84, 8, t85)
    return t86
else.18:
    t87 = [$letter]
    if t87 != 120 goto else.19
    t88 = [$options]
    t90 = [$marked]
    if t90 == 0 goto else.20
    t91 = &[@output.string.11]
    t89 = t91
    goto end.21
else.20:
    t92 = &[@output.string.5]
    t89 = t92
end.21:
    t93 = [$value.2]
    t94 = [$digits]
    t95 = call write_number(t88, t89, t93, 16, t94)
    return t95
else.19:
    t96 = [$letter]
    if t96 == 88 goto else.22
    return -1
else.22:
    t97 = [$options]
    t99 = [$marked]
    if t99 == 0 goto else.23
    t100 = &[@output.string.14]
    t98 = t100
    goto end.24
else.23:
    t101 = &[@output.string.5]
    t98 = t101
end.24:
    t102 = [$value.2]
    t103 = &[@output.string.15]
    t104 = call write_number(t97, t98, t102, 16, t103)
    return t104
}
` },
{ name: "read_amount", uses: [], text: `\
function read_amount(t1, t2, t3): i32 frame 16 {
  slot $format size 4 align 4 at 0
  slot $arguments size 4 align 4 at 4
  slot $amount size 4 align 4 at 8
    [$format] = t1
    [$arguments] = t2
    [$amount] = t3
    t4 = [$format]
    t5 = i8 [t4]
    if t5 != 42 goto else.1
    t6 = [$amount]
    t7 = [$arguments]
    t8 = [t7]
    t9 = t8 + 4
    [t7] = t9
    t10 = [t8]
    [t6] = t10
    t11 = [$format]
    t12 = t11 + 1
    return t12
else.1:
    t13 = [$amount]
    [t13] = 0
continue.2:
    t14 = [$format]
    t15 = i8 [t14]
    if t15 < 48 goto break.3
    t16 = [$format]
    t17 = i8 [t16]
    if t17 > 57 goto break.3
    t18 = [$amount]
    t19 = [$amount]
    t20 = [t19]
    t21 = t20 * 10
    t22 = [$format]
    t23 = t22 + 1
    [$format] = t23
    t24 = i8 [t22]
    t25 = t21 + t24
    t26 = t25 - 48
    [t18] = t26
    goto continue.2
break.3:
    t27 = [$format]
    return t27
}
` },
{ name: "read_options", uses: ["read_amount"], text: `\
function read_options(t1, t2, t3): i32 frame 16 {
  slot $format size 4 align 4 at 0
  slot $arguments size 4 align 4 at 4
  slot $options size 4 align 4 at 8
  slot $flag size 4 align 4 at 12
    [$format] = t1
    [$arguments] = t2
    [$options] = t3
for.3:
    t4 = [$format]
    t5 = i8 [t4]
    [$flag] = t5
    t6 = [$flag]
    if t6 != 45 goto else.4
    t7 = [$options]
    i8 [t7] = 1
    goto end.5
else.4:
    t8 = [$flag]
    if t8 != 48 goto else.6
    t9 = [$options]
    i8 [t9 + 1] = 1
    goto end.7
else.6:
    t10 = [$flag]
    if t10 != 35 goto else.8
    t11 = [$options]
    i8 [t11 + 2] = 1
    goto end.9
else.8:
    t12 = [$flag]
    if t12 != 43 goto else.10
    t13 = [$options]
    i8 [t13 + 3] = 43
    goto end.11
else.10:
    t14 = [$flag]
    if t14 == 32 goto else.12
    goto break.2
    goto end.13
else.12:
    t15 = [$options]
    t16 = i8 [t15 + 3]
    if t16 != 0 goto else.14
    t17 = [$options]
    i8 [t17 + 3] = 32
else.14:
end.13:
end.11:
end.9:
end.7:
end.5:
continue.1:
    t18 = [$format]
    t19 = t18 + 1
    [$format] = t19
    goto for.3
break.2:
    t20 = [$format]
    t21 = [$arguments]
    t22 = [$options]
    t23 = &[t22 + 4]
    t24 = call read_amount(t20, t21, t23)
    [$format] = t24
    t25 = [$options]
    t26 = [t25 + 4]
    if t26 >= 0 goto else.15
    t27 = [$options]
    i8 [t27] = 1
    t28 = [$options]
    t29 = [$options]
    t30 = [t29 + 4]
    t31 = neg t30
    [t28 + 4] = t31
else.15:
    t33 = [$format]
    t34 = i8 [t33]
    if t34 != 46 goto else.16
    t35 = [$format]
    t36 = t35 + 1
    t37 = [$arguments]
    t38 = [$options]
    t39 = &[t38 + 8]
    t40 = call read_amount(t36, t37, t39)
    t32 = t40
    goto end.17
else.16:
    t41 = [$format]
    t32 = t41
end.17:
    return t32
}
` },
{ name: "printf_list", uses: ["put","read_options","output.string.16","store_integer","write_floating","write_argument"], text: `\
function printf_list(t1, t2): i32 frame 40 {
  slot $format size 4 align 4 at 0
  slot $arguments size 4 align 4 at 4
  slot $count size 4 align 4 at 8
  slot $start size 4 align 4 at 12
  slot $options size 16 align 4 at 16
  slot $letter size 4 align 4 at 32
  slot $written size 4 align 4 at 36
    [$format] = t1
    [$arguments] = t2
    [$count] = 0
for.3:
    t3 = [$format]
    [$start] = t3
continue.4:
    t4 = [$format]
    t5 = i8 [t4]
    if t5 == 0 goto break.5
    t6 = [$format]
    t7 = i8 [t6]
    if t7 == 37 goto break.5
    t8 = [$format]
    t9 = t8 + 1
    [$format] = t9
    goto continue.4
break.5:
    t10 = [$format]
    t11 = [$start]
    if t10 == t11 goto else.6
    t12 = [$start]
    t13 = [$format]
    t14 = [$start]
    t15 = t13 - t14
    t16 = call put(t12, t15)
    t17 = [$count]
    t18 = t17 + t16
    [$count] = t18
else.6:
    t19 = [$format]
    t20 = i8 [t19]
    if t20 != 0 goto else.7
    t21 = [$count]
    return t21
else.7:
    clear [$options] size 16 align 4
    i8 [$options] = 0
    [$options + 8] = -1
    t22 = [$format]
    t23 = t22 + 1
    [$format] = t23
    [$start] = t22
    t24 = [$format]
    t25 = i8 [t24]
    if t25 > 57 goto else.8
    t26 = [$format]
    t27 = &[$arguments]
    t28 = &[$options]
    t29 = call read_options(t26, t27, t28)
    [$format] = t29
else.8:
for.11:
    t30 = [$format]
    t31 = i8 [t30]
    if t31 == 104 goto skip.12
    t32 = [$format]
    t33 = i8 [t32]
    if t33 == 108 goto skip.12
    t34 = [$format]
    t35 = i8 [t34]
    if t35 == 122 goto skip.12
    t36 = [$format]
    t37 = i8 [t36]
    if t37 != 116 goto break.10
skip.12:
    t38 = [$format]
    t39 = i8 [t38]
    if t39 != 104 goto else.13
    t41 = [$options + 12]
    if t41 == 0 goto else.14
    t40 = 24
    goto end.15
else.14:
    t40 = 16
end.15:
    [$options + 12] = t40
else.13:
continue.9:
    t42 = [$format]
    t43 = t42 + 1
    [$format] = t43
    goto for.11
break.10:
    t44 = [$format]
    t45 = t44 + 1
    [$format] = t45
    t46 = i8 [t44]
    [$letter] = t46
    t47 = [$letter]
    if t47 != 0 goto else.16
    return -1
else.16:
    t48 = [$letter]
    if t48 != 37 goto else.17
    t49 = &[@output.string.16]
    t50 = call put(t49, 1)
    t51 = [$count]
    t52 = t51 + t50
    [$count] = t52
    goto end.18
else.17:
    t53 = [$letter]
    if t53 != 110 goto else.19
    t54 = [$arguments]
    t55 = t54 + 4
    [$arguments] = t55
    t56 = [t54]
    t57 = [$options + 12]
    t58 = t57 / 8
    t59 = 4 - t58
    t60 = [$count]
    call store_integer(t56, t59, t60)
    goto end.20
else.19:
    t61 = [$letter]
    if t61 == 100 goto else.21
    t62 = [$letter]
    if t62 == 99 goto else.21
    t63 = [$letter]
    t64 = t63 | 32
    if t64 > 103 goto else.21
    t65 = &[$options]
    t66 = [$letter]
    t67 = &[$arguments]
    t68 = call write_floating(t65, t66, t67)
    [$written] = t68
    goto end.22
else.21:
    t69 = &[$options]
    t70 = [$letter]
    t71 = [$arguments]
    t72 = [t71]
    t73 = call write_argument(t69, t70, t72)
    [$written] = t73
    if t73 < 0 goto else.23
    t74 = [$arguments]
    t75 = t74 + 4
    [$arguments] = t75
else.23:
end.22:
    t77 = [$written]
    if t77 < 0 goto else.24
    t78 = [$written]
    t76 = t78
    goto end.25
else.24:
    t79 = [$start]
    t80 = [$format]
    t81 = [$start]
    t82 = t80 - t81
    t83 = call put(t79, t82)
    t76 = t83
end.25:
    t84 = [$count]
    t85 = t84 + t76
    [$count] = t85
end.20:
end.18:
continue.1:
    goto for.3
break.2:
    return 0
}
` },
{ name: "snprintf_list", uses: ["sink","sink_room","printf_list"], text: `\
function snprintf_list(t1, t2, t3, t4): i32 frame 24 {
  slot $target size 4 align 4 at 0
  slot $size size 4 align 4 at 4
  slot $format size 4 align 4 at 8
  slot $arguments size 4 align 4 at 12
  slot $unwanted size 1 align 1 at 16
  slot $count size 4 align 4 at 20
    [$target] = t1
    [$size] = t2
    [$format] = t3
    [$arguments] = t4
    t6 = [$size]
    if t6 == 0 goto else.1
    t7 = [$target]
    t5 = t7
    goto end.2
else.1:
    t8 = &[$unwanted]
    t5 = t8
end.2:
    [@sink] = t5
    t10 = [$size]
    if t10 == 0 goto else.3
    t11 = [$size]
    t12 = t11 - 1
    t9 = t12
    goto end.4
else.3:
    t9 = 0
end.4:
    [@sink_room] = t9
    t13 = [$format]
    t14 = [$arguments]
    t15 = call printf_list(t13, t14)
    [$count] = t15
    t16 = [@sink]
    i8 [t16] = 0
    [@sink] = 0
    t17 = [$count]
    return t17
}
` },
{ name: "sprintf_list", uses: ["snprintf_list"], text: `\
function sprintf_list(t1, t2, t3): i32 frame 16 {
  slot $target size 4 align 4 at 0
  slot $format size 4 align 4 at 4
  slot $arguments size 4 align 4 at 8
    [$target] = t1
    [$format] = t2
    [$arguments] = t3
    t4 = [$target]
    t5 = [$format]
    t6 = [$arguments]
    t7 = call snprintf_list(t4, 4294967295, t5, t6)
    return t7
}
` },
{ name: "abort", uses: ["exit"], text: `\
function abort(): void frame 0 {
    call exit(134)
    return
}
` },
{ name: "merge_sort", uses: ["memcpy"], text: `\
function merge_sort(t1, t2, t3, t4, t5): void frame 48 {
  slot $first size 4 align 4 at 0
  slot $count size 4 align 4 at 4
  slot $size size 4 align 4 at 8
  slot $compare size 4 align 4 at 12
  slot $spare size 4 align 4 at 16
  slot $middle size 4 align 4 at 20
  slot $end size 4 align 4 at 24
  slot $left size 4 align 4 at 28
  slot $right size 4 align 4 at 32
  slot $next size 4 align 4 at 36
  slot $least size 4 align 4 at 40
    [$first] = t1
    [$count] = t2
    [$size] = t3
    [$compare] = t4
    [$spare] = t5
    t6 = [$count]
    if t6 >=u 2 goto else.1
    return
else.1:
    t7 = [$first]
    t8 = [$count]
    t9 = t8 /u 2
    t10 = [$size]
    t11 = t9 * t10
    t12 = t7 + t11
    [$middle] = t12
    t13 = [$first]
    t14 = [$count]
    t15 = [$size]
    t16 = t14 * t15
    t17 = t13 + t16
    [$end] = t17
    t18 = [$first]
    t19 = [$count]
    t20 = t19 /u 2
    t21 = [$size]
    t22 = [$compare]
    t23 = [$spare]
    call merge_sort(t18, t20, t21, t22, t23)
    t24 = [$middle]
    t25 = [$count]
    t26 = [$count]
    t27 = t26 /u 2
    t28 = t25 - t27
    t29 = [$size]
    t30 = [$compare]
    t31 = [$spare]
    call merge_sort(t24, t28, t29, t30, t31)
    t32 = [$first]
    [$left] = t32
    t33 = [$middle]
    [$right] = t33
    t34 = [$spare]
    [$next] = t34
for.4:
    t35 = [$left]
    t36 = [$middle]
    if t35 == t36 goto break.3
    t37 = [$right]
    t38 = [$end]
    if t37 == t38 goto break.3
    t40 = [$compare]
    t41 = [$left]
    t42 = [$right]
    t43 = call *t40(t41, t42)
    if t43 > 0 goto else.5
    t44 = &[$left]
    t39 = t44
    goto end.6
else.5:
    t45 = &[$right]
    t39 = t45
end.6:
    [$least] = t39
    t46 = [$next]
    t47 = [$least]
    t48 = [t47]
    t49 = [$size]
    t50 = call memcpy(t46, t48, t49)
    t51 = [$least]
    t52 = [$size]
    t53 = [t51]
    t54 = t53 + t52
    [t51] = t54
continue.2:
    t55 = [$size]
    t56 = [$next]
    t57 = t56 + t55
    [$next] = t57
    goto for.4
break.3:
    t58 = [$next]
    t59 = [$left]
    t60 = [$middle]
    t61 = [$left]
    t62 = t60 - t61
    t63 = call memcpy(t58, t59, t62)
    t64 = [$first]
    t65 = [$spare]
    t66 = [$right]
    t67 = [$first]
    t68 = t66 - t67
    t69 = call memcpy(t64, t65, t68)
    return
}
` },
{ name: "swap_bytes", uses: [], text: `\
function swap_bytes(t1, t2, t3): void frame 16 {
  slot $a size 4 align 4 at 0
  slot $b size 4 align 4 at 4
  slot $size size 4 align 4 at 8
  slot $byte size 1 align 1 at 12
    [$a] = t1
    [$b] = t2
    [$size] = t3
for.3:
    t4 = [$size]
    if t4 == 0 goto break.2
    t5 = [$a]
    t6 = i8 [t5]
    i8 [$byte] = t6
    t7 = [$a]
    t8 = [$b]
    t9 = i8 [t8]
    i8 [t7] = t9
    t10 = [$b]
    t11 = i8 [$byte]
    i8 [t10] = t11
continue.1:
    t12 = [$size]
    t13 = t12 - 1
    [$size] = t13
    t14 = [$a]
    t15 = t14 + 1
    [$a] = t15
    t16 = [$b]
    t17 = t16 + 1
    [$b] = t17
    goto for.3
break.2:
    return
}
` },
{ name: "shell_sort", uses: ["swap_bytes"], text: `\
function shell_sort(t1, t2, t3, t4): void frame 32 {
  slot $first size 4 align 4 at 0
  slot $count size 4 align 4 at 4
  slot $size size 4 align 4 at 8
  slot $compare size 4 align 4 at 12
  slot $gap size 4 align 4 at 16
  slot $stride size 4 align 4 at 20
  slot $i size 4 align 4 at 24
  slot $j size 4 align 4 at 28
    [$first] = t1
    [$count] = t2
    [$size] = t3
    [$compare] = t4
    t5 = [$count]
    t6 = t5 /u 3
    t7 = t6 + 1
    [$gap] = t7
for.3:
    t8 = [$gap]
    t9 = [$size]
    t10 = t8 * t9
    [$stride] = t10
    t11 = [$stride]
    [$i] = t11
for.6:
    t12 = [$i]
    t13 = [$count]
    t14 = [$size]
    t15 = t13 * t14
    if t12 >=u t15 goto break.5
    t16 = [$i]
    [$j] = t16
for.9:
    t17 = [$j]
    t18 = [$stride]
    if t17 <u t18 goto break.8
    t19 = [$compare]
    t20 = [$first]
    t21 = [$j]
    t22 = t20 + t21
    t23 = [$stride]
    t24 = t22 - t23
    t25 = [$first]
    t26 = [$j]
    t27 = t25 + t26
    t28 = call *t19(t24, t27)
    if t28 <= 0 goto break.8
    t29 = [$first]
    t30 = [$j]
    t31 = t29 + t30
    t32 = [$stride]
    t33 = t31 - t32
    t34 = [$first]
    t35 = [$j]
    t36 = t34 + t35
    t37 = [$size]
    call swap_bytes(t33, t36, t37)
continue.7:
    t38 = [$stride]
    t39 = [$j]
    t40 = t39 - t38
    [$j] = t40
    goto for.9
break.8:
continue.4:
    t41 = [$size]
    t42 = [$i]
    t43 = t42 + t41
    [$i] = t43
    goto for.6
break.5:
    t44 = [$gap]
    if t44 != 1 goto else.10
    return
else.10:
continue.1:
    t45 = [$gap]
    t46 = t45 /u 3
    t47 = t46 + 1
    [$gap] = t47
    goto for.3
break.2:
    return
}
` },
{ name: "qsort", uses: ["malloc","merge_sort","shell_sort","free"], text: `\
function qsort(t1, t2, t3, t4): void frame 24 {
  slot $first size 4 align 4 at 0
  slot $count size 4 align 4 at 4
  slot $size size 4 align 4 at 8
  slot $compare size 4 align 4 at 12
  slot $spare size 4 align 4 at 16
    [$first] = t1
    [$count] = t2
    [$size] = t3
    [$compare] = t4
    t5 = [$count]
    t6 = [$size]
    t7 = t5 * t6
    t8 = call malloc(t7)
    [$spare] = t8
    t9 = [$spare]
    if t9 == 0 goto else.1
    t10 = [$first]
    t11 = [$count]
    t12 = [$size]
    t13 = [$compare]
    t14 = [$spare]
    call merge_sort(t10, t11, t12, t13, t14)
    goto end.2
else.1:
    t15 = [$first]
    t16 = [$count]
    t17 = [$size]
    t18 = [$compare]
    call shell_sort(t15, t16, t17, t18)
end.2:
    t19 = [$spare]
    call free(t19)
    return
}
` },
{ name: "bsearch", uses: [], text: `\
function bsearch(t1, t2, t3, t4, t5): i32 frame 40 {
  slot $key size 4 align 4 at 0
  slot $first size 4 align 4 at 4
  slot $count size 4 align 4 at 8
  slot $size size 4 align 4 at 12
  slot $compare size 4 align 4 at 16
  slot $low size 4 align 4 at 20
  slot $middle size 4 align 4 at 24
  slot $element size 4 align 4 at 28
  slot $order size 4 align 4 at 32
    [$key] = t1
    [$first] = t2
    [$count] = t3
    [$size] = t4
    [$compare] = t5
    [$low] = 0
continue.1:
    t6 = [$low]
    t7 = [$count]
    if t6 >=u t7 goto break.2
    t8 = [$low]
    t9 = [$count]
    t10 = t8 + t9
    t11 = t10 /u 2
    [$middle] = t11
    t12 = [$first]
    t13 = [$middle]
    t14 = [$size]
    t15 = t13 * t14
    t16 = t12 + t15
    [$element] = t16
    t17 = [$compare]
    t18 = [$key]
    t19 = [$element]
    t20 = call *t17(t18, t19)
    [$order] = t20
    t21 = [$order]
    if t21 != 0 goto else.3
    t22 = [$element]
    return t22
else.3:
    t23 = [$order]
    if t23 >= 0 goto else.4
    t24 = [$middle]
    [$count] = t24
    goto end.5
else.4:
    t25 = [$middle]
    t26 = t25 + 1
    [$low] = t26
end.5:
    goto continue.1
break.2:
    return 0
}
` },
{ name: "after_token", uses: [], text: `\
global after_token size 4 align 4
` },
{ name: "strlen", uses: [], text: `\
function strlen(t1): i32 frame 8 {
  slot $text size 4 align 4 at 0
  slot $end size 4 align 4 at 4
    [$text] = t1
    t2 = [$text]
    [$end] = t2
continue.1:
    t3 = [$end]
    t4 = i8 [t3]
    if t4 == 0 goto break.2
    t5 = [$end]
    t6 = t5 + 1
    [$end] = t6
    goto continue.1
break.2:
    t7 = [$end]
    t8 = [$text]
    t9 = t7 - t8
    return t9
}
` },
{ name: "strcmp", uses: [], text: `\
function strcmp(t1, t2): i32 frame 8 {
  slot $a size 4 align 4 at 0
  slot $b size 4 align 4 at 4
    [$a] = t1
    [$b] = t2
for.3:
    t3 = [$a]
    t4 = i8 [t3]
    if t4 == 0 goto break.2
    t5 = [$a]
    t6 = i8 [t5]
    t7 = [$b]
    t8 = i8 [t7]
    if t6 != t8 goto break.2
    t9 = [$b]
    t10 = t9 + 1
    [$b] = t10
continue.1:
    t11 = [$a]
    t12 = t11 + 1
    [$a] = t12
    goto for.3
break.2:
    t13 = [$a]
    t14 = i8 [t13]
    t15 = t14 & 255
    t16 = [$b]
    t17 = i8 [t16]
    t18 = t17 & 255
    t19 = t15 - t18
    return t19
}
` },
{ name: "strncmp", uses: [], text: `\
function strncmp(t1, t2, t3): i32 frame 16 {
  slot $a size 4 align 4 at 0
  slot $b size 4 align 4 at 4
  slot $count size 4 align 4 at 8
    [$a] = t1
    [$b] = t2
    [$count] = t3
for.3:
    t4 = [$count]
    if t4 == 0 goto break.2
    t5 = [$a]
    t6 = i8 [t5]
    if t6 == 0 goto skip.5
    t7 = [$a]
    t8 = i8 [t7]
    t9 = [$b]
    t10 = i8 [t9]
    if t8 == t10 goto else.4
skip.5:
    t11 = [$a]
    t12 = i8 [t11]
    t13 = t12 & 255
    t14 = [$b]
    t15 = i8 [t14]
    t16 = t15 & 255
    t17 = t13 - t16
    return t17
else.4:
continue.1:
    t18 = [$count]
    t19 = t18 - 1
    [$count] = t19
    t20 = [$a]
    t21 = t20 + 1
    [$a] = t21
    t22 = [$b]
    t23 = t22 + 1
    [$b] = t23
    goto for.3
break.2:
    return 0
}
` },
{ name: "strcpy", uses: [], text: `\
function strcpy(t1, t2): i32 frame 16 {
  slot $to size 4 align 4 at 0
  slot $from size 4 align 4 at 4
  slot $next size 4 align 4 at 8
    [$to] = t1
    [$from] = t2
    t3 = [$to]
    [$next] = t3
continue.1:
    t4 = [$next]
    t5 = t4 + 1
    [$next] = t5
    t6 = [$from]
    t7 = t6 + 1
    [$from] = t7
    t8 = i8 [t6]
    i8 [t4] = t8
    if t8 == 0 goto break.2
    goto continue.1
break.2:
    t9 = [$to]
    return t9
}
` },
{ name: "strncpy", uses: [], text: `\
function strncpy(t1, t2, t3): i32 frame 16 {
  slot $to size 4 align 4 at 0
  slot $from size 4 align 4 at 4
  slot $count size 4 align 4 at 8
  slot $i size 4 align 4 at 12
    [$to] = t1
    [$from] = t2
    [$count] = t3
    [$i] = 0
for.3:
    t4 = [$i]
    t5 = [$count]
    if t4 >=u t5 goto break.2
    t6 = [$from]
    t7 = [$i]
    t8 = t6 + t7
    t9 = i8 [t8]
    if t9 == 0 goto break.2
    t10 = [$to]
    t11 = [$i]
    t12 = t10 + t11
    t13 = [$from]
    t14 = [$i]
    t15 = t13 + t14
    t16 = i8 [t15]
    i8 [t12] = t16
continue.1:
    t17 = [$i]
    t18 = t17 + 1
    [$i] = t18
    goto for.3
break.2:
for.6:
    t19 = [$i]
    t20 = [$count]
    if t19 >=u t20 goto break.5
    t21 = [$to]
    t22 = [$i]
    t23 = t21 + t22
    i8 [t23] = 0
continue.4:
    t24 = [$i]
    t25 = t24 + 1
    [$i] = t25
    goto for.6
break.5:
    t26 = [$to]
    return t26
}
` },
{ name: "strcat", uses: ["strlen","strcpy"], text: `\
function strcat(t1, t2): i32 frame 8 {
  slot $to size 4 align 4 at 0
  slot $from size 4 align 4 at 4
    [$to] = t1
    [$from] = t2
    t3 = [$to]
    t4 = [$to]
    t5 = call strlen(t4)
    t6 = t3 + t5
    t7 = [$from]
    t8 = call strcpy(t6, t7)
    t9 = [$to]
    return t9
}
` },
{ name: "strncat", uses: ["strlen"], text: `\
function strncat(t1, t2, t3): i32 frame 16 {
  slot $to size 4 align 4 at 0
  slot $from size 4 align 4 at 4
  slot $count size 4 align 4 at 8
  slot $next size 4 align 4 at 12
    [$to] = t1
    [$from] = t2
    [$count] = t3
    t4 = [$to]
    t5 = [$to]
    t6 = call strlen(t5)
    t7 = t4 + t6
    [$next] = t7
for.3:
    t8 = [$count]
    if t8 == 0 goto break.2
    t9 = [$from]
    t10 = i8 [t9]
    if t10 == 0 goto break.2
    t11 = [$next]
    t12 = t11 + 1
    [$next] = t12
    t13 = [$from]
    t14 = t13 + 1
    [$from] = t14
    t15 = i8 [t13]
    i8 [t11] = t15
continue.1:
    t16 = [$count]
    t17 = t16 - 1
    [$count] = t17
    goto for.3
break.2:
    t18 = [$next]
    i8 [t18] = 0
    t19 = [$to]
    return t19
}
` },
{ name: "strchr", uses: [], text: `\
function strchr(t1, t2): i32 frame 16 {
  slot $text size 4 align 4 at 0
  slot $c size 4 align 4 at 4
  slot $wanted size 1 align 1 at 8
    [$text] = t1
    [$c] = t2
    t3 = [$c]
    t4 = convert t3 from i32 to i8
    i8 [$wanted] = t4
for.3:
    t5 = [$text]
    t6 = i8 [t5]
    t7 = i8 [$wanted]
    if t6 == t7 goto break.2
    t8 = [$text]
    t9 = i8 [t8]
    if t9 != 0 goto else.4
    return 0
else.4:
continue.1:
    t10 = [$text]
    t11 = t10 + 1
    [$text] = t11
    goto for.3
break.2:
    t12 = [$text]
    return t12
}
` },
{ name: "strrchr", uses: [], text: `\
function strrchr(t1, t2): i32 frame 16 {
  slot $text size 4 align 4 at 0
  slot $c size 4 align 4 at 4
  slot $wanted size 1 align 1 at 8
  slot $found size 4 align 4 at 12
    [$text] = t1
    [$c] = t2
    t3 = [$c]
    t4 = convert t3 from i32 to i8
    i8 [$wanted] = t4
    [$found] = 0
do.3:
    t5 = [$text]
    t6 = i8 [t5]
    t7 = i8 [$wanted]
    if t6 != t7 goto else.4
    t8 = [$text]
    [$found] = t8
else.4:
continue.1:
    t9 = [$text]
    t10 = t9 + 1
    [$text] = t10
    t11 = i8 [t9]
    if t11 != 0 goto do.3
break.2:
    t12 = [$found]
    return t12
}
` },
{ name: "strstr", uses: [], text: `\
function strstr(t1, t2): i32 frame 16 {
  slot $text size 4 align 4 at 0
  slot $part size 4 align 4 at 4
  slot $i size 4 align 4 at 8
    [$text] = t1
    [$part] = t2
for.3:
    [$i] = 0
continue.4:
    t3 = [$part]
    t4 = [$i]
    t5 = t3 + t4
    t6 = i8 [t5]
    if t6 == 0 goto break.5
    t7 = [$text]
    t8 = [$i]
    t9 = t7 + t8
    t10 = i8 [t9]
    t11 = [$part]
    t12 = [$i]
    t13 = t11 + t12
    t14 = i8 [t13]
    if t10 != t14 goto break.5
    t15 = [$i]
    t16 = t15 + 1
    [$i] = t16
    goto continue.4
break.5:
    t17 = [$part]
    t18 = [$i]
    t19 = t17 + t18
    t20 = i8 [t19]
    if t20 != 0 goto else.6
    t21 = [$text]
    return t21
else.6:
    t22 = [$text]
    t23 = [$i]
    t24 = t22 + t23
    t25 = i8 [t24]
    if t25 != 0 goto else.7
    return 0
else.7:
continue.1:
    t26 = [$text]
    t27 = t26 + 1
    [$text] = t27
    goto for.3
break.2:
    return 0
}
` },
{ name: "strspn", uses: ["strchr"], text: `\
function strspn(t1, t2): i32 frame 16 {
  slot $text size 4 align 4 at 0
  slot $set size 4 align 4 at 4
  slot $end size 4 align 4 at 8
    [$text] = t1
    [$set] = t2
    t3 = [$text]
    [$end] = t3
continue.1:
    t4 = [$end]
    t5 = i8 [t4]
    if t5 == 0 goto break.2
    t6 = [$set]
    t7 = [$end]
    t8 = i8 [t7]
    t9 = call strchr(t6, t8)
    if t9 == 0 goto break.2
    t10 = [$end]
    t11 = t10 + 1
    [$end] = t11
    goto continue.1
break.2:
    t12 = [$end]
    t13 = [$text]
    t14 = t12 - t13
    return t14
}
` },
{ name: "strcspn", uses: ["strchr"], text: `\
function strcspn(t1, t2): i32 frame 16 {
  slot $text size 4 align 4 at 0
  slot $set size 4 align 4 at 4
  slot $end size 4 align 4 at 8
    [$text] = t1
    [$set] = t2
    t3 = [$text]
    [$end] = t3
continue.1:
    t4 = [$set]
    t5 = [$end]
    t6 = i8 [t5]
    t7 = call strchr(t4, t6)
    if t7 != 0 goto break.2
    t8 = [$end]
    t9 = t8 + 1
    [$end] = t9
    goto continue.1
break.2:
    t10 = [$end]
    t11 = [$text]
    t12 = t10 - t11
    return t12
}
` },
{ name: "strpbrk", uses: ["strcspn"], text: `\
function strpbrk(t1, t2): i32 frame 8 {
  slot $text size 4 align 4 at 0
  slot $set size 4 align 4 at 4
    [$text] = t1
    [$set] = t2
    t3 = [$text]
    t4 = [$set]
    t5 = call strcspn(t3, t4)
    t6 = [$text]
    t7 = t6 + t5
    [$text] = t7
    t9 = [$text]
    t10 = i8 [t9]
    if t10 == 0 goto else.1
    t11 = [$text]
    t8 = t11
    goto end.2
else.1:
    t8 = 0
end.2:
    return t8
}
` },
{ name: "strtok", uses: ["after_token","strspn","strcspn"], text: `\
function strtok(t1, t2): i32 frame 8 {
  slot $text size 4 align 4 at 0
  slot $separators size 4 align 4 at 4
    [$text] = t1
    [$separators] = t2
    t3 = [$text]
    if t3 != 0 goto else.1
    t4 = [@after_token]
    [$text] = t4
else.1:
    t5 = [$text]
    t6 = [$separators]
    t7 = call strspn(t5, t6)
    t8 = [$text]
    t9 = t8 + t7
    [$text] = t9
    t10 = [$text]
    t11 = [$text]
    t12 = [$separators]
    t13 = call strcspn(t11, t12)
    t14 = t10 + t13
    [@after_token] = t14
    t15 = [$text]
    t16 = i8 [t15]
    if t16 != 0 goto else.2
    return 0
else.2:
    t17 = [@after_token]
    t18 = i8 [t17]
    if t18 == 0 goto else.3
    t19 = [@after_token]
    t20 = t19 + 1
    [@after_token] = t20
    i8 [t19] = 0
else.3:
    t21 = [$text]
    return t21
}
` },
];
