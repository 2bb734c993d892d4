struct line { struct point/*1*/ { int x, y; } from, to; };
struct point/*1*/ origin;
