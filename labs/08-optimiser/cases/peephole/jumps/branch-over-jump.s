# One branch does the work of both.
# try: 1 2
# try: 3 4

	beq $a0, $a1, same
	j differ
same:
	li $v0, 1
	jr $ra
differ:
	li $v0, 0
	j end
end:
	jr $ra
