name: isbn
in: path
required: true
description: The 13 digits, without hyphens.
schema:
  $ref: ../../schemas/book.json#/$defs/isbn
