int main { // error: body-without-function
  return 0;
}
