# Namespaces and the library
kitchen =
  beans: 18
  brew: (grams) -> "#{grams * 2} g of espresso"

using namespace kitchen, ->
  print brew beans

Order = struct drink: 'latte', shots: 1
print Order shots: 2

print deepMerge { cup: { ml: 30 } }, { cup: { warm: yes } }

await sleep 500
print 'Half a second later.'
