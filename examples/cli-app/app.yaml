manifest:
  package: examples.change
exec:
  entry: src/main.coffee
