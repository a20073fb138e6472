openapi: '3.1.0'
info:
  title: Bookshop
  version: '1'
  description: |
    Look books up by ISBN, and order them.
paths:
  /books/{isbn}:
    get:
      operationId: getBook
      summary: Look up one book.
      parameters:
        - $ref: '#/components/parameters/isbn'
      responses:
        '200':
          description: The book.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Book'
  /orders:
    post:
      operationId: placeOrder
      summary: Order books for delivery.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Order'
      responses:
        '201':
          description: The order was accepted.
components:
  schemas:
    Book:
      title: Book
      type: object
      required:
        - isbn
        - title
      properties:
        isbn:
          $ref: '#/components/schemas/isbn'
        title:
          type: string
        price:
          $ref: '#/components/schemas/money'
        category:
          $ref: '#/components/schemas/category'
    Order:
      title: Order
      type: object
      required:
        - lines
        - shipTo
      properties:
        lines:
          type: array
          minItems: 1
          items:
            $ref: '#/components/schemas/line'
        shipTo:
          $ref: '#/components/schemas/address'
          description: Where the parcel goes.
    address:
      title: Address
      type: object
      required:
        - street
        - country
      properties:
        street:
          type: string
        country:
          type: string
          pattern: '^[A-Z]{2}$'
    category:
      title: Category
      type: object
      properties:
        name:
          type: string
        subcategories:
          type: array
          items:
            $ref: '#/components/schemas/category'
    isbn:
      type: string
      pattern: '^97[89][0-9]{10}$'
    line:
      type: object
      required:
        - isbn
        - quantity
      properties:
        isbn:
          $ref: '#/components/schemas/isbn'
        quantity:
          type: integer
          minimum: 1
        price:
          $ref: '#/components/schemas/money'
    money:
      title: Money
      type: object
      required:
        - amount
        - currency
      properties:
        amount:
          type: number
          multipleOf: 0.01
        currency:
          enum:
            - EUR
            - GBP
            - USD
  parameters:
    isbn:
      name: isbn
      in: path
      required: true
      description: The 13 digits, without hyphens.
      schema:
        $ref: '#/components/schemas/isbn'
