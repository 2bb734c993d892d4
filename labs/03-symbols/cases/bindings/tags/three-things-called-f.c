int f/*1*/;
struct f/*2*/ { int f/*3*/; } g;
