// extensions: goto
void f(void) { out/*1*/: goto out/*1*/; }
void g(void) { goto out/*2*/; out/*2*/: ; }
