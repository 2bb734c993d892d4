// extensions: union
union cell/*1*/ { int value/*1*/; union cell/*1*/ *next; };
union other { char value/*2*/; };
