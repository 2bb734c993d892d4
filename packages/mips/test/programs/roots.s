# Reads doubles until a zero. For each, prints it, its square root by Newton's method and by sqrt.d,
# its value as a float, and a thousandth of its fraction.
	.data
half:	.double 0.5
scale:	.float 1000.0
	.text
	.globl main
main:	subu $sp, $sp, 8
	sw $ra, 0($sp)
	li.d $f22, 0.0
next:	li $v0, 7
	syscall
	c.eq.d $f0, $f22
	bc1t done
	mov.d $f20, $f0
	mov.d $f12, $f0
	jal show
	abs.d $f2, $f20
	li.d $f12, 1.0
	l.d $f6, half
	li $t0, 60
improve:
	div.d $f4, $f2, $f12
	add.d $f4, $f4, $f12
	mul.d $f12, $f4, $f6
	sub $t0, 1
	bnez $t0, improve
	jal show
	abs.d $f2, $f20
	sqrt.d $f12, $f2
	jal show
	cvt.s.d $f12, $f20
	li $v0, 2
	jal print
	l.s $f1, scale
	c.lt.s $f12, $f1
	bc1f next
	cvt.w.s $f3, $f12
	cvt.s.w $f3, $f3
	sub.s $f12, $f12, $f3
	div.s $f12, $f12, $f1
	li $v0, 2
	jal print
	b next
done:	div.d $f12, $f22, $f22
	jal show
	lw $ra, 0($sp)
	addu $sp, $sp, 8
	jr $ra

show:	li $v0, 3
print:	syscall
	li $a0, 10
	li $v0, 11
	syscall
	jr $ra
