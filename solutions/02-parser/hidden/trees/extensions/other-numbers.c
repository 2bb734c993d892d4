unsigned int fine = 1u;
unsigned char byte; // error: needs-extension
short small = 1L; // error: needs-extension, needs-extension
double half = 1 / 2.0; // error: needs-extension, needs-extension
unsigned long int long wide; // error: long-long
double long wider; // error: long-double
