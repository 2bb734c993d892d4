token t = ("x" "y")+
// expect: t matches xy xyxy
// expect: nothing matches ε x xyx
