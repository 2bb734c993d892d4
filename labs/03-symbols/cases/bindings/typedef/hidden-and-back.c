// extensions: typedef
typedef int count/*1*/;
void f(count/*1*/ count/*2*/) { count/*2*/++; }
count/*1*/ total;
