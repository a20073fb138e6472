{ name: page, in: query, schema: { type: integer } }
