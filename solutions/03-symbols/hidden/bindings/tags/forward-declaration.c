struct b/*1*/;
struct a/*1*/ { struct b/*1*/ *other; };
struct b/*1*/ { struct a/*1*/ *other; };
struct b/*1*/;
