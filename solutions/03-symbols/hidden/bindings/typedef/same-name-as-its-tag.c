// extensions: typedef
typedef struct node/*1*/ node/*2*/;
struct node/*1*/ { node/*2*/ *node/*3*/; };
