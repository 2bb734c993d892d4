int puts/*1*/;
int f(int malloc/*1*/) { return puts/*1*/ + malloc/*1*/; }
