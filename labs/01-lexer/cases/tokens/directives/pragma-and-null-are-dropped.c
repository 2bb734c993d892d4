// tokens: int x ;
#pragma anything at all
#
int x;
