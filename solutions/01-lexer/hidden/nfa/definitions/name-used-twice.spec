let pair = [0-9] [0-9]
token time = pair ":" pair
// expect: time matches 09:30
// expect: nothing matches 09 09:30:00
