openapi: 3.1.0
info:
  title: Bookshop
  version: '1'
  description:
    $ref: introduction.md
paths:
  /books/{isbn}:
    get:
      $ref: paths/get-book.yaml
  /orders:
    post:
      $ref: paths/place-order.yaml
components:
  schemas:
    Book:
      $ref: https://schemas.bookshop.example/book.json
    Order:
      $ref: https://schemas.bookshop.example/order.json
