// Generated from packages/runtime/c by `npm run generate`. Do not edit.

import type { Piece } from "../src/pieces.ts";

export const IR: readonly Piece[] = [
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
{ name: "scan_number", uses: ["scan_integer","store_integer"], text: `\
function scan_number(t1, t2, t3, t4): i32 frame 32 {
  slot $width size 4 align 4 at 0
  slot $letter size 4 align 4 at 4
  slot $target size 4 align 4 at 8
  slot $size size 4 align 4 at 12
  slot $base size 4 align 4 at 16
  slot $value size 4 align 4 at 20
  slot $taken size 4 align 4 at 24
    [$width] = t1
    [$letter] = t2
    [$target] = t3
    [$size] = t4
    t5 = [$letter]
    if t5 == 100 goto skip.2
    t6 = [$letter]
    if t6 != 117 goto else.1
skip.2:
    [$base] = 10
    goto end.3
else.1:
    t7 = [$letter]
    if t7 == 120 goto skip.5
    t8 = [$letter]
    if t8 != 88 goto else.4
skip.5:
    [$base] = 16
    goto end.6
else.4:
    t9 = [$letter]
    if t9 != 111 goto else.7
    [$base] = 8
    goto end.8
else.7:
    t10 = [$letter]
    if t10 != 105 goto else.9
    [$base] = 0
    goto end.10
else.9:
    return 0
end.10:
end.8:
end.6:
end.3:
    t11 = [$width]
    t12 = [$base]
    t13 = 0
    t14 = [$letter]
    if t14 == 100 goto skip.12
    t15 = [$letter]
    if t15 != 105 goto end.11
skip.12:
    t13 = 1
end.11:
    t16 = &[$value]
    t17 = call scan_integer(t11, t12, t13, t16)
    [$taken] = t17
    t18 = [$taken]
    if t18 == 0 goto else.13
    t19 = [$target]
    if t19 == 0 goto else.13
    t20 = [$target]
    t21 = [$size]
    t22 = [$value]
    call store_integer(t20, t21, t22)
else.13:
    t23 = [$taken]
    return t23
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
    if t57 != 122 goto break.17
skip.19:
    t58 = [$format]
    t59 = i8 [t58]
    if t59 != 104 goto else.20
    t60 = [$size]
    t61 = t60 / 2
    [$size] = t61
else.20:
continue.16:
    t62 = [$format]
    t63 = t62 + 1
    [$format] = t63
    goto for.18
break.17:
    t64 = [$format]
    [$letter] = t64
    t65 = [$letter]
    t66 = i8 [t65]
    if t66 != 110 goto else.21
    t67 = [$target]
    if t67 == 0 goto else.22
    t68 = [$target]
    t69 = [$size]
    t70 = [$taken]
    call store_integer(t68, t69, t70)
else.22:
    goto continue.1
else.21:
    t71 = [$letter]
    t72 = i8 [t71]
    if t72 != 91 goto else.23
    t73 = [$letter]
    t74 = call end_of_set(t73)
    [$format] = t74
else.23:
    t75 = [$format]
    t76 = i8 [t75]
    if t76 != 0 goto else.24
    goto break.2
else.24:
    t77 = [$width]
    if t77 != 0 goto else.25
    t79 = [$letter]
    t80 = i8 [t79]
    if t80 != 99 goto else.26
    t78 = 1
    goto end.27
else.26:
    t78 = 2147483647
end.27:
    [$width] = t78
else.25:
    t81 = 0
    t82 = [$letter]
    t83 = i8 [t82]
    if t83 == 99 goto skip.29
    t84 = [$letter]
    t85 = i8 [t84]
    if t85 != 91 goto end.28
skip.29:
    t81 = 1
end.28:
    [$keeps_space] = t81
    t87 = [$keeps_space]
    if t87 == 0 goto else.31
    t88 = call peek()
    t86 = t88
    goto end.32
else.31:
    t89 = &[$taken]
    t90 = call skip_space(t89)
    t86 = t90
end.32:
    if t86 != -1 goto else.30
    t92 = [$assigned]
    if t92 == 0 goto else.33
    t93 = [$assigned]
    t91 = t93
    goto end.34
else.33:
    t91 = -1
end.34:
    return t91
else.30:
    t95 = [$keeps_space]
    if t95 != 0 goto skip.37
    t96 = [$letter]
    t97 = i8 [t96]
    if t97 != 115 goto else.35
skip.37:
    t98 = [$width]
    t99 = [$letter]
    t100 = [$format]
    t101 = [$target]
    t102 = call scan_text(t98, t99, t100, t101)
    t94 = t102
    goto end.36
else.35:
    t103 = [$width]
    t104 = [$letter]
    t105 = i8 [t104]
    t106 = [$target]
    t107 = [$size]
    t108 = call scan_number(t103, t105, t106, t107)
    t94 = t108
end.36:
    [$length] = t94
    t109 = [$length]
    if t109 != 0 goto else.38
    goto break.2
else.38:
    t110 = [$length]
    t111 = [$taken]
    t112 = t111 + t110
    [$taken] = t112
    t113 = [$target]
    if t113 == 0 goto else.39
    t114 = [$assigned]
    t115 = t114 + 1
    [$assigned] = t115
else.39:
continue.1:
    t116 = [$format]
    t117 = t116 + 1
    [$format] = t117
    goto for.3
break.2:
    t118 = [$assigned]
    return t118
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
{ name: "pad", uses: ["write"], text: `\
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
    t13 = call write(t5, t6)
    t14 = [$written]
    t15 = t14 + t13
    [$written] = t15
    goto continue.1
break.2:
    t16 = [$written]
    return t16
}
` },
{ name: "write_field", uses: ["strlen","output.string.2","pad","write","output.string.3"], text: `\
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
    t30 = call write(t28, t29)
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
    t41 = call write(t39, t40)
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
{ name: "printf_list", uses: ["write","read_options","output.string.16","write_argument"], text: `\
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
    t16 = call write(t12, t15)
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
    if t35 != 122 goto break.10
skip.12:
    t36 = [$format]
    t37 = i8 [t36]
    if t37 != 104 goto else.13
    t39 = [$options + 12]
    if t39 == 0 goto else.14
    t38 = 24
    goto end.15
else.14:
    t38 = 16
end.15:
    [$options + 12] = t38
else.13:
continue.9:
    t40 = [$format]
    t41 = t40 + 1
    [$format] = t41
    goto for.11
break.10:
    t42 = [$format]
    t43 = t42 + 1
    [$format] = t43
    t44 = i8 [t42]
    [$letter] = t44
    t45 = [$letter]
    if t45 != 0 goto else.16
    return -1
else.16:
    t46 = [$letter]
    if t46 != 37 goto else.17
    t47 = &[@output.string.16]
    t48 = call write(t47, 1)
    t49 = [$count]
    t50 = t49 + t48
    [$count] = t50
    goto end.18
else.17:
    t51 = &[$options]
    t52 = [$letter]
    t53 = [$arguments]
    t54 = [t53]
    t55 = call write_argument(t51, t52, t54)
    [$written] = t55
    t56 = [$written]
    if t56 < 0 goto else.19
    t57 = [$arguments]
    t58 = t57 + 4
    [$arguments] = t58
else.19:
    t60 = [$written]
    if t60 < 0 goto else.20
    t61 = [$written]
    t59 = t61
    goto end.21
else.20:
    t62 = [$start]
    t63 = [$format]
    t64 = [$start]
    t65 = t63 - t64
    t66 = call write(t62, t65)
    t59 = t66
end.21:
    t67 = [$count]
    t68 = t67 + t59
    [$count] = t68
end.18:
continue.1:
    goto for.3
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
