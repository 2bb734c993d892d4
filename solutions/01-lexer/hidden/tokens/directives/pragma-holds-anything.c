// tokens: int x ; int y ;
#pragma odd 08 @ "/*" 1ll
int x;
#pragma long /* goes
on */ here
int y;
