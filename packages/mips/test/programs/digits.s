# Reads a line, and prints a hash of it in several bases by recursion, through a jump table.
LONGEST = 40
        .data
digits: .ascii "0123456789abcdef"
        .byte 1
bases:  .half 2, 7, 10, 16
line:   .space 41
enders:
        .word end_0, end_1

        .text
        .globl main
main:   la $a0, line
        li $a1, LONGEST
        li $v0, 8
        syscall
        li $s0, 0x811c9dc5
        li $t0, 0
hash:   lbu $t1, line($t0)
        xor $s0, $s0, $t1
        mul $s0, $s0, 16777619
        rol $s0, $s0, 5
        addiu $t0, $t0, 1
        bnez $t1, hash
        li $s1, 0
each:   move $a0, $s0
        lh $a1, bases($s1)
        jal print
        sge $t0, $s1, 6
        sll $t0, $t0, 2
        lw $t0, enders+0($t0)
        jr $t0
end_0:  li $a0, ' '
        li $v0, 11
        syscall
        addiu $s1, $s1, 2
        j each
end_1:  li $a0, 3
        li $v0, 17
        syscall

print:  subu $sp, $sp, 8
        sw $ra, 4($sp)
        remu $t0, $a0, $a1
        sw $t0, 0($sp)
        divu $a0, $a0, $a1
        beqz $a0, digit
        jal print
digit:  lw $t0, 0($sp)
        lb $a0, digits($t0)
        li $v0, 11
        syscall
        lw $ra, 4($sp)
        addu $sp, $sp, 8
        jr $ra
