// extensions: c99
struct point/*1*/ { int x, y; };
int f(int x/*1*/) { return (struct point/*1*/){ .x = x/*1*/ }.y; }
