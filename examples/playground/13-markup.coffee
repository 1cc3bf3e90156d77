# Markup
using MARKUP

menu = ->
  h2 @title
  ul ->
    li drink for drink in @drinks

showDocument render menu, title: 'Tea & coffee', drinks: ['espresso', 'sencha']
