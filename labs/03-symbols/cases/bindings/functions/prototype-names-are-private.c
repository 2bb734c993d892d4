int area/*1*/(int w/*1*/, int h/*1*/);
int area/*1*/(int h/*2*/, int w/*2*/) { return w/*2*/ * h/*2*/; }
