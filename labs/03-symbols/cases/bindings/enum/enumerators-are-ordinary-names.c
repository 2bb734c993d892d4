// extensions: enum
enum colour/*1*/ { RED/*1*/, GREEN/*1*/ = RED/*1*/ + 2 };
enum colour/*1*/ f(int RED/*2*/) { return RED/*2*/ + GREEN/*1*/; }
