using TYPES

export interface Book
  title: string
  pages: number
  borrower?: string

export class Library
  private books: Book[] = []

  constructor: (@town: string) ->

  add: (title: string, pages: number): Book ->
    book = { title, pages }
    @books.push book
    book

  ###* Tells whether the book was there to be lent. ###
  lend: (title: string, borrower: string): boolean ->
    book = @books.find (each) -> each.title is title and not each.borrower?
    book?.borrower = borrower
    book?

  onShelf: -> (book for book in @books when not book.borrower?)
