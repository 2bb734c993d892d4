// error below: syntax-error
