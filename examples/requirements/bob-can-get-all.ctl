% Whatever has happened, Bob can still get all the coins.
AG EF unlock(bob, COINS)
