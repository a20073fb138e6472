operationId: getBook
summary: Look up one book.
parameters:
  - $ref: ../parameters/isbn.yaml
responses:
  '200':
    description: The book.
    content:
      application/json:
        schema:
          $ref: ../../schemas/book.json
