// values: limits.h ctype.h
#include <limits.h>
%:include	<ctype.h>
int x;
