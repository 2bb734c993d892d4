// values: stdio.h
#inc\
lude <std\
io.h>
int x;
