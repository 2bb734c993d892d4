int a/*1*/, *b/*1*/ = &a/*1*/, c[sizeof b/*1*/], d(void), a/*1*/;
