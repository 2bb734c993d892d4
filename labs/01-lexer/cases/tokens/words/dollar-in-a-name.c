int price$usd; // error: extended-character
