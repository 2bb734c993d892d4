// error below: stray-character
int x; \
