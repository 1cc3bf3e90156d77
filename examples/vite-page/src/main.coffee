#include ./page.h.coffee
{ labelOf } = imp './label'

std::Main ->
  count = 0
  button = document.querySelector 'button'
  document.querySelector('h1').textContent = TITLE
  button.textContent = labelOf count
  button.addEventListener 'click', ->
    button.textContent = labelOf count += STEP
