// tokens: int shown ;
// the next line is part of this comment \
int hidden;
int shown; /\
* so is this *\
/
