title: Money
type: object
required: [amount, currency]
properties:
  amount: { type: number, multipleOf: 0.01 }
  currency: { enum: [EUR, GBP, USD] }
