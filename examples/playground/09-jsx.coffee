# JSX
html = (tag, props, children...) ->
  return tag props if typeof tag is 'function'
  "<#{tag}>#{children.flat().join ''}</#{tag}>"

using JSX, html

Menu = ({ drinks }) ->
  <ul>{<li>{drink}</li> for drink in drinks}</ul>

showDocument <Menu drinks={['espresso', 'mocha']} />
