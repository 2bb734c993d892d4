// To the end of the line.
int /* between tokens */ x; /* over
two lines */ int y;
