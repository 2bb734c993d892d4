int count/*1*/ = 1;
int *p = &count/*1*/;
