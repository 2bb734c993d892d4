int constructor, __proto__/*1*/, toString;
int *hasOwnProperty = &__proto__/*1*/;
