# Reads a count and that many numbers, sorts them by insertion on the heap, and prints them.
        .data
prompt: .asciiz "How many? "
comma:  .asciiz ", "
count:  .word 0

        .text
        .globl main
main:   la $a0, prompt
        li $v0, 4
        syscall
        li $v0, 5
        syscall
        sw $v0, count
        mul $a0, $v0, 4
        li $v0, 9
        syscall
        move $t8, $v0           # the array
        move $t9, $v0           # its end
next:   li $v0, 5
        syscall
        move $t0, $t9
shift:  bleu $t0, $t8, place
        lw $t1, -4($t0)
        ble $t1, $v0, place
        sw $t1, ($t0)
        sub $t0, $t0, 4
        b shift
place:  sw $v0, ($t0)
        addu $t9, 4
        lw $t2, count
        addi $t2, -1
        sw $t2, count
        bgtz $t2, next
show:   lw $a0, ($t8)
        li $v0, 1
        syscall
        la $a0, comma
        li $v0, 4
        syscall
        add $t8, $t8, 4
        bltu $t8, $t9, show
        jr $ra
