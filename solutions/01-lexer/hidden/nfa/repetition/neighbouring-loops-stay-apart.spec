token t = "p"+ "q"+ "r"*
// expect: t matches pq ppqqrr
// expect: nothing matches pqp pqpq pqrq pr
