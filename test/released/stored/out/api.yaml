openapi: '3.0.3'
info:
  title: Shop
  version: '1'
paths:
  /orders:
    get:
      parameters:
        - $ref: '#/components/parameters/page'
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/order'
              example:
                lines: []
components:
  schemas:
    line:
      title: Line
      properties:
        sku:
          $ref: '#/components/schemas/sku'
        price:
          $ref: '#/components/schemas/money'
    money:
      type: number
      minimum: 0
    order:
      properties:
        lines:
          items:
            $ref: '#/components/schemas/line'
        logo:
          $ref: https://cdn.test/image.json
        parent:
          $ref: '#/components/schemas/order'
      x-sample:
        $ref: gone.json
    sku:
      type: string
  parameters:
    page:
      name: page
      in: query
      schema:
        type: integer
