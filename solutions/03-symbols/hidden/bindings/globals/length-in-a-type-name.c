char unit/*1*/;
unsigned size = sizeof(int[sizeof unit/*1*/]) + sizeof((char (*)[sizeof unit/*1*/])0);
