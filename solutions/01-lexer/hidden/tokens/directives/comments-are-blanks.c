// values: string.h stddef.h
/* before */ # /* within */ include /* over
two lines */ <string.h> /* after */
/* this one starts
the line */ #include <stddef.h>
