token t = (""* | "z"?)+ "!"
// expect: t matches ! z! zzz!
// expect: nothing matches ε z
