# Welcome
# Edit me. Put the cursor on a word to see its JavaScript.

function describe(cup)
  size = if cup.ml > 200 then 'large' else 'small'
  "a #{size} #{cup.name}"

menu := [
  { name: 'espresso', ml: 30, price: 2 }
  { name: 'cortado', ml: 120, price: 3 }
  { name: 'latte', ml: 300, price: 4 }
]

for cup in menu when cup.price < 5
  console.log describe cup

total = (cups) ->
  cups.reduce ((sum, cup) -> sum + cup.price), 0

menu |> total |> console.log
