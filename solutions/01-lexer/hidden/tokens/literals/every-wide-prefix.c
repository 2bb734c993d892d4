void *a = L"wide"; // error: wide-character
void *b = u"wide"; // error: wide-character
int c = U'\x1234'; // error: wide-character
