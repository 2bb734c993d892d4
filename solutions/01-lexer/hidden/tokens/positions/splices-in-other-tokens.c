// values: stdio.h [61 62 0a] 123:int 1:int
#inc\
lude <std\
io.h>
char *s = "a\
b\\
n";
int n = 1\
23 <\
<\
 1;
