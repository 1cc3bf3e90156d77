using TYPES
import { Library } from './library'
import { counted } from './words'

library = new Library 'Ely'
library.add 'Tides', 120
library.add 'Fens', 310
library.lend 'Tides', 'a visitor'

pages = 0
pages += book.pages for book in library.onShelf()
print "#{library.town} has #{counted library.onShelf().length, 'book'} on the shelf, of #{counted pages, 'page'}."
