// extensions: switch
char buffer/*1*/[8];
void f(int n) {
  switch (n) {
    case sizeof buffer/*1*/: ;
    int buffer/*2*/;
    case sizeof buffer/*2*/: ;
  }
}
