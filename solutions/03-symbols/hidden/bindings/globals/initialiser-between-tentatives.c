int total/*1*/;
int total/*1*/ = 3;
int total/*1*/;
