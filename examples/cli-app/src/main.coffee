# Makes change: rewc run examples/cli-app [cents]
#include ./coins.h.coffee
import { Remembered } from './macros'

frozen coins = COINS

# The macro also catches the recursive calls, which makes this fast.
@{Remembered}
function countWays(cents, from)
  return 1 if cents is 0
  return 0 if cents < 0 or from is coins.length
  countWays(cents - coins[from], from) + countWays(cents, from + 1)

function fewestCoins(cents)
  coin = coins.find (value) -> value <= cents
  if coin then [coin, fewestCoins(cents - coin)...] else []

export main = ([, given = '88']) ->
  cents = Number given
  unless Number.isInteger(cents) and 1 <= cents <= 1000
    console.error "Expected a whole number of cents from 1 to 1000, not '#{given}'."
    process.exit 2
  say "#{cents} cents is #{fewestCoins(cents).join ' + '}."
  say "There are #{countWays cents, 0} ways to pay it."
