int i/*1*/;
int i/*1*/;
