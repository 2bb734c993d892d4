void *self/*1*/ = &self/*1*/;
