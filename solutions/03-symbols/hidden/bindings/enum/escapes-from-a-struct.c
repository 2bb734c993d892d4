// extensions: enum
struct token { enum kind/*1*/ { WORD/*1*/ } kind/*2*/; };
enum kind/*1*/ first = WORD/*1*/;
