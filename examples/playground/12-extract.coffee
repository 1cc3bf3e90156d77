# Extract
using EXTRACT

order = drink: 'mocha', customer: { name: 'guest', table: 4 }

order extract drink, size = 'small'
order.customer extract table as seat

print "A #{size} #{drink} for table #{seat}."
