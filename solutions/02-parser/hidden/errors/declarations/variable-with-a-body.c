int count { // error: body-without-function
  return 1;
}
