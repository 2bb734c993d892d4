// tokens: int x ;
#ifndef GUARD // error: unsupported-directive
int x;
#endif // error: unsupported-directive
