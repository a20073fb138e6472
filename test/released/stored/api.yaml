openapi: 3.0.3
info: { title: Shop, version: '1' }
paths:
  /orders:
    get:
      parameters: [{ $ref: page.yaml }]
      responses:
        '200':
          description: OK
          content:
            application/json: { schema: { $ref: schemas/order.json }, example: { $ref: 'data/stock.json#/first' } }
components:
  schemas:
    Unused: { type: string }
