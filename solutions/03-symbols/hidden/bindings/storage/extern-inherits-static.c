// extensions: storage
static int hidden/*1*/;
extern int hidden/*1*/;
static int get/*1*/(void);
int get/*1*/(void) { extern int hidden/*1*/; return hidden/*1*/; }
