operationId: placeOrder
summary: Order books for delivery.
requestBody:
  required: true
  content:
    application/json:
      schema:
        $ref: ../../schemas/order.json
responses:
  '201':
    description: The order was accepted.
